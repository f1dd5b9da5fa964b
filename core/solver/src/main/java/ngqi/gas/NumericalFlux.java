package ngqi.gas;

import ngqi.math.Vec3;

/**
 * The flux through a face with a different state on each side. {@link Fluxes} has the usual ones,
 * and a lambda makes another. It is called from several threads at once.
 */
@FunctionalInterface
public interface NumericalFlux {
  /**
   * The flux of mass, three momenta and energy per unit area, along a unit normal from left to
   * right.
   */
  double[] flux(State left, State right, Vec3 normal);
}
