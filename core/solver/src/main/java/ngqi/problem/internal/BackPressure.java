package ngqi.problem.internal;

import java.util.Locale;
import ngqi.gas.Gas;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.GhostStates;
import ngqi.internal.viscous.ViscousBoundaries;

/**
 * A given pressure. A subsonic flow takes density and velocity from inside, as in the paper. A
 * supersonic one would sweep that state away at any pressure, so it gets the state behind a shock
 * to this pressure. The numerical flux lets that shock in if it runs upstream.
 */
public final class BackPressure extends GhostRule implements OfGas {
  /** The span of Mach numbers over which one form passes into another, so that none jumps. */
  private static final double BLEND = 0.2;

  public final double pressure;

  private final Euler euler;

  public BackPressure(double pressure, Gas gas) {
    super("back pressure", ViscousBoundaries.Kind.OPEN);
    this.pressure = pressure;
    euler = new Euler(gas.gamma());
  }

  @Override
  public BackPressure in(Gas gas) {
    return new BackPressure(pressure, gas);
  }

  @Override
  public String setting() {
    return String.format(Locale.ROOT, "pressure %.6g", pressure);
  }

  @Override
  public void apply(double[] inside, double[] normal, double[] ghost) {
    GhostStates.backPressure(inside, pressure, ghost);
    double sound = euler.soundSpeed(inside, 0);
    double mach = Euler.normalVelocity(inside, normal) / sound;
    if (mach > 1 - BLEND) {
      // A wave that is swept out leaves nothing of the pressure outside.
      double swept = ramp(mach - waveMach(Math.max(1, pressure / inside[4])));
      ghost[4] += swept * (inside[4] - pressure);
      addShock(ramp(mach - 1 + BLEND), sound, Math.max(1, ghost[4] / inside[4]), normal, ghost);
    }
  }

  /** Adds a fraction of the Rankine-Hugoniot jumps in density and velocity. */
  private void addShock(
      double fraction, double sound, double ratio, double[] normal, double[] ghost) {
    double mach = waveMach(ratio);
    double slowing = sound * (ratio - 1) / (euler.gamma * mach);
    ghost[0] *= 1 + fraction * slowing / (mach * sound - slowing);
    for (int axis = 0; axis < 3; axis++) {
      ghost[1 + axis] -= fraction * slowing * normal[axis];
    }
  }

  /** That of a shock with this ratio of pressures, against the gas ahead of it. */
  private double waveMach(double ratio) {
    return Math.sqrt(1 + (euler.gamma + 1) / (2 * euler.gamma) * (ratio - 1));
  }

  private static double ramp(double mach) {
    return Math.max(0, Math.min(1, mach / BLEND));
  }
}
