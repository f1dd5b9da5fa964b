package ngqi.internal.fluxes;

import java.util.Arrays;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.FluxKernel;

/**
 * The HLLC flux of Toro, Spruce and Speares: two acoustic waves and the contact between them. The
 * acoustic speeds are the extremes of q ± c over both sides, which keeps density and pressure
 * positive in a rarefaction.
 */
public final class Hllc extends FluxKernel {
  public Hllc(Euler euler) {
    super(euler);
  }

  @Override
  public void evaluate(double[] left, double[] right, double[] n, double[] flux) {
    double qLeft = Euler.normalVelocity(left, n);
    double qRight = Euler.normalVelocity(right, n);
    double cLeft = euler.soundSpeed(left, 0);
    double cRight = euler.soundSpeed(right, 0);
    double slowest = Math.min(qLeft - cLeft, qRight - cRight);
    double fastest = Math.max(qLeft + cLeft, qRight + cRight);
    double massLeft = left[0] * (slowest - qLeft);
    double massRight = right[0] * (fastest - qRight);
    double contact =
        (right[4] - left[4] + massLeft * qLeft - massRight * qRight) / (massLeft - massRight);
    boolean fromLeft = contact >= 0;
    double[] side = fromLeft ? left : right;
    double q = fromLeft ? qLeft : qRight;
    // The speed of the wave between that side and the face, or zero if none has crossed it.
    double wave = fromLeft ? Math.min(slowest, 0) : Math.max(fastest, 0);
    Arrays.fill(flux, 0, Euler.SIZE, 0);
    euler.addFlux(side, n, 1, flux);
    if (wave != 0) {
      // Across that wave the flux changes by its speed times the jump of the conserved variables.
      double squeeze = wave * (contact - q) / (wave - contact);
      double mass = fromLeft ? massLeft : massRight;
      flux[0] += squeeze * side[0];
      for (int k = 1; k <= 3; k++) {
        flux[k] += squeeze * (side[0] * side[k] + mass * n[k - 1]);
      }
      flux[4] += squeeze * (side[0] * euler.enthalpy(side) + mass * contact);
    }
  }
}
