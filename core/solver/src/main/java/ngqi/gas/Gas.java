package ngqi.gas;

import ngqi.gas.internal.BuiltInFlux;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.internal.euler.Euler;
import ngqi.math.Vec3;

/**
 * An ideal gas with a ratio of specific heats γ. A {@link State}'s own methods mean {@link #AIR};
 * these mean this gas.
 */
public record Gas(double gamma) {
  public static final Gas AIR = new Gas(State.GAMMA);

  public Gas {
    if (!(gamma > 1 && Double.isFinite(gamma))) {
      throw new IllegalArgumentException(
          "gamma must be above 1, as 1.4 and 5.0 / 3 are, but is " + gamma);
    }
  }

  /** Like {@link State#freeStream(double, double, double)}: density 1 and speed of sound 1. */
  public State freeStream(double mach, double attackDegrees, double sideslipDegrees) {
    return State.of(
        1, State.freeStream(mach, attackDegrees, sideslipDegrees).velocity(), 1 / gamma);
  }

  /** The same for a 2D grid: along x, turned toward +y. */
  public State freeStream(double mach, double attackDegrees) {
    return State.of(1, State.freeStream(mach, attackDegrees).velocity(), 1 / gamma);
  }

  public double soundSpeed(State state) {
    return Math.sqrt(gamma * state.pressure() / state.density());
  }

  public double mach(State state) {
    return state.velocity().length() / soundSpeed(state);
  }

  /** γ p / ρ^γ − 1, which is zero in a {@link #freeStream}. */
  public double entropy(State state) {
    return gamma * state.pressure() / Math.pow(state.density(), gamma) - 1;
  }

  /** Any variable of a state. */
  public double value(Variable variable, State state) {
    return switch (variable) {
      case DENSITY -> state.density();
      case U -> state.u();
      case V -> state.v();
      case W -> state.w();
      case PRESSURE -> state.pressure();
      case MACH -> mach(state);
      case ENTROPY -> entropy(state);
    };
  }

  /** (ρ, ρu, ρv, ρw, ρE). */
  public double[] conserved(State state) {
    double[] conserved = new double[Euler.SIZE];
    new Euler(gamma).toConserved(state.primitive(), conserved, 0);
    return conserved;
  }

  /** The flux of mass, momentum and energy through a unit area with this unit normal. */
  public double[] flux(State state, Vec3 normal) {
    double[] flux = new double[Euler.SIZE];
    new Euler(gamma)
        .addFlux(state.primitive(), Vectors.array(Require.given("normal", normal)), 1, flux);
    return flux;
  }

  /**
   * One of {@link Fluxes}, for calling by hand in this gas. The solver does this by itself. A
   * lambda comes back as it is.
   */
  public NumericalFlux numericalFlux(NumericalFlux flux) {
    return Require.given("flux", flux) instanceof BuiltInFlux builtIn
        ? (left, right, normal) -> builtIn.flux(new Euler(gamma), left, right, normal)
        : flux;
  }
}
