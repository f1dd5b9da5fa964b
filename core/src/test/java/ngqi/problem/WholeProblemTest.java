package ngqi.problem;

import static ngqi.Refusals.assertRefused;
import static ngqi.Warned.assertQuiet;
import static ngqi.Warned.assertWarns;
import static ngqi.problem.BoundaryConditions.dirichlet;
import static ngqi.problem.BoundaryConditions.farField;
import static ngqi.problem.BoundaryConditions.noSlip;
import static ngqi.problem.BoundaryConditions.slip;
import static ngqi.problem.BoundaryConditions.symmetry;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import ngqi.Samples;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.output.Forces;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;

/** Every part of a problem is used, or is named in a refusal or a warning. */
class WholeProblemTest {
  private static final Scheme SCHEME = Scheme.NGQI2_FC_COMPACT;
  private static final Grid SQUARE = Grids.rectangle(0, 1, 0, 1, 6, 6);
  private static final Grid GAP = SQUARE.withPeriodic("left", "right");
  private static final Problem STILL =
      Problems.startingFrom((x, t) -> new State(1, 0, 0, 0, 1)).withEndTime(0.1);
  private static final StateSource GRAVITY =
      (s, x, t) -> new double[] {0, 0, -s.density(), 0, -s.density() * s.v()};

  private static Solution solve(Problem problem, Grid grid) {
    return Solver.of(problem, grid, SCHEME).solve();
  }

  @Test
  void stateSourcesAddUp() {
    Problem pushed =
        STILL
            .withStateSource(GRAVITY)
            .withSource((x, t) -> new double[] {0, 0, 0, 0, 1})
            .withStateSource((s, x, t) -> new double[] {0, s.density(), 0, 0, s.density() * s.u()});
    assertArrayEquals(
        new double[] {1, 0.1, -0.1, 0, 2.61},
        assertQuiet(solve(pushed, GAP.withPeriodic("bottom", "top"))).totals(),
        1e-12);
  }

  @Test
  void aManufacturedSolutionStaysExactUnderGravity() {
    String flow = "rho = 1 + 0.1 * sin(2 * (x + y - T)); u = 0.3; v = 0.2; w = 0; p = 1";
    for (Problem problem :
        List.of(
            Problems.manufactured(flow.replace("T", "t")).withEndTime(0.1),
            Problems.manufactured(flow.replace("T", "0")))) {
      double[] errors =
          Stream.of(16, 32)
              .map(
                  n ->
                      assertQuiet(
                          solve(
                              problem.withStateSource(GRAVITY), Grids.rectangle(0, 1, 0, 1, n, n))))
              .mapToDouble(s -> s.error(Variable.DENSITY).l1())
              .toArray();
      assertTrue(errors[0] / errors[1] > Math.pow(2, 2.5), Arrays.toString(errors));
    }
  }

  @Test
  void aSourceThatIsReplacedIsNamed() {
    Source heat = (x, t) -> new double[] {0, 0, 0, 0, 1};
    Problem heated = STILL.withOtherBoundaries(slip()).withSource(heat);
    assertWarns(
        solve(heated.withSource((x, t) -> new double[] {1, 0, 0, 0, 0}), SQUARE), "earlier source");
    assertQuiet(solve(heated.withSource(heat), SQUARE));
    Problem made =
        Problems.manufactured("rho = 1 + 0.1 * x; u = 0.3; v = 0; w = 0; p = 1").withEndTime(0.1);
    assertWarns(solve(made.withSource(heat), SQUARE), "not an exact solution");
    assertQuiet(
        solve(made.withSource((x, t) -> new double[] {0.03, 0.009, 0, 0, 0.00135}), SQUARE));
  }

  @Test
  void aSteadyProblemHasNoTime() {
    Problem steady = Problems.freeStream(State.freeStream(0.3, 0));
    Flow pulsing = Flow.of("rho = 1 + 0.1 * sin(10 * t); u = 0.3; v = 0; w = 0; p = 1 / gamma");
    assertRefused(
        () -> Solver.of(steady.withOtherBoundaries(dirichlet(pulsing)), SQUARE, SCHEME),
        "use t",
        "withEndTime");
    assertWarns(
        solve(steady.withOtherBoundaries(dirichlet(pulsing::at)), SQUARE), "changes with time");
    Problem open = steady.withOtherBoundaries(farField(State.freeStream(0.3, 0)));
    assertWarns(
        solve(open.withSource((x, t) -> new double[] {0, 0, 0, 0, t}), SQUARE),
        "The source changes with time");
    assertQuiet(solve(open.withInitial(pulsing), SQUARE));
    double[][] onlyAtZero = {new double[5]};
    assertWarns(
        solve(open.withSource((x, t) -> onlyAtZero[(int) Math.ceil(t)]), SQUARE),
        "The source changes with time");
  }

