package ngqi.law;

import java.util.Arrays;
import java.util.function.Supplier;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.ChunkResults;
import ngqi.internal.parallel.Loop;
import ngqi.internal.shocks.VariableScales;

/**
 * The limiter's scale for each of a law's variables, in whatever units: its range over the grid. A
 * variable that hardly varies holds only the errors of the others, and would have them all limited.
 * So its scale is at least the change that their ranges cause in it through the flux.
 */
final class LawScales implements VariableScales {
  /** A range below this fraction of a variable's size counts as noise. */
  private static final double LEAST_RANGE = 1e-6;

  private final Workspace work;
  private final Domain domain;
  private final int size;
  private final double[] scales;
  private final double[] own;
  private final Loop survey;

  // The largest of: each entry of |∂f/∂u| by columns, the speed, each u, and each −u.
  private final ChunkResults[] largest;
  private final int speedAt;

  LawScales(Workspace work, LawTapes tapes, Domain domain) {
    this.work = work;
    this.domain = domain;
    size = work.w.size;
    scales = new double[size];
    own = new double[size];
    speedAt = size * size;
    largest = new ChunkResults[speedAt + 1 + 2 * size];
    Arrays.setAll(largest, i -> new ChunkResults(work.mesh.cellCount));
    survey = new Loop(work.workers, work.mesh.cellCount, () -> surveying(tapes));
  }

  @Override
  public void update() {
    survey.run();
    for (int v = 0; v < size; v++) {
      double high = largest[speedAt + 1 + v].max();
      double low = -largest[speedAt + 1 + size + v].max();
      scales[v] = Math.max(high - low, LEAST_RANGE * Math.abs(high));
    }
    double speed = largest[speedAt].max();
    // Twice, since a variable may be coupled only to another that holds nothing but errors.
    for (int pass = 0; pass < 2 && speed > 0; pass++) {
      System.arraycopy(scales, 0, own, 0, size);
      for (int i = 0; i < speedAt; i++) {
        if (i % size != i / size) {
          scales[i % size] = Math.max(scales[i % size], largest[i].max() * own[i / size] / speed);
        }
      }
    }
  }

  @Override
  public double of(int v) {
    return scales[v];
  }

  @Override
  public boolean isPositive(int v) {
    return domain.isPositive(v);
  }

  private Loop.Body surveying(LawTapes tapes) {
    Inputs inputs = new Inputs(tapes.terms, work.mesh);
    Supplier<double[]> jacobian = tapes.fluxJacobian.evaluator(inputs.values);
    double[][] axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    double[] most = new double[largest.length];
    return (from, to) -> {
      Arrays.fill(most, -Double.MAX_VALUE);
      for (int cell = from; cell < to; cell++) {
        inputs.moveTo(work.mesh.centroids, cell, work.time());
        inputs.setState(Terms.STATE, work.w.values, size * cell);
        for (int axis = 0; axis < 3 && size > 1; axis++) {
          if (inputs.setNormal(axes[axis]) > 0) {
            double[] entries = jacobian.get();
            for (int i = 0; i <= speedAt; i++) {
              raise(most, i, Math.abs(entries[i]));
            }
          }
        }
        for (int v = 0; v < size; v++) {
          raise(most, speedAt + 1 + v, work.w.values[size * cell + v]);
          raise(most, speedAt + 1 + size + v, -work.w.values[size * cell + v]);
        }
      }
      for (int i = 0; i < most.length; i++) {
        largest[i].set(from, most[i]);
      }
    };
  }

  private static void raise(double[] most, int i, double value) {
    if (value > most[i] && Double.isFinite(value)) {
      most[i] = value;
    }
  }
}
