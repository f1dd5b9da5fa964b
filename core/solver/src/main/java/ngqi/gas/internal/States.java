package ngqi.gas.internal;

import ngqi.gas.State;
import ngqi.internal.checks.Require;
import ngqi.internal.euler.Euler;
import ngqi.math.Vec3;

/** Between public states and the arrays of primitive variables. */
public final class States {
  private States() {}

  public static State at(double[] w, int first) {
    return new State(w[first], w[first + 1], w[first + 2], w[first + 3], w[first + 4]);
  }

  /** Refuses what a user's source returned, unless it is five numbers. */
  public static double[] requireFive(String source, double[] values) {
    if (Require.given("the source's result", values).length != Euler.SIZE) {
      throw new IllegalArgumentException(source + " must return 5 numbers, not " + values.length);
    }
    return values;
  }

  public static State requirePhysical(String name, State state) {
    if (!Require.given(name, state).isPhysical()) {
      throw new IllegalArgumentException(
          name + " must be finite, with positive density and pressure, but has " + state);
    }
    return state;
  }

  /** ½ ρ V², by which coefficients are divided. */
  public static double dynamicPressure(State freeStream) {
    Vec3 velocity = requirePhysical("freeStream", freeStream).velocity();
    if (velocity.length() == 0) {
      throw new IllegalArgumentException("freeStream is at rest, and so gives no coefficients");
    }
    return 0.5 * freeStream.density() * velocity.dot(velocity);
  }
}
