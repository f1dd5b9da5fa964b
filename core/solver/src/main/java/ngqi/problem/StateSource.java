package ngqi.problem;

import ngqi.gas.State;
import ngqi.math.Vec3;

/**
 * A source that depends on the gas, as gravity does. A lambda makes one; it is called from several
 * threads at once.
 *
 * <pre>{@code
 * (s, point, time) -> new double[] {0, 0, -g * s.density(), 0, -g * s.density() * s.v()}
 * }</pre>
 */
@FunctionalInterface
public interface StateSource {
  /** The gain of mass, three momenta and energy, per volume and time. */
  double[] at(State state, Vec3 point, double time);
}
