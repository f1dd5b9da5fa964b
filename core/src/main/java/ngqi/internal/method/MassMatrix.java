package ngqi.internal.method;

import ngqi.math.internal.Loop;
import ngqi.math.internal.Workers;

/**
 * Turns cell averages b into point values z without forming the matrix M of Eq. (83). Divided by
 * the volumes, M z = b is z + C z = b, where C z is the cell correction of Eq. (40).
 */
public final class MassMatrix {
  public final Field z;
  public final double[] b;
  public final Loop gradients;
  public final Loop update;
  private final Loop start;
  private final int passes;

  /** Takes b from the values of a field. */
  public MassMatrix(Fit fit, Field averages, int passes, Workers workers) {
    this(fit, new Field(averages.mesh, averages.size), averages.values, passes, workers);
  }

  /** Takes b from a residual's outflow, and overwrites its gradients, which it is done with. */
  public MassMatrix(Residual of, int passes) {
    this(
        of.setup.fit(),
        new Field(
            of.mesh, of.w.size, passes == 0 ? of.outflow : of.outflow.clone(), of.w.gradients),
        of.outflow,
        passes,
        of.workers);
  }

  private MassMatrix(Fit fit, Field z, double[] b, int passes, Workers workers) {
    this.z = z;
    this.b = b;
    this.passes = passes;
    start = new Loop(workers, z.mesh.cellCount, () -> this::copyAverages);
    gradients = fit.gradientLoop(z, workers);
    update = new Loop(workers, z.mesh.cellCount, this::updating);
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
        Quadrature.cellCorrection(z, cell, correction);
        for (int v = 0; v < z.size; v++) {
          z.values[z.size * cell + v] = b[z.size * cell + v] - correction[v];
        }
      }
    };
  }
}
