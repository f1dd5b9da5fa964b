package ngqi.problem;

import java.util.function.UnaryOperator;
import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.grid.internal.Bump;
import ngqi.internal.checks.Require;
import ngqi.math.Vec3;
import ngqi.problem.internal.FormulaFlow;
import ngqi.problem.internal.ManufacturedSource;
import ngqi.problem.internal.NodalNormals;
import ngqi.problem.internal.Slip;

/** The paper's five problems, and starting points for your own. */
public final class Problems {
  private Problems() {}

  /** A steady manufactured solution, for {@code Grids.cube}. */
  public static Problem steadyCube() {
    return manufactured(
            """
            e = exp(0.5 * (x + y + z))
            rho = 1 + e;  p = 1 + e
            u = 0.2 + e;  v = 0.2 + e;  w = 0.2 + e
            """)
        .withName("steady cube");
  }

  /**
   * A potential vortex that slips along "wall", with nodal normals, for {@code Grids.curvedWall}.
   * It does not solve the Euler equations by itself, so it has a manufactured source.
   */
  public static Problem curvedWall() {
    return manufactured(
            """
            K = 1 / (2 * pi);  r = sqrt(x^2 + y^2 + z^2)
            u = K * z / (x^2 + z^2);  v = 0;  w = -K * x / (x^2 + z^2)
            p = (u^2 + w^2) / 2 + 1 / gamma
            rho = 1 + 0.1 * (1 - exp(-1.5 * (r - 0.5))) / (1 - exp(-1.5))
            """)
        .withBoundary("wall", wall(p -> new Vec3(p.x(), 0, p.z())))
        .withName("curved wall");
  }

  /** An unsteady manufactured solution to t = 0.5, for {@code Grids.cube}. */
  public static Problem unsteadyCube() {
    return manufactured(
            """
            e = exp(0.75 * x + 0.35 * y + 0.65 * z + 0.65 * t)
            rho = 1 + 0.1 * e;  p = 1.3 + 1.2 * e
            u = 0.2 + 0.1 * e;  v = 0.1 + 0.2 * e;  w = 0.3 + 0.3 * e
            """)
        .withEndTime(0.5)
        .withName("unsteady cube");
  }

  /** The isentropic vortex of strength K = 6, to t = 0.5, for {@code Grids.centeredCube}. */
  public static Problem vortex() {
    return vortex(6);
  }

  /** The vortex with another strength K. It starts at the origin and moves along x at speed 0.1. */
  public static Problem vortex(double strength) {
    if (!(Math.abs(Require.finite("strength", strength)) <= 8.4)) {
      throw new IllegalArgumentException(
          "strength must be at most 8.4, or the core is a vacuum, but is " + strength);
    }
    Flow flow =
        Flow.of(
            "K = "
                + strength
                + "\n"
                + """
                alpha = 0.8;  X = x - 0.1 * t
                swirl = K / (2 * pi) * exp(alpha / 2 * (1 - X^2 - z^2))
                u = 0.1 - swirl * z;  v = 0;  w = swirl * X
                T = 1 - (gamma - 1) / (2 * alpha) * swirl^2
                rho = T^(1 / (gamma - 1));  p = rho * T * (1 / gamma)
                """);
    return verification(flow).withEndTime(0.5).withName("vortex");
  }

  /**
   * Steady flow at Mach 0.3 over a bump, with nodal normals, for {@code Grids.bump}. Only its
   * entropy is known exactly.
   */
  public static Problem bump() {
    State stream = State.freeStream(0.3, 0, 0);
    return freeStream(stream)
        .withBoundary("inflow", BoundaryConditions.freeStream(stream))
        .withBoundary("outflow", BoundaryConditions.backPressure(stream.pressure()))
        .withBoundary("wall", wall(p -> new Vec3(-Bump.slope(p.x()), 0, 1)))
        .withBoundary("sides", BoundaryConditions.slip())
        .withBoundary("top", BoundaryConditions.slip())
        .withName("bump");
  }

  /**
   * Two states that meet at x = 0.5, with the exact solution of that Riemann problem, for {@code
   * Grids.tube}. It is not in the paper, and needs {@code Scheme.NGQI2_FC_LIMITED}.
   */
  public static Problem shockTube(State left, State right, double endTime) {
    Flow exact =
        new RiemannSolution(
            States.requirePhysical("left", left),
            States.requirePhysical("right", right),
            0.5,
            Gas.AIR);
    if (left.v() != 0 || left.w() != 0 || right.v() != 0 || right.w() != 0) {
      throw new IllegalArgumentException(
          "left and right must move along the tube: v and w must be 0");
    }
    return startingFrom(exact)
        .withExact(exact)
        .withBoundary("ends", BoundaryConditions.dirichlet(exact))
        .withBoundary("sides", BoundaryConditions.slip())
        .withEndTime(endTime)
        .withName("shock tube");
  }

  /**
   * Makes any smooth flow an exact solution. The source and its gradient come by automatic
   * differentiation, the run starts from the flow, and every boundary takes it as Dirichlet data.
   * Formulas that use t need {@link Problem#withEndTime}.
   *
   * @param formulas lines that define rho, u, v, w and p, in the syntax of {@link
   *     ngqi.math.Formula}
   */
  public static Problem manufactured(String formulas) {
    FormulaFlow flow = new FormulaFlow(formulas, Gas.AIR);
    return verification(flow)
        .withSource(new ManufacturedSource(flow))
        .withName("manufactured solution");
  }

  /** A steady flow that starts from a free stream. Its boundaries still need conditions. */
  public static Problem freeStream(State state) {
    return startingFrom(Flow.uniform(state))
        .withFreeStream(state)
        .withName("flow from a free stream");
  }

  /** A problem with an initial state and nothing else yet. */
  public static Problem startingFrom(Flow initial) {
    return new Problem(new ProblemParts("own problem", Require.given("initial", initial)));
  }

  /** These normals never change, so a solution need not keep what follows from them at once. */
  private static BoundaryCondition wall(UnaryOperator<Vec3> normalAt) {
    return new Slip(Slip.NODAL, new NodalNormals(normalAt, false));
  }

  private static Problem verification(Flow exact) {
    return startingFrom(exact)
        .withExact(exact)
        .withOtherBoundaries(BoundaryConditions.dirichlet(exact));
  }
}
