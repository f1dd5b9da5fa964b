package ngqi.gas.internal;

import ngqi.gas.State;
import ngqi.internal.checks.Require;
import ngqi.math.Vec3;

/** Between public states and the arrays of primitive variables. */
public final class States {
  private States() {}

  public static State at(double[] w, int first) {
    return new State(w[first], w[first + 1], w[first + 2], w[first + 3], w[first + 4]);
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
