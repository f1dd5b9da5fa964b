package ngqi.gas;

import ngqi.internal.checks.Require;

/**
 * How a gas carries momentum and heat. Get one from {@code Problem.viscosity()}. A temperature is
 * given as R T, which is p / ρ, so that no gas constant is needed.
 *
 * @param mu the dynamic viscosity, at the reference temperature if there is one
 * @param prandtl μ c_p over the heat conductivity
 * @param reference R T of Sutherland's law, or 0 for a constant viscosity
 * @param sutherland R times Sutherland's constant
 */
public record Viscosity(double mu, double prandtl, double reference, double sutherland) {
  public Viscosity {
    Require.positive("mu", mu);
    Require.positive("prandtl", prandtl);
    if (!(reference >= 0 && sutherland >= 0 && Double.isFinite(reference + sutherland))) {
      throw new IllegalArgumentException(
          "Sutherland's temperature and constant must be finite and not negative");
    }
  }

  /** The dynamic viscosity where p / ρ has this value. */
  public double at(double pressureOverDensity) {
    if (reference == 0) {
      return mu;
    }
    double ratio = pressureOverDensity / reference;
    return mu
        * ratio
        * Math.sqrt(ratio)
        * (reference + sutherland)
        / (pressureOverDensity + sutherland);
  }
}
