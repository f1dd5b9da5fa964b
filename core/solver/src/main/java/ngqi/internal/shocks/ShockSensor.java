package ngqi.internal.shocks;

import static ngqi.internal.shocks.NeighborBounds.GREATEST;
import static ngqi.internal.shocks.NeighborBounds.LEAST;
import static ngqi.internal.shocks.NeighborBounds.PER_NODE;

import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Loop;

/** Finds strong shocks from the range of the values around each cell's nodes. */
final class ShockSensor implements Loop.Body {
  /** The pressure ratios around a cell at which the HLL flux begins, and is whole. */
  private static final double WEAK_SHOCK = 2;

  private static final double STRONG_SHOCK = 4;

  /** The ranges of the velocity, over c, at which a shock begins to be very strong, and is. */
  private static final double SONIC = 1;

  private static final double VERY_STRONG = 1.5;

  private final double gamma;
  private final Mesh mesh;
  private final LimiterState limiterState;
  private final double[] aroundNodes;

  /** {@code aroundNodes} is that of {@link NeighborBounds}. */
  ShockSensor(double gamma, Mesh mesh, LimiterState limiterState, double[] aroundNodes) {
    this.gamma = gamma;
    this.mesh = mesh;
    this.limiterState = limiterState;
    this.aroundNodes = aroundNodes;
  }

  @Override
  public void run(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double weight = hllWeight(cell);
      limiterState.askShock(cell, weight);
      limiterState.shockStrength[cell] = weight > 0 ? weight * shockStrength(cell) : 0;
    }
  }

  private double hllWeight(int cell) {
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (int corner = 0; corner < 4; corner++) {
      int at = PER_NODE * mesh.cellNodes[4 * cell + corner] + 4;
      low = Math.min(low, aroundNodes[at + LEAST]);
      high = Math.max(high, aroundNodes[at + GREATEST]);
    }
    return weight(low, high);
  }

  /** θ rises smoothly with the ratio of the greatest pressure nearby to the least. */
  static double weight(double low, double high) {
    return high <= WEAK_SHOCK * low ? 0 : ramp(high / low, WEAK_SHOCK, STRONG_SHOCK);
  }

  private double shockStrength(int cell) {
    double most = 0;
    for (int corner = 0; corner < 4; corner++) {
      int at = PER_NODE * mesh.cellNodes[4 * cell + corner];
      double squared = 0;
      for (int v = 1; v <= 3; v++) {
        double range = aroundNodes[at + GREATEST + v] - aroundNodes[at + LEAST + v];
        squared += range * range;
      }
      // Over c² at the least pressure and density, which are those ahead of a shock.
      most =
          Math.max(most, squared * aroundNodes[at + LEAST] / (gamma * aroundNodes[at + LEAST + 4]));
    }
    return ramp(Math.sqrt(most), SONIC, VERY_STRONG);
  }

  private static double ramp(double x, double from, double to) {
    double s = Math.min(1, Math.max(0, (x - from) / (to - from)));
    return s * s * (3 - 2 * s);
  }
}
