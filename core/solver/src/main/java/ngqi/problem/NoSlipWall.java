package ngqi.problem;

import java.util.function.BiFunction;
import ngqi.math.Vec3;

/**
 * A wall to which a viscous gas sticks. {@link BoundaryConditions#noSlip} gives one that is at rest
 * and adiabatic, and each method here a changed copy. It is not for implementing.
 */
public interface NoSlipWall extends BoundaryCondition {
  /** The wall slides along itself, as a lid or a belt does. */
  NoSlipWall moving(Vec3 velocity);

  /** The same with a velocity for each point and time, as on a shaft that turns. */
  NoSlipWall moving(BiFunction<Vec3, Double, Vec3> velocity);

  /**
   * The wall is held at a temperature.
   *
   * @param gasConstant R in p = ρ R T: 287 for air in SI units, or 1 / γ in the paper's
   */
  NoSlipWall atTemperature(double temperature, double gasConstant);
}
