package ngqi.internal.shocks;

import static ngqi.internal.euler.Euler.SIZE;

import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.euler.FluxKernel;
import ngqi.internal.fluxes.Hll;
import ngqi.internal.fluxes.Rusanov;
import ngqi.internal.fluxes.TwoWaveFlux;
import ngqi.internal.mesh.Mesh;

/**
 * The Euler equations, with a weight θ of the HLL flux near strong shocks, and Rusanov's flux at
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
    double weight = weight(face);
    if (weight > 0) {
      saferFlux(face).evaluate(left, right, n, safer);
      blend(out, SIZE, weight);
    }
    return speed;
  }

  @Override
  public void differentiateFlux(
      int face, double[] left, double[] right, double[] n, double[] columns) {
    double weight = weight(face);
    if (weight < 1) {
      super.differentiateFlux(face, left, right, n, columns);
    }
    if (weight > 0) {
      saferFlux(face).differentiateAtFixedSpeeds(left, right, n, safer);
      blend(columns, safer.length, weight);
    }
  }

  private double weight(int face) {
    return limiterState.needsSafeFlux(face) ? 1 : limiterState.hllWeight(face);
  }

  private TwoWaveFlux saferFlux(int face) {
    return limiterState.needsSafeFlux(face) ? rusanov : hll;
  }

  private void blend(double[] values, int count, double weight) {
    for (int i = 0; i < count; i++) {
      values[i] = weight == 1 ? safer[i] : values[i] + weight * (safer[i] - values[i]);
    }
  }
}
