package ngqi.problem;

import java.util.function.UnaryOperator;
import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.internal.checks.Require;
import ngqi.math.Vec3;
import ngqi.problem.internal.BackPressure;
import ngqi.problem.internal.Dirichlet;
import ngqi.problem.internal.EstimatedNormals;
import ngqi.problem.internal.Extrapolation;
import ngqi.problem.internal.FarField;
import ngqi.problem.internal.Inlet;
import ngqi.problem.internal.NoSlip;
import ngqi.problem.internal.NodalNormals;
import ngqi.problem.internal.Slip;

/** The built-in boundary conditions. */
public final class BoundaryConditions {
  private BoundaryConditions() {}

  /** The given flow outside. The flux takes from it only the waves that come in. */
  public static BoundaryCondition dirichlet(Flow flow) {
    return new Dirichlet("Dirichlet", Require.given("flow", flow));
  }

  /** One fixed ghost state. */
  public static BoundaryCondition freeStream(State state) {
    return new Dirichlet("free stream", Flow.uniform(state));
  }

  /**
   * An outlet at a given pressure, with density and velocity from inside. A supersonic flow leaves
   * freely, unless the pressure is high enough to push a shock upstream.
   */
  public static BoundaryCondition backPressure(double pressure) {
    return new BackPressure(Require.positive("pressure", pressure), Gas.AIR);
  }

  /** A wall that mirrors the velocity in each flat face. On a curved wall it is second order. */
  public static BoundaryCondition slip() {
    return new Slip("slip, face normals", null);
  }

  /**
   * A wall whose true normals are given. With {@link ngqi.scheme.Scheme#withCurvedWalls} it is
   * third order and conserves. Otherwise it mirrors the velocity in the mean of the normals at each
   * face's nodes, as the paper does.
   *
   * @param normalAt the true surface's normal at a node, of any length and either sign
   */
  public static BoundaryCondition slip(UnaryOperator<Vec3> normalAt) {
    return new Slip(Slip.NODAL, new NodalNormals(Require.given("normalAt", normalAt), true));
  }

  /**
   * Like {@link #slip(UnaryOperator)}, with normals estimated from the grid by a fit of the surface
   * around each node. Planes stay flat, and edges of more than 40° stay sharp.
   */
  public static BoundaryCondition curvedSlip() {
    return new Slip("slip, fitted normals", new EstimatedNormals());
  }

  /**
   * A wall to which a viscous gas sticks, at rest and adiabatic. The result's own methods set it
   * moving, or hold its temperature.
   */
  public static NoSlipWall noSlip() {
    return new NoSlip();
  }

  /** A plane of symmetry. */
  public static BoundaryCondition symmetry() {
    return new Slip(Slip.SYMMETRY, null);
  }

  /** Inflow faster than sound, where the whole state is given. A subsonic state is refused. */
  public static BoundaryCondition supersonicInflow(State state) {
    // No gas has a lower speed of sound. The problem checks it again, in its own gas.
    requireSupersonic(States.requirePhysical("state", state), new Gas(Math.nextUp(1.0)));
    return new Dirichlet(Dirichlet.SUPERSONIC, Flow.uniform(state));
  }

  static void requireSupersonic(State state, Gas gas) {
    if (!(gas.mach(state) > 1)) {
      throw new IllegalArgumentException(
          "The state of a supersonic inflow must be supersonic, but "
              + state
              + " is not. Use freeStream or farField.");
    }
  }

  /**
   * Subsonic inflow from a reservoir, along the boundary's normal.
   *
   * @param gasConstant R in p = ρ R T: 287 for air in SI units, or 1 / γ in the paper's
   */
  public static BoundaryCondition inlet(
      double totalPressure, double totalTemperature, double gasConstant) {
    return new Inlet(
        totalPressure, density(totalPressure, totalTemperature, gasConstant), null, Gas.AIR);
  }

  /** The same along a direction, which must point into the grid. */
  public static BoundaryCondition inlet(
      double totalPressure, double totalTemperature, double gasConstant, Vec3 direction) {
    return new Inlet(
        totalPressure,
        density(totalPressure, totalTemperature, gasConstant),
        Require.finite("direction", direction).unit(),
        Gas.AIR);
  }

  private static double density(double totalPressure, double totalTemperature, double gasConstant) {
    return Require.positive("totalPressure", totalPressure)
        / (Require.positive("gasConstant", gasConstant)
            * Require.positive("totalTemperature", totalTemperature));
  }

  /** Outflow faster than sound, where the whole state comes from inside. */
  public static BoundaryCondition supersonicOutflow() {
    return new Extrapolation();
  }

  /** A far boundary by Riemann invariants, for inflow and outflow at any Mach number. */
  public static BoundaryCondition farField(State freeStream) {
    return new FarField(States.requirePhysical("freeStream", freeStream), Gas.AIR);
  }
}
