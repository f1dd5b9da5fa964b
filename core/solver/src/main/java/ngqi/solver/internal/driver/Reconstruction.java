package ngqi.solver.internal.driver;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Predicate;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.grid.internal.Overlap;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Field;
import ngqi.internal.method.Interpolator;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Gradients;
import ngqi.scheme.internal.Schemes;
import org.jspecify.annotations.Nullable;

/**
 * A solution between the centroids, in primitive variables. Where interpolation would give no
 * physical state, a cell's own stands in, so that no derived variable is NaN.
 */
public final class Reconstruction {
  public final Field field;

  private final Grid grid;
  private final Mesh mesh;
  private final int size;
  private final Checkpoint run;
  private final Predicate<double[]> isPhysical;
  private final Interpolator interpolator;
  private double @Nullable [] nodes;

  public Reconstruction(
      Grid grid,
      Scheme scheme,
      Checkpoint run,
      double[] primitive,
      Predicate<double[]> isPhysical) {
    this.grid = grid;
    mesh = GridView.meshOf(grid);
    this.run = run;
    this.isPhysical = isPhysical;
    size = primitive.length / mesh.cellCount;
    field = new Field(mesh, size);
    System.arraycopy(primitive, 0, field.values, 0, primitive.length);
    Gradients.find(grid, scheme, field);
    interpolator = new Interpolator(field, Schemes.rule(scheme.interpolation()));
  }

  /** Node by node, in an array that nothing may write to. */
  public synchronized double[] atNodes() {
    if (nodes == null) {
      double[] states = new double[size * mesh.nodeCount];
      double[] value = new double[size];
      for (int node = 0; node < mesh.nodeCount; node++) {
        interpolator.recover(node, value);
        limitAtNode(node, value);
        System.arraycopy(
            physical(mesh.nodeCells[mesh.nodeCellStart[node]], value),
            0,
            states,
            size * node,
            size);
      }
      nodes = states;
    }
    return nodes;
  }

  /** A point outside the grid is refused. */
  public synchronized double[] atPoint(Vec3 point) {
    return inCell(
        grid.locate(point)
            .orElseThrow(
                () -> new IllegalArgumentException("point " + point + " is outside the grid")),
        point);
  }

  /** At each centroid of another grid. One just outside a curved wall takes the nearest cell's. */
  public synchronized double[] onto(Grid other) {
    Overlap.requireSameDomain(grid, other);
    double[] states = new double[size * other.cellCount()];
    for (int cell = 0; cell < other.cellCount(); cell++) {
      Workers.checkStop();
      Vec3 point = GridView.meshOf(other).centroid(cell);
      OptionalInt holder = grid.locate(point);
      if (holder.isPresent()) {
        System.arraycopy(inCell(holder.getAsInt(), point), 0, states, size * cell, size);
      } else {
        System.arraycopy(
            field.values, size * Overlap.nearestCell(mesh, point), states, size * cell, size);
      }
    }
    return states;
  }

  private double[] inCell(int cell, Vec3 point) {
    double[] value = new double[size];
    interpolator.toPoint(cell, MidPlane.of(mesh).point(point), value);
    return limited(cell, value);
  }

  /** From the left cell. */
  public synchronized double[] atFace(int face) {
    double[] value = new double[size];
    interpolator.toFace(face, value, new double[size]);
    return limited(mesh.faceCells[2 * face], value);
  }

  /** Pulls the value toward the mean of the cells around the node, by their least φ. */
  private void limitAtNode(int node, double[] value) {
    int[] cells =
        Arrays.copyOfRange(mesh.nodeCells, mesh.nodeCellStart[node], mesh.nodeCellStart[node + 1]);
    double factor = 1;
    for (int cell : cells) {
      factor = Math.min(factor, run.limiterFactor(cell));
    }
    for (int v = 0; v < size && factor < 1; v++) {
      value[v] *= factor;
      for (int cell : cells) {
        value[v] += (1 - factor) * field.values[size * cell + v] / cells.length;
      }
    }
  }

  private double[] limited(int cell, double[] value) {
    double factor = run.limiterFactor(cell);
    for (int v = 0; v < size; v++) {
      value[v] += (1 - factor) * (field.values[size * cell + v] - value[v]);
    }
    return physical(cell, value);
  }

  private double[] physical(int cell, double[] value) {
    return isPhysical.test(value)
        ? value
        : Arrays.copyOfRange(field.values, size * cell, size * (cell + 1));
  }
}
