package ngqi.problem;

import ngqi.gas.State;
import ngqi.math.Vec3;

/**
 * A weakly imposed boundary condition: it gives the ghost state outside a boundary face, and the
 * numerical flux does the rest. {@link BoundaryConditions} has the usual ones. A lambda makes
 * another; it is called from several threads at once.
 */
@FunctionalInterface
public interface BoundaryCondition {
  /**
   * The ghost state outside a face.
   *
   * @param inside the state interpolated from the cell to the face's centroid
   * @param point the face's centroid
   * @param normal the unit normal, pointing out of the grid
   */
  State outside(State inside, Vec3 point, Vec3 normal, double time);
}
