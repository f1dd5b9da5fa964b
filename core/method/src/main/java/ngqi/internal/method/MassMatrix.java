package ngqi.internal.method;

import java.util.List;
import ngqi.internal.parallel.Loop;
import ngqi.internal.parallel.Workers;

/**
 * Turns cell averages b into point values z without forming the matrix M of Eq. (83). Divided by
 * the volumes, M z = b is z + C z = b, where C z is the cell correction of Eq. (40).
 */
public final class MassMatrix {
  public final Runnable gradients;
  public final Loop update;
  private final Field z;
  private final double[] origins;
  private final double[] b;
  private final Loop start;
  private final int passes;
  private final SlopeLimiter limiter;

  /** Takes b from the values of a field. */
  public MassMatrix(GradientRule rule, Field averages, int passes, Workers workers) {
    this(
        rule,
        new Field(averages.mesh, averages.size),
        averages.mesh.centroids,
        averages.values,
        passes,
        workers,
        SlopeLimiter.NONE,
        Kernels.PLAIN);
  }

  /** Takes b from a residual's outflow, and overwrites its gradients, which it is done with. */
  public MassMatrix(Residual of, int passes) {
    this(
        of.parts.gradients(),
        unknowns(of.work, passes),
        of.work.origins,
        of.work.outflow,
        passes,
        of.work.workers,
        of.parts.limiter(),
        of.kernels);
  }

  private MassMatrix(
      GradientRule rule,
      Field z,
      double[] origins,
      double[] b,
      int passes,
      Workers workers,
      SlopeLimiter limiter,
      Kernels kernels) {
    this.z = z;
    this.origins = origins;
    this.b = b;
    this.passes = passes;
    this.limiter = limiter;
    start = new Loop(workers, z.mesh.cellCount, () -> this::copyAverages);
    gradients = rule.bind(z, workers, kernels);
    update =
        new Loop(
            workers,
            z.mesh.cellCount,
            () ->
                Loop.inTurn(kernels.massUpdate(z, b, updating()), List.<Loop.Body>of(this::limit)));
  }

  private static Field unknowns(Workspace work, int passes) {
    double[] values = passes == 0 ? work.outflow : work.outflow.clone();
    return new Field(work.mesh, work.w.size, values, work.w.gradients);
  }

  /** Returns z, in an array that the next call overwrites. With no passes, M = V. */
  public double[] solve() {
    if (passes == 0) {
      return b;
    }
    start.run(); // Eq. (85): z = b
    for (int pass = 0; pass < passes; pass++) {
      gradients.run(); // Eq. (45), for z
      update.run(); // Eqs. (84, 86): z = b − C z
    }
    return z.values;
  }

  private void copyAverages(int from, int to) {
    System.arraycopy(b, z.size * from, z.values, z.size * from, z.size * (to - from));
  }

  private Loop.Body updating() {
    double[] correction = new double[z.size];
    return (from, to) -> {
      for (int cell = from; cell < to; cell++) {
        Quadrature.cellCorrection(z, origins, cell, correction);
        for (int v = 0; v < z.size; v++) {
          z.values[z.size * cell + v] = b[z.size * cell + v] - correction[v];
        }
      }
    };
  }

  /** Scales each cell's correction by its φ. */
  private void limit(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double factor = limiter.factor(cell);
      for (int i = z.size * cell; factor < 1 && i < z.size * (cell + 1); i++) {
        z.values[i] = b[i] + factor * (z.values[i] - b[i]);
      }
    }
  }
}
