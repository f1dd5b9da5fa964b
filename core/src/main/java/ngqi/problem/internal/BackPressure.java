package ngqi.problem.internal;

import java.util.Locale;
import ngqi.internal.viscous.ViscousBoundaries;

/** Density and velocity from inside, and a given pressure. */
public final class BackPressure extends GhostRule {
  private final double pressure;

  public BackPressure(double pressure) {
    super("back pressure");
    this.pressure = pressure;
  }

  @Override
  public String setting() {
    return String.format(Locale.ROOT, "pressure %.6g", pressure);
  }

  @Override
  public ViscousBoundaries.Kind viscousKind() {
    return ViscousBoundaries.Kind.OPEN;
  }

  @Override
  public void apply(double[] inside, double[] normal, double[] ghost) {
    System.arraycopy(inside, 0, ghost, 0, 4);
    ghost[4] = pressure;
  }
}
