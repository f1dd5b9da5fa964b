package ngqi.problem.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.euler.Euler;
import ngqi.math.Vec3;

/**
 * Hides the velocity across a 2D grid from the user, and refuses data that have one. The solver's
 * own is only an error of its slanted faces. In 3D it does nothing.
 *
 * @param axis the one across the grid, or -1
 */
public record PlaneFlow(int axis) {
  /** As a fraction, a component this small is rounding. */
  private static final double ROUNDING = 1e-9;

  /** The state that starts at {@code w[at]}. */
  public State state(double[] w, int at) {
    return States.at(flatten(Arrays.copyOfRange(w, at, at + SIZE)), 0);
  }

  /** Changes and returns an array of states, fluxes or totals, five numbers each. */
  public double[] flatten(double[] values) {
    for (int at = 1 + axis; axis >= 0 && at < values.length; at += SIZE) {
      values[at] = 0;
    }
    return values;
  }

  /**
   * Gives a user's ghost state the velocity that was hidden from it, unless gas comes in. A wall
   * would otherwise see a jump in kinetic energy, and leak.
   */
  public void passOn(double[] inside, double[] normal, double[] ghost) {
    double speed = Euler.normalVelocity(inside, normal);
    if (axis >= 0 && speed + Euler.normalVelocity(ghost, normal) >= -ROUNDING * Math.abs(speed)) {
      ghost[1 + axis] = inside[1 + axis];
    }
  }

  /** Refuses a velocity across the grid in the states from one place to another. */
  public void requireStates(String what, double[] states, int from, int to) {
    for (int at = SIZE * from; axis >= 0 && at < SIZE * to; at += SIZE) {
      if (crosses(states, at, states[at + 4] / states[at])) {
        throw new IllegalArgumentException(
            refusal(what + " has the velocity", Vectors.at(states, at + 1), "uvw")
                + (axis == 2
                    ? " For an angle of attack in the x-y plane, use State.freeStream(mach, attackDegrees), with two arguments."
                    : ""));
      }
    }
  }

  /** The same for the force in sources. */
  public void requireSources(String what, double[] sources, int from, int to) {
    for (int at = SIZE * from; axis >= 0 && at < SIZE * to; at += SIZE) {
      if (crosses(sources, at, 0)) {
        throw new IllegalArgumentException(
            refusal(what + " has the force", Vectors.at(sources, at + 1), "xyz"));
      }
    }
  }

  /** The same for a unit vector. */
  void requireDirection(String what, Vec3 direction) {
    if (axis >= 0 && Math.abs(direction.get(axis)) > ROUNDING) {
      throw new IllegalArgumentException(refusal(what + " has the direction", direction, "xyz"));
    }
  }

  private boolean crosses(double[] values, int at, double leastSquare) {
    double across = values[at + 1 + axis];
    return across * across
        > ROUNDING * ROUNDING * Math.max(2 * Euler.kinetic(values, at), leastSquare);
  }

  private String refusal(String what, Vec3 vector, String components) {
    return "%s %s, which crosses this 2D grid: %s must be 0."
        .formatted(what, vector, components.charAt(axis));
  }
}