  @Test
  void aPulseAtABoundaryThatTheStepsMissIsNamed() {
    Function<String, Solver> with =
        p ->
            Solver.of(
                STILL
                    .withOtherBoundaries(slip())
                    .withBoundary(
                        "left", dirichlet(Flow.of("rho = 1; u = 0; v = 0; w = 0; p = " + p))),
                SQUARE,
                SCHEME);
    for (String pulse :
        List.of(
            "t < 2e-3 ? 1.1 : 1",
            "1 + 0.1 * exp(-((t - 0.05) / 1e-3)^2)",
            "1 + 0.1 * sin(1000 * t)")) {
      assertWarns(with.apply(pulse).solve(), "\"left\" changes faster", "timeStep");
    }
    assertQuiet(with.apply("1 + 0.1 * sin(1000 * t)").timeStep(5e-4).solve());
    for (String slow :
        List.of("t < 0.02 ? 1 : 1.1", "t < 0.095 ? 1 : 1.1", "1 + 0.1 * sin(60 * t)")) {
      assertQuiet(with.apply(slow).solve());
    }
  }

  @Test
  void aWallCannotSuck() {
    Problem viscous =
        STILL.withViscosity(0.02, 0.72).withOtherBoundaries(noSlip()).withEndTime(1e-3);
    for (double v : new double[] {-0.05, 0.001}) {
      assertRefused(
          () -> solve(viscous.withBoundary("top", noSlip().moving(new Vec3(0.2, v, 0))), GAP),
          "\"top\"",
          "suction");
    }
    Grid tilted = GAP.mapped(x -> Samples.rotate(x, new Vec3(0, 0, 1), Math.PI / 6));
    assertTrue(
        solve(viscous.withBoundary("top", noSlip().moving(new Vec3(0.866, 0.5, 0))), tilted)
            .converged());
    Grid bend =
        Grids.rectangle(1, 2, 0, 3, 5, 24)
            .mapped(x -> new Vec3(x.x() * Math.cos(x.y()), x.x() * Math.sin(x.y()), 0));
    DoubleFunction<Problem> shaft =
        radial ->
            viscous.withBoundary(
                "left",
                noSlip().moving((x, t) -> new Vec3(-x.y(), x.x(), 0).plus(x.times(radial))));
    assertTrue(solve(shaft.apply(0), bend).converged());
    assertRefused(() -> solve(shaft.apply(0.03), bend), "\"left\"", "suction");
  }

  @Test
  void aGroupHasTheForceAndTheFlowOfThoseWithinIt() {
    Grid grid = Grids.read("src/test/resources/bodies/nested-group.msh");
    State stream = State.freeStream(2, 0);
    Problem problem =
        Problems.freeStream(stream)
            .withBoundary("ramp", slip())
            .withBoundary("floor", slip())
            .withBoundary("far", farField(stream));
    Solution s = assertQuiet(Solver.of(problem, grid, Scheme.NGQI2_FC_LIMITED).solve());
    // Behind the oblique shock of this wedge Cp is 0.259, over a height of 0.18.
    assertEquals(0.259 * 0.18, Forces.on(s, 1, "ramp").drag(), 2e-3);
    assertEquals(
        Forces.byFlux(s, 1, "ramp").drag(), Forces.byFlux(s, 1, "tip", "ramp").drag(), 1e-15);
    assertEquals(
        0, s.flowThrough("ramp")[1] + s.flowThrough("floor")[1] + s.flowThrough("far")[1], 1e-4);
  }

  @Test
  void periodicSidesThatBecomeWallsAreNamed() {
    Grid linked = Grids.read("src/test/resources/formats/periodic.msh");
    Problem walls = STILL.withOtherBoundaries(slip()).withEndTime(1e-3);
    assertWarns(solve(walls, linked), "periodic", "withPeriodic()");
    assertQuiet(solve(walls, linked.withPeriodic()));
    for (String name : linked.boundaryNames()) {
      walls = walls.withBoundary(name, slip());
    }
    assertQuiet(solve(walls, linked));
  }

  @Test
  void forcesInAnotherStreamThanTheFarFieldsAreNamed() {
    State turned = State.freeStream(0.3, 4);
    Problem swept =
        Problems.freeStream(State.freeStream(0.3, 0))
            .withOtherBoundaries(farField(turned))
            .withBoundary("bottom", slip())
            .withEndTime(1e-3);
    assertTrue(Forces.on(solve(swept, SQUARE), 1, "bottom").toString().contains("withFreeStream"));
    assertFalse(
        Forces.on(solve(swept.withFreeStream(turned), SQUARE), 1, "bottom")
            .toString()
            .contains("Warning"));
  }

  @Test
  void aStreamThroughASymmetryPlaneIsNamed() {
    Function<State, Solution> in =
        stream ->
            Solver.of(
                    Problems.freeStream(stream)
                        .withOtherBoundaries(farField(stream))
                        .withBoundary("plane", symmetry())
                        .withEndTime(0.01),
                    Grids.cube(5).withBoundary("plane", (x, n) -> n.y() < -0.9),
                    SCHEME)
                .solve();
    assertWarns(in.apply(State.freeStream(0.5, 3)), "symmetry plane \"plane\"");
    assertQuiet(in.apply(State.freeStream(0.5, 3, 0)));
  }
}
