package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import ngqi.internal.euler.Euler;
import ngqi.internal.implicit.ResidualScaling;
import ngqi.internal.mesh.Mesh;

/** Sets mass, momentum and energy against ρc, ρc² and ρc³ of the problem's initial state. */
final class EulerScaling implements ResidualScaling {
  // For each cell, 1 / (surface area × ρc) and 1 / c.
  private final double[] scales;

  /** {@code initial} holds the primitive variables. */
  EulerScaling(Euler euler, Mesh mesh, double[] initial) {
    scales = new double[2 * mesh.cellCount];
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      double sound = euler.soundSpeed(initial, SIZE * cell);
      scales[2 * cell] = 1 / (mesh.surface(cell) * initial[SIZE * cell] * sound);
      scales[2 * cell + 1] = 1 / sound;
    }
  }

  @Override
  public double scale(int cell, int v) {
    double slowness = scales[2 * cell + 1];
    return scales[2 * cell] * (v == 0 ? 1 : v < 4 ? slowness : slowness * slowness);
  }

  @Override
  public int[] parts() {
    return new int[] {0, 1, 4, SIZE};
  }

  @Override
  public double squaredChange(double[] w, int at, double[] dw) {
    double density = dw[0] / w[at];
    double perPressure = 1 / w[at + 4];
    return density * density
        + perPressure * (w[at] * Euler.kinetic(dw, 0) + dw[4] * dw[4] * perPressure);
  }

  @Override
  public double roundOff() {
    return 2e-15;
  }
}
