package ngqi.internal.fluxes;

import ngqi.internal.euler.Euler;

/** Rusanov's flux: every wave is damped at the fastest speed of either side. */
public final class Rusanov extends TwoWaveFlux {
  public Rusanov(Euler euler) {
    super(euler);
  }

  @Override
  void findWaves(double[] left, double[] right, double[] n) {
    double fastest =
        Math.max(
            Math.abs(Euler.normalVelocity(left, n)) + euler.soundSpeed(left, 0),
            Math.abs(Euler.normalVelocity(right, n)) + euler.soundSpeed(right, 0));
    leftWeight = 0.5;
    damping = 0.5 * fastest;
  }
}
