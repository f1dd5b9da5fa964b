package ngqi.scheme.internal;

import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Solves (I + C) z = b without forming the matrix, by z ← b − C z from z = b. C is the cell
 * correction of the fitted gradients, and I + C is the paper's M with the volumes divided out.
 */
public final class MassMatrix {
  private final Mesh mesh;
  private final Field z;
  private final double[] averages;
  private final Workers workers;
  private final Workers.Chunk start;
  private final Workers.Chunk gradients;
  private final Workers.Chunk correct;

  /** {@code averages} is b, laid out like the values of the workspace {@code z}. */
  public MassMatrix(
      Mesh mesh,
      Fit fit,
      Field z,
      double[] averages,
      @Nullable Restraint restraint,
      Workers workers) {
    Kernels kernels = z.width == 1 ? Kernels.PLAIN : Kernels.best();
    this.mesh = mesh;
    this.z = z;
    this.averages = averages;
    this.workers = workers;
    start =
        (worker, from, to) ->
            System.arraycopy(
                averages, z.width * from, z.values, z.width * from, z.width * (to - from));
    // Backward, because the pass before this one left the last nodes' coefficients in the cache.
    gradients =
        (worker, from, to) -> kernels.gradients(fit, z, mesh.nodeCount - to, mesh.nodeCount - from);
    double[][] scratch = new double[workers.count()][Kernels.SCRATCH];
    correct =
        (worker, from, to) -> {
          kernels.subtractCorrections(mesh, z, averages, scratch[worker], from, to);
          if (restraint != null) {
            holdBack(restraint, from, to);
          }
        };
  }

  private void holdBack(Restraint restraint, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double trust = restraint.factor(cell);
      for (int i = z.width * cell; i < z.width * (cell + 1) && trust < 1; i++) {
        z.values[i] = averages[i] + trust * (z.values[i] - averages[i]);
      }
    }
  }

  /** Returns z after so many passes, in an array that the next call overwrites. */
  public double[] solve(int passes) {
    if (passes == 0) {
      return averages;
    }
    workers.run(mesh.cellCount, Kernels.CELL_CHUNK, start);
    for (int pass = 0; pass < passes; pass++) {
      workers.run(mesh.nodeCount, Kernels.NODE_CHUNK, gradients);
      workers.run(mesh.cellCount, Kernels.CELL_CHUNK, correct);
    }
    return z.values;
  }
}
