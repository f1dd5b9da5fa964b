package ngqi.internal.euler;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;

/**
 * Roe's flux, Eq. (31): ½ (f_L + f_R) − ½ |Â| Δu. The dissipation is written without eigenvectors:
 * every wave is first damped at the speed |q| of the flow, and two terms then correct the acoustic
 * waves.
 *
 * <pre>|Â| Δu = |q| Δu + massTerm (1, v̂, Ĥ) + pressureTerm (0, n, q)</pre>
 */
public final class Roe extends FluxKernel {
  /** Harten's δ for the acoustic waves, over the speed of sound. Zero is none. */
  public final double entropyFix;

  /** Whether the jump of the normal velocity is scaled by the Mach number. */
  public final boolean lowMach;

  // The current face, which RoeJacobian reads too.
  final RoeAverage mean;
  double even;
  double odd;
  double pressureJump;
  double speedJump;
  double massTerm;
  double pressureTerm;

  private final RoeJacobian jacobian = new RoeJacobian();

  public Roe(Euler euler, double entropyFix, boolean lowMach) {
    super(euler);
    mean = new RoeAverage(euler);
    this.lowMach = lowMach;
    this.entropyFix = entropyFix;
  }

  @Override
  public void evaluate(double[] left, double[] right, double[] n, double[] flux) {
    findWaves(left, right, n, lowMach);
    Arrays.fill(flux, 0, SIZE, 0);
    euler.addJump(left, right, Math.abs(mean.q), flux);
    flux[0] += massTerm;
    flux[1] += massTerm * mean.u + pressureTerm * n[0];
    flux[2] += massTerm * mean.v + pressureTerm * n[1];
    flux[3] += massTerm * mean.w + pressureTerm * n[2];
    flux[4] += massTerm * mean.enthalpy + pressureTerm * mean.q;
    for (int k = 0; k < SIZE; k++) {
      flux[k] *= -0.5;
    }
    euler.addFlux(left, n, 0.5, flux);
    euler.addFlux(right, n, 0.5, flux);
  }

  /** Never scaled for low Mach numbers: the sweeps diverge without that dissipation. */
  @Override
  public void differentiate(double[] left, double[] right, double[] n, double[] columns) {
    findWaves(left, right, n, false);
    jacobian.write(this, left, right, n, columns);
  }

  private void findWaves(double[] left, double[] right, double[] n, boolean scaled) {
    mean.find(left, right, n);
    double slow = HartenFix.speed(mean.q - mean.c, entropyFix * mean.c);
    double fast = HartenFix.speed(mean.q + mean.c, entropyFix * mean.c);
    even = 0.5 * (fast + slow) - Math.abs(mean.q);
    odd = 0.5 * (fast - slow);
    pressureJump = (right[4] - left[4]) / mean.c;
    speedJump = mean.density * (Euler.normalVelocity(right, n) - Euler.normalVelocity(left, n));
    if (scaled) {
      // Rieper's fix. The sides' speeds, because at a wall their average is zero.
      speedJump *=
          Math.min(1, Math.sqrt(Euler.kinetic(left, 0) + Euler.kinetic(right, 0)) / mean.c);
    }
    massTerm = (even * pressureJump + odd * speedJump) / mean.c;
    pressureTerm = odd * pressureJump + even * speedJump;
  }
}
