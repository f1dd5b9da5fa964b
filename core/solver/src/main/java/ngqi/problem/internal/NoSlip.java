package ngqi.problem.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.internal.checks.Require;
import ngqi.internal.formula.Sampler;
import ngqi.internal.viscous.ViscousBoundaries.Kind;
import ngqi.math.Vec3;
import ngqi.problem.NoSlipWall;
import org.jspecify.annotations.Nullable;

/**
 * To the inviscid flux this is a flat slip wall. The viscous flux alone holds the gas back, so
 * there is no friction but the viscosity's.
 */
public final class NoSlip extends Slip implements NoSlipWall {

  private final BiFunction<Vec3, Double, Vec3> motion;

  /** The velocity, if it is the same everywhere and always. */
  private final @Nullable Vec3 uniform;

  /** R T, or 0 if the wall is adiabatic. */
  private final double temperature;

  public NoSlip() {
    this((point, time) -> Vec3.ZERO, Vec3.ZERO, 0);
  }

  private NoSlip(
      BiFunction<Vec3, Double, Vec3> motion, @Nullable Vec3 uniform, double temperature) {
    super("no slip", null, temperature == 0 ? Kind.ADIABATIC_WALL : Kind.ISOTHERMAL_WALL);
    this.motion = motion;
    this.uniform = uniform;
    this.temperature = temperature;
  }

  @Override
  public NoSlipWall moving(Vec3 velocity) {
    return new NoSlip((point, time) -> velocity, Require.finite("velocity", velocity), temperature);
  }

  @Override
  public NoSlipWall moving(BiFunction<Vec3, Double, Vec3> velocity) {
    return new NoSlip(Require.given("velocity", velocity), null, temperature);
  }

  @Override
  public NoSlipWall atTemperature(double temperature, double gasConstant) {
    return new NoSlip(
        motion,
        uniform,
        Require.positive("temperature", temperature)
            * Require.positive("gasConstant", gasConstant));
  }

  @Override
  public State imposed(State inside, Vec3 point, Vec3 normal, double time) {
    return State.of(inside.density(), velocityAt(point, time), inside.pressure());
  }

  private Vec3 velocityAt(Vec3 point, double time) {
    return Require.finite("The wall's velocity", motion.apply(point, time));
  }

  /** A state of density 1, with the wall's velocity and R T. */
  @Override
  public Sampler newSampler(String what) {
    return Sampler.of(
        SIZE, (point, time) -> State.of(1, velocityAt(point, time), temperature).primitive());
  }

  @Override
  public boolean mayChange() {
    return uniform == null;
  }

  @Override
  public boolean callsLambda() {
    return uniform == null;
  }

  @Override
  public Consumer<double[]> newCheck(Grid grid, String boundary) {
    return moves() ? new SlidingWall(grid, boundary) : samples -> {};
  }

  /** False only if it is known to be at rest. */
  public boolean moves() {
    return uniform == null || uniform.length() > 0;
  }

  @Override
  public String setting() {
    String velocity = uniform != null ? "velocity " + uniform : "your own velocity";
    return velocity
        + (temperature == 0
            ? " and no heat flux"
            : String.format(Locale.ROOT, " and p / ρ = %.6g", temperature));
  }
}
