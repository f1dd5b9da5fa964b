package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import ngqi.internal.euler.Euler;
import ngqi.internal.implicit.UpdateBounds;
import ngqi.internal.method.Field;

/** Keeps the density and the pressure of a steady run positive. */
final class PositivityBounds implements UpdateBounds {
  /** In one iteration, a cell's density and pressure stay between these multiples of themselves. */
  private static final double LEAST_RATIO = 0.6;

  private static final double MOST_RATIO = 3;

  /**
   * Near a vacuum, one of them is below this fraction of a neighbour's. The initial pressure is no
   * measure, since an ordinary nozzle lowers it tenfold.
   */
  private static final double NEAR_VACUUM = 0.2;

  private final Euler euler;
  private final Field cells;

  PositivityBounds(Euler euler, Field cells) {
    this.euler = euler;
    this.cells = cells;
  }

  @Override
  public Outcome judge(double[] w, int at, double[] dw, double fraction) {
    // The update is linear in u, so a change of velocity also takes this from the pressure.
    double loss = (euler.gamma - 1) * w[at] * Euler.kinetic(dw, 0);
    double density = 1 + fraction * dw[0] / w[at];
    double pressure = 1 + fraction * (dw[4] - fraction * loss / density) / w[at + 4];
    if (!(density > LEAST_RATIO && pressure > LEAST_RATIO)) {
      return Outcome.TOO_LOW;
    }
    return density < MOST_RATIO && pressure < MOST_RATIO ? Outcome.WITHIN_BOUNDS : Outcome.TOO_HIGH;
  }

  @Override
  public boolean isNearVacuum(int cell) {
    double[] w = cells.values;
    double density = 0;
    double pressure = 0;
    for (int corner = 0; corner < 4; corner++) {
      int neighbor = cells.mesh.across(cell, corner);
      density = Math.max(density, w[SIZE * neighbor]);
      pressure = Math.max(pressure, w[SIZE * neighbor + 4]);
    }
    return w[SIZE * cell] < NEAR_VACUUM * density || w[SIZE * cell + 4] < NEAR_VACUUM * pressure;
  }
}
