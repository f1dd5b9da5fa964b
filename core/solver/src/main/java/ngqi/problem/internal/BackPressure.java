package ngqi.problem.internal;

import java.util.Locale;
import ngqi.internal.euler.GhostStates;
import ngqi.internal.viscous.ViscousBoundaries;

/** Density and velocity from inside, and a given pressure. */
public final class BackPressure extends GhostRule {
  private final double pressure;

  public BackPressure(double pressure) {
    super("back pressure", ViscousBoundaries.Kind.OPEN);
    this.pressure = pressure;
  }

  @Override
  public String setting() {
    return String.format(Locale.ROOT, "pressure %.6g", pressure);
  }

  @Override
  public void apply(double[] inside, double[] normal, double[] ghost) {
    GhostStates.backPressure(inside, pressure, ghost);
  }
}
