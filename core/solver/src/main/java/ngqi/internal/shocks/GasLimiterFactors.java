package ngqi.internal.shocks;

import static ngqi.internal.shocks.NeighborBounds.DENSITY_RANGE;
import static ngqi.internal.shocks.NeighborBounds.PER_NODE;

import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.method.Workspace;

/** The limiter for a gas, whose variables have the local ρ, c and p as their scales. */
public final class GasLimiterFactors extends LimiterFactors {
  /**
   * Next to a jump in density, perturbations in the velocity up to this fraction of it are left
   * alone.
   */
  private static final double VELOCITY_ALLOWANCE = 0.02;

  private final Euler euler;

  GasLimiterFactors(
      Workspace work, LimiterState limiterState, NeighborBounds bounds, LimiterOptions options) {
    super(work, limiterState, bounds, options);
    euler = EulerLaw.of(work);
  }

  @Override
  boolean isPositive(int v) {
    return v == 0 || v == 4;
  }

  @Override
  double floor(int cell, int v) {
    return isPositive(v)
        ? threshold * Math.abs(values[size * cell + v])
        : velocityThreshold(cell) * euler.soundSpeed(values, size * cell);
  }

  /** It grows with the largest range of the density around one of the cell's nodes. */
  public double velocityThreshold(int cell) {
    double most = 0;
    for (int i = 4 * cell; i < 4 * cell + 4; i++) {
      most = Math.max(most, bounds.aroundNodes[PER_NODE * mesh.cellNodes[i] + DENSITY_RANGE]);
    }
    return threshold + VELOCITY_ALLOWANCE * most;
  }
}
