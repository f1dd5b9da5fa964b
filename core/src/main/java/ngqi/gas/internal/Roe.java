package ngqi.gas.internal;

import static ngqi.gas.State.GAMMA;
import static ngqi.gas.internal.Euler.ENERGY_PER_PRESSURE;
import static ngqi.gas.internal.Euler.SIZE;

import java.util.Arrays;

/**
 * Roe's flux, ½ (f_L + f_R) − ½ |Â| Δu. The dissipation is written without eigenvectors: every wave
 * is first damped at the speed |q| of the flow, and two terms then correct the acoustic waves.
 *
 * <pre>|Â| Δu = |q| Δu + carried (1, v̂, Ĥ) + pushed (0, n, q)</pre>
 */
public final class Roe extends FluxKernel {
  private final double entropyFix;

  /**
   * {@code entropyFix} is Harten's δ for the acoustic waves, over the speed of sound. Zero is none.
   */
  public Roe(double entropyFix) {
    this.entropyFix = entropyFix;
  }

  public double entropyFix() {
    return entropyFix;
  }

  @Override
  public void evaluate(double[] left, double[] right, double[] n, double[] flux) {
    double ratio = Math.sqrt(right[0] / left[0]);
    double share = ratio / (1 + ratio);
    double density = ratio * left[0];
    double u = mix(left[1], right[1], share);
    double v = mix(left[2], right[2], share);
    double w = mix(left[3], right[3], share);
    double enthalpy = mix(Euler.enthalpy(left), Euler.enthalpy(right), share);
    double c = Math.sqrt((GAMMA - 1) * (enthalpy - 0.5 * (u * u + v * v + w * w)));
    double q = u * n[0] + v * n[1] + w * n[2];

    double slow = HartenFix.speed(q - c, entropyFix * c);
    double fast = HartenFix.speed(q + c, entropyFix * c);
    double even = 0.5 * (fast + slow) - Math.abs(q);
    double odd = 0.5 * (fast - slow);
    double pressureJump = (right[4] - left[4]) / c;
    double speedJump = density * (Euler.normalVelocity(right, n) - Euler.normalVelocity(left, n));
    double carried = (even * pressureJump + odd * speedJump) / c;
    double pushed = odd * pressureJump + even * speedJump;

    Arrays.fill(flux, 0, SIZE, 0);
    addJump(left, right, Math.abs(q), flux);
    flux[0] += carried;
    flux[1] += carried * u + pushed * n[0];
    flux[2] += carried * v + pushed * n[1];
    flux[3] += carried * w + pushed * n[2];
    flux[4] += carried * enthalpy + pushed * q;
    for (int k = 0; k < SIZE; k++) {
      flux[k] *= -0.5;
    }
    Euler.addFlux(left, n, 0.5, flux);
    Euler.addFlux(right, n, 0.5, flux);
  }

  @Override
  public void differentiate(
      double[] left, double[] right, double[] n, double[] columns, Scratch scratch) {
    RoeJacobian.write(left, right, n, entropyFix, columns, scratch);
  }

  /** |q| + c at the Roe average, which sets the time step. */
  public static double waveSpeed(double[] left, double[] right, double[] n) {
    double ratio = Math.sqrt(right[0] / left[0]);
    double share = ratio / (1 + ratio);
    double thermal = mix(Euler.enthalpy(left), Euler.enthalpy(right), share);
    double q = 0;
    for (int k = 1; k <= 3; k++) {
      double velocity = mix(left[k], right[k], share);
      thermal -= 0.5 * velocity * velocity;
      q += velocity * n[k - 1];
    }
    return Math.abs(q) + Math.sqrt((GAMMA - 1) * thermal);
  }

  static double mix(double left, double right, double rightShare) {
    return left + rightShare * (right - left);
  }

  /** Adds {@code weight} times the jump of the conserved variables. */
  static void addJump(double[] left, double[] right, double weight, double[] sum) {
    sum[0] += weight * (right[0] - left[0]);
    for (int k = 1; k <= 3; k++) {
      sum[k] += weight * (right[0] * right[k] - left[0] * left[k]);
    }
    sum[4] +=
        weight
            * (ENERGY_PER_PRESSURE * (right[4] - left[4])
                + right[0] * Euler.kinetic(right, 0)
                - left[0] * Euler.kinetic(left, 0));
  }

  @Override
  public String toString() {
    return entropyFix == 0 ? "Roe flux" : "Roe flux with entropy fix";
  }
}
