package ngqi.internal.shocks;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.stream.IntStream;
import ngqi.internal.algebra.SparseRows;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Field;
import ngqi.internal.method.GradientRule;
import ngqi.internal.method.Kernels;
import ngqi.internal.method.LeastSquares;
import ngqi.internal.parallel.Loop;
import ngqi.internal.parallel.Workers;

/**
 * Blends the gradient at a boundary node into that of a linear fit while a shock crosses its
 * stencil, by the weight θ of {@link ShockSensor}.
 *
 * <p>A one-sided quadratic fit through a shock finds large gradients across the wall that are not
 * there, most of all in a corner. They bend the front of a moving shock, which then leaves a jet
 * along the wall.
 */
public final class LinearFitAtShocks {
  private final int[] nodes;

  /** A row for each of {@link #nodes}. */
  private final SparseRows linear;

  public LinearFitAtShocks(Mesh mesh, LeastSquares linearFitter) {
    nodes = IntStream.range(0, mesh.nodeCount).filter(node -> mesh.onBoundary[node]).toArray();
    linear = new SparseRows(nodes.length);
    SparseRows.Writer writer = linear.writer();
    for (int row = 0; row < nodes.length; row++) {
      Workers.checkStop();
      linearFitter.write(nodes[row], writer, row);
    }
  }

  /** A rule with this blend for the flow, and without it for any other field. */
  public GradientRule addedTo(GradientRule quadratic, Field flow) {
    return (Field w, Workers workers, Kernels kernels) -> {
      Runnable fit = quadratic.bind(w, workers, kernels);
      if (!w.equals(flow)) {
        return fit;
      }
      Loop blend = new Loop(workers, nodes.length, 64, () -> (from, to) -> blend(w, from, to));
      return () -> {
        fit.run();
        blend.run();
      };
    };
  }

  private void blend(Field w, int from, int to) {
    for (int row = from; row < to; row++) {
      double weight = weight(w.values, row);
      for (int i = 0; i < 3 * SIZE && weight > 0; i++) {
        int at = 3 * SIZE * nodes[row] + i;
        w.gradients[at] += weight * (slope(w.values, row, i / SIZE, i % SIZE) - w.gradients[at]);
      }
    }
  }

  private double weight(double[] values, int row) {
    int[] cells = linear.columns(row);
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (int k = linear.start(row), end = linear.end(row); k < end; k++) {
      double pressure = values[SIZE * cells[k] + 4];
      low = pressure < low ? pressure : low;
      high = pressure > high ? pressure : high;
    }
    return ShockSensor.weight(low, high);
  }

  private double slope(double[] values, int row, int axis, int v) {
    int[] cells = linear.columns(row);
    double[] coefficients = linear.entries(row);
    double sum = 0;
    for (int k = linear.start(row), end = linear.end(row); k < end; k++) {
      sum += coefficients[3 * k + axis] * values[SIZE * cells[k] + v];
    }
    return sum;
  }
}
