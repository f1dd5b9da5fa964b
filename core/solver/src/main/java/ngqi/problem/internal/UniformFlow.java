package ngqi.problem.internal;

import ngqi.gas.State;
import ngqi.math.Vec3;
import ngqi.problem.Flow;

/** One state everywhere and always. */
public record UniformFlow(State state) implements Flow {
  @Override
  public State at(Vec3 point, double time) {
    return state;
  }
}
