package ngqi.gas;

import java.util.Locale;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.internal.euler.Euler;
import ngqi.math.Vec3;

/**
 * The gas at a point, in primitive variables. Any consistent units will do. The paper's make the
 * free stream's density and speed of sound 1, and so its pressure 1/γ. Its own methods mean air,
 * and a {@link Gas}'s any other gas.
 */
public record State(double density, double u, double v, double w, double pressure) {
  /** The ratio of specific heats of air. */
  public static final double GAMMA = 1.4;

  public static State of(double density, Vec3 velocity, double pressure) {
    return new State(density, velocity.x(), velocity.y(), velocity.z(), pressure);
  }

  /**
   * A free stream in the paper's units. It runs along x, turned toward +z by the angle of attack
   * and toward +y by the sideslip angle, both in degrees.
   */
  public static State freeStream(double mach, double attackDegrees, double sideslipDegrees) {
    if (Require.finite("mach", mach) < 0) {
      throw new IllegalArgumentException("mach must not be negative, but is " + mach);
    }
    double attack = Math.toRadians(Require.finite("attackDegrees", attackDegrees));
    double sideslip = Math.toRadians(Require.finite("sideslipDegrees", sideslipDegrees));
    double inPlane = mach * Math.cos(sideslip);
    return new State(
        1,
        inPlane * Math.cos(attack),
        mach * Math.sin(sideslip),
        inPlane * Math.sin(attack),
        1 / GAMMA);
  }

  /** The same for a 2D grid, which lies in the x-y plane: along x, turned toward +y. */
  public static State freeStream(double mach, double attackDegrees) {
    return freeStream(mach, 0, Require.finite("attackDegrees", attackDegrees));
  }

  public Vec3 velocity() {
    return new Vec3(u, v, w);
  }

  public double soundSpeed() {
    return Gas.AIR.soundSpeed(this);
  }

  public double mach() {
    return Gas.AIR.mach(this);
  }

  /** γ p / ρ^γ − 1, which is zero in the paper's free stream. */
  public double entropy() {
    return Gas.AIR.entropy(this);
  }

  /** Whether all is finite, and density and pressure are positive. */
  public boolean isPhysical() {
    return Euler.isPhysical(primitive(), 0);
  }

  /** (ρ, u, v, w, p). */
  public double[] primitive() {
    return new double[] {density, u, v, w, pressure};
  }

  /** (ρ, ρu, ρv, ρw, ρE). */
  public double[] conserved() {
    return Gas.AIR.conserved(this);
  }

  /** The flux of mass, momentum and energy through a unit area with this unit normal. */
  public double[] flux(Vec3 normal) {
    return Gas.AIR.flux(this, normal);
  }

  /** (∂f/∂w) δw: how {@link #flux} changes, to first order, with a change of {@link #primitive}. */
  public double[] fluxChange(Vec3 normal, double[] change) {
    double[] flux = new double[Euler.SIZE];
    new Euler(State.GAMMA)
        .addFluxChange(
            primitive(),
            Require.values("change", change, Euler.SIZE),
            Vectors.array(Require.given("normal", normal)),
            1,
            flux);
    return flux;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "density %.6g, velocity %s, pressure %.6g", density, velocity(), pressure);
  }
}
