package ngqi.internal.shocks;

import static ngqi.gas.internal.Euler.SIZE;

import ngqi.gas.internal.Euler;
import ngqi.gas.internal.FluxKernel;
import ngqi.gas.internal.Hll;
import ngqi.gas.internal.Rusanov;
import ngqi.gas.internal.TwoWaveFlux;
import ngqi.grid.internal.Mesh;
import ngqi.internal.euler.EulerLaw;

/**
 * The Euler equations, with a share θ of the HLL flux near strong shocks, and Rusanov's flux at
 * cells that were about to lose positivity.
 */
public final class SafeEulerLaw extends EulerLaw {
  private final TwoWaveFlux hll;
  private final TwoWaveFlux rusanov;
  private final double[] safer = new double[2 * SIZE * SIZE];
  private final LimiterState limiterState;

  public SafeEulerLaw(
      Euler euler, Mesh mesh, FluxKernel flux, double dissipation, LimiterState limiterState) {
    super(euler, mesh, flux, dissipation);
    hll = new Hll(euler);
    rusanov = new Rusanov(euler);
    this.limiterState = limiterState;
  }

  @Override
  public double numericalFlux(int face, double[] left, double[] right, double[] n, double[] out) {
    double speed = super.numericalFlux(face, left, right, n, out);
    double share = share(face);
    if (share > 0) {
      saferFlux(face).evaluate(left, right, n, safer);
      blend(out, SIZE, share);
    }
    return speed;
  }

  @Override
  public void differentiateFlux(
      int face, double[] left, double[] right, double[] n, double[] columns) {
    double share = share(face);
    if (share < 1) {
      super.differentiateFlux(face, left, right, n, columns);
    }
    if (share > 0) {
      saferFlux(face).differentiateAtFixedSpeeds(left, right, n, safer);
      blend(columns, safer.length, share);
    }
  }

  private double share(int face) {
    return limiterState.needsSafeFlux(face) ? 1 : limiterState.shockShare(face);
  }

  private TwoWaveFlux saferFlux(int face) {
    return limiterState.needsSafeFlux(face) ? rusanov : hll;
  }

  private void blend(double[] values, int count, double share) {
    for (int i = 0; i < count; i++) {
      values[i] = share == 1 ? safer[i] : values[i] + share * (safer[i] - values[i]);
    }
  }
}
