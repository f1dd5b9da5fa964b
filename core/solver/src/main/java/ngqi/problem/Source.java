package ngqi.problem;

import ngqi.math.Vec3;

/**
 * The right-hand side of the equations. A lambda makes one; it is called from several threads at
 * once.
 */
@FunctionalInterface
public interface Source {
  /** The gain of mass, three momenta and energy, per volume and time. */
  double[] at(Vec3 point, double time);
}
