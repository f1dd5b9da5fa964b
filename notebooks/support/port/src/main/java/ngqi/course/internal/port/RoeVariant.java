package ngqi.course.internal.port;

import static ngqi.course.internal.port.Reference.five;

import ngqi.gas.State;
import ngqi.math.Vec3;

/** Roe's flux with one typical bug. */
enum RoeVariant {
  WHOLE_SPEEDS("The wave speeds lose their fractions. In C, abs is for integers: write fabs."),
  PLAIN_ENTHALPY("H is the plain mean of the two sides. In Roe's average it is weighted by √ρ."),
  PLAIN_MEANS(
      "v and H are the plain means of the two sides. In Roe's average they are weighted by √ρ."),
  WHOLE_SHEAR("The shear wave has the whole jump in velocity. Take its normal part out.");

  final String words;

  RoeVariant(String words) {
    this.words = words;
  }

  double[] flux(State left, State right, Vec3 n) {
    double rho = Math.sqrt(left.density() * right.density());
    double weight = this == PLAIN_MEANS ? 0.5 : rho / (left.density() + rho);
    Vec3 dv = right.velocity().minus(left.velocity());
    Vec3 v = left.velocity().plus(dv.times(weight));
    double h =
        enthalpy(left)
            + (this == PLAIN_ENTHALPY ? 0.5 : weight) * (enthalpy(right) - enthalpy(left));
    double c = Math.sqrt((State.GAMMA - 1) * (h - v.dot(v) / 2));
    double vn = v.dot(n);
    double byPressure = (right.pressure() - left.pressure()) / (c * c);
    Vec3 shear = this == WHOLE_SHEAR ? dv : dv.minus(n.times(dv.dot(n)));
    double[] flux = five(k -> (left.flux(n)[k] + right.flux(n)[k]) / 2);
    for (double signed : new double[] {-c, c}) {
      double strength = (byPressure + rho * dv.dot(n) / signed) / 2;
      damp(flux, vn + signed, strength, 1, v.plus(n.times(signed)), h + signed * vn);
    }
    damp(flux, vn, right.density() - left.density() - byPressure, 1, v, v.dot(v) / 2);
    damp(flux, vn, rho, 0, shear, v.dot(shear));
    return flux;
  }

  private void damp(
      double[] flux, double speed, double strength, double mass, Vec3 momentum, double energy) {
    double size = this == WHOLE_SPEEDS ? Math.floor(Math.abs(speed)) : Math.abs(speed);
    double[] wave = {mass, momentum.x(), momentum.y(), momentum.z(), energy};
    for (int k = 0; k < wave.length; k++) {
      flux[k] -= size * strength * wave[k] / 2;
    }
  }

  private static double enthalpy(State state) {
    return (state.conserved()[4] + state.pressure()) / state.density();
  }
}
