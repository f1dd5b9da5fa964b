package ngqi.solver;

import static ngqi.Refusals.assertRefused;
import static ngqi.Warned.assertQuiet;
import static ngqi.problem.BoundaryConditions.curvedSlip;
import static ngqi.problem.BoundaryConditions.dirichlet;
import static ngqi.problem.BoundaryConditions.farField;
import static ngqi.problem.BoundaryConditions.inlet;
import static ngqi.problem.BoundaryConditions.noSlip;
import static ngqi.problem.BoundaryConditions.slip;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.output.Forces;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.ScalarField;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Test;

/** The slab behind a 2D grid shows in nothing that a user gives or gets. */
class HiddenSlabTest {
  private static final Scheme SCHEME = Scheme.NGQI2_FC_COMPACT;
  private static final Grid SQUARE = Grids.rectangle(0, 1, 0, 1, 5, 5);
  private static final State STILL = new State(1, 0, 0, 0, 1);

  private static Vec3 seen(Vec3 point) {
    assertEquals(0, point.z());
    return point;
  }

  private static State seen(State state, Vec3 point) {
    assertEquals(0, state.w());
    return State.of(state.density(), state.velocity(), state.pressure() + 0 * seen(point).x());
  }

  @Test
  void everyLambdaGetsPointsAndStatesInThePlane() {
    Flow flow = (x, t) -> new State(1 + 0.1 * seen(x).x(), 0.1, 0.1 * x.x(), 0, 1);
    Grid grid = SQUARE.withBoundary("lid", (x, n) -> seen(n).y() > 0.9 && seen(x).y() > 0.9);
    Problem problem =
        Problems.startingFrom(flow)
            .withExact(flow)
            .withViscosity(0.01, 0.72)
            .withSource((x, t) -> new double[] {0, 0, 0, 0, seen(x).y()})
            .withStateSource((s, x, t) -> new double[] {0, -seen(s, x).u(), 0, -s.w(), 0})
            .withBoundary("left", dirichlet(flow))
            .withBoundary("right", (s, x, n, t) -> seen(s, x.plus(n)))
            .withBoundary("bottom", slip(x -> new Vec3(0, 1 + seen(x).x(), 0)))
            .withBoundary("lid", noSlip().moving((x, t) -> new Vec3(0.1 * seen(x).x(), 0, 0)));
    for (Problem each : List.of(problem, problem.withEndTime(0.05))) {
      Solution s = Solver.of(each, grid, SCHEME).maxSteps(3).progress(Progress.SILENT).solve();
      assertEquals(0, s.error(Variable.W).l1());
      assertEquals(1, s.integral((state, x) -> 1 + seen(state, x).w()), 1e-14);
      assertEquals(0, s.totals()[3]);
      assertEquals(0, s.flowThrough("right")[3]);
      assertEquals(0, s.viscousStress(grid.boundaryFaces("lid")[0]).z());
    }
    ScalarField field = ScalarField.sample(SQUARE, SCHEME, x -> seen(x).x());
    assertEquals(0, field.withGradients(x -> seen(x).plus(new Vec3(0, 0, 1))).gradient(0).z());
  }

  @Test
  void aPulseInThreeCoordinatesIsTheOneInThePlane() {
    Grid grid = Grids.rectangle(-5, 5, -5, 5, 30, 30);
    for (Flow pulse :
        List.<Flow>of(
            Flow.of("rho = 1; u = 0; v = 0; w = 0; p = 1 + 0.1 * exp(-x^2 - y^2 - z^2)"),
            (x, t) -> new State(1, 0, 0, 0, 1 + 0.1 * Math.exp(-x.dot(x))))) {
      Problem problem = Problems.startingFrom(pulse).withOtherBoundaries(slip()).withEndTime(0.01);
      assertEquals(Math.PI / 4, Solver.of(problem, grid, SCHEME).solve().totals()[4] - 250, 2e-3);
    }
  }

  @Test
  void aManufacturedSourceHasNoDerivativesAcrossThePlane() {
    Function<String, double[]> run =
        z ->
            Solver.of(
                    Problems.manufactured(
                            "e = exp(0.5 * (x + y + Z)); rho = e; u = e; v = 0.3; w = Z; p = 1 + e"
                                .replace("Z", z))
                        .withViscosity(0.01, 0.72),
                    SQUARE,
                    SCHEME)
                .solve()
                .values(Variable.PRESSURE);
    assertArrayEquals(run.apply("0"), run.apply("z"), 1e-9);
  }

  @Test
  void aBodyHasOneMomentAndACoarseSolutionStartsAFineOne() {
    State stream = State.freeStream(0.3, 0);
    UnaryOperator<Vec3> bump =
        x -> x.plus(new Vec3(0, 0.05 * (1 - x.y()) * Math.sin(3 * x.x()), 0));
    Problem problem =
        Problems.freeStream(stream)
            .withOtherBoundaries(farField(stream))
            .withBoundary("bottom", curvedSlip());
    Solution coarse = Solver.of(problem, SQUARE.mapped(bump), SCHEME).solve();
    Forces forces = Forces.on(coarse, 1, "bottom");
    Vec3 moment = forces.moment(new Vec3(0.25, 0, 0), 1);
    assertEquals(new Vec3(0, 0, moment.z()), moment);
    assertEquals(moment, forces.moment(new Vec3(0.25, 0, 7), 1));
    assertNotEquals(0, moment.z(), 1e-3);
    Grid inner = Grids.rectangle(0.2, 0.8, 0.2, 0.8, 6, 6);
    assertQuiet(Solver.of(problem.withInitial((x, t) -> coarse.at(x)), inner, SCHEME).solve());
  }

  @Test
  void whateverCrossesThePlaneIsRefused() {
    Problem box =
        Problems.startingFrom((x, t) -> STILL).withOtherBoundaries(slip()).withEndTime(0.1);
    State across = new State(1, 0, 0, 0.1, 1);
    for (Problem problem :
        List.of(
            box.withStateSource((s, x, t) -> new double[] {0, 0, 0, -s.density(), 0}),
            box.withSource((x, t) -> new double[] {0, 0, 0, t, 0}),
            box.withInitial((x, t) -> x.x() > 0.9 && x.y() > 0.9 ? across : STILL),
            box.withBoundary("top", (s, x, n, t) -> across),
            box.withBoundary("top", dirichlet((x, t) -> t > 0 ? across : STILL)),
            box.withBoundary("top", farField(across)),
            box.withBoundary("left", inlet(1.1, 1, 1, new Vec3(1, 0, 0.1))),
            box.withViscosity(0.01, 0.72)
                .withBoundary("top", noSlip().moving((x, t) -> new Vec3(0.1, 0, t))))) {
      assertRefused(() -> Solver.of(problem, SQUARE, SCHEME).solve(), "crosses this 2D grid");
    }
  }
}
