package ngqi.gas.internal;

import java.util.Arrays;

/** Rusanov's flux: every wave is damped at the fastest speed of either side. */
public final class Rusanov extends FluxKernel {
  @Override
  public void evaluate(double[] left, double[] right, double[] n, double[] flux) {
    double fastest =
        Math.max(
            Math.abs(Euler.normalVelocity(left, n)) + Euler.soundSpeed(left, 0),
            Math.abs(Euler.normalVelocity(right, n)) + Euler.soundSpeed(right, 0));
    Arrays.fill(flux, 0, Euler.SIZE, 0);
    Euler.addFlux(left, n, 0.5, flux);
    Euler.addFlux(right, n, 0.5, flux);
    Euler.addJump(left, right, -0.5 * fastest, flux);
  }
}
