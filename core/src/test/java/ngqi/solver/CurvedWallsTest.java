package ngqi.solver;

import static ngqi.Warned.assertQuiet;
import static ngqi.Warned.assertWarns;
import static ngqi.problem.BoundaryConditions.curvedSlip;
import static ngqi.problem.BoundaryConditions.farField;
import static ngqi.problem.BoundaryConditions.slip;
import static ngqi.problem.BoundaryConditions.symmetry;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Stream;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.output.Forces;
import ngqi.output.Solutions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CurvedWallsTest {
  private static final Scheme COMPACT = Scheme.NGQI2_FC_COMPACT;
  private static final Scheme LIMITED = Scheme.NGQI2_FC_LIMITED;
  private static final Flow PULSE =
      Flow.of(
          "p = 1 + 0.3 * sin(2*pi*x) * cos(2*y); rho = p^(1 / gamma); u = 0.2 * y; v = 0.1; w = 0");
  private static final Flow BLAST = Flow.of("p = x < 0.5 ? 10 : 1; rho = 1; u = 0; v = 0; w = 0");
  private static final State STREAM = State.freeStream(0.3, 0, 0);
  private static final Problem BUMP = Problems.bump().withBoundary("wall", curvedSlip());

  @TempDir Path folder;

  private static Solver solver(Problem problem, Grid grid, Scheme scheme) {
    return Solver.of(problem, grid, scheme).threads(1).progress(Progress.SILENT);
  }

  private static Problem closed(Flow start) {
    return Problems.startingFrom(start).withOtherBoundaries(curvedSlip()).withEndTime(0.1);
  }

  /** All six sides are bent, and meet at sharp edges. */
  private static Grid cushion(int n) {
    return Grids.cube(n, 3)
        .mapped(
            p ->
                p.plus(
                    new Vec3(Math.sin(2 * p.y() + p.z()), Math.cos(3 * p.z()), Math.sin(3 * p.x()))
                        .times(0.1)));
  }

  /** Its floor is doubly curved, and fits itself at x = 0 and 1. */
  private static Grid channel() {
    return Grids.box(Vec3.ZERO, new Vec3(10, 5, 5), 10, 5, 5, 1)
        .mapped(p -> new Vec3(Math.rint(p.x()), Math.rint(p.y()), Math.rint(p.z())).times(0.1))
        .withBoundary("side", (p, n) -> Math.abs(n.y()) > 0.9)
        .mapped(
            p ->
                p.plus(
                    new Vec3(
                        0,
                        0,
                        0.04 * Math.sin(2 * Math.PI * p.x()) * Math.cos(2 * Math.PI * p.y()))));
  }

  private static Grid wavyStrip() {
    return Grids.rectangle(0, 1, 0, 0.4, 14, 5)
        .mapped(p -> p.plus(new Vec3(0, 0.05 * Math.sin(2 * Math.PI * p.x() + 1), 0)));
  }

  /** Columns of cells that are a thousandth as thick as the wall is bent. */
  private static Grid thinLayers() {
    return Grids.box(Vec3.ZERO, new Vec3(6, 6, 4), 6, 6, 4, 1)
        .mapped(
            p ->
                new Vec3(Math.rint(p.x()) - 3, Math.rint(p.y()) - 3, 6)
                    .unit()
                    .times(1 + 1e-3 * Math.rint(p.z())));
  }

  static Stream<Named<Grid>> vessels() {

    return Stream.of(
        Named.of("sharp edges", cushion(6)),
        Named.of("flat sides", channel()),
        Named.of("two names", cushion(6).withBoundary("half", (p, n) -> p.x() < 0.5)),
        Named.of("2D", wavyStrip()),
        Named.of("2D, periodic", wavyStrip().withPeriodic("left", "right")),
        Named.of("3D, periodic", periodicChannel()));
  }

  private static Grid periodicChannel() {
    return channel()
        .withBoundary("in", (p, n) -> n.x() < -0.9)
        .withBoundary("out", (p, n) -> n.x() > 0.9)
        .withPeriodic("in", "out");
  }

  private static void assertConserves(Solver solver) {
    double[] start = solver.maxSteps(0).solve().totals();
    Solution end = solver.solve();
    assertTrue(end.steps() > 1, end::toString);
    assertEquals(1, end.totals()[0] / start[0], 1e-13);
    assertEquals(1, end.totals()[4] / start[4], 1e-13);
  }

  @ParameterizedTest
  @MethodSource("vessels")
  void aClosedVesselKeepsItsMassAndEnergy(Grid grid) {
    assertConserves(solver(closed(PULSE), grid, COMPACT));
    assertConserves(solver(closed(BLAST), grid, LIMITED));
  }

  @ParameterizedTest
  @MethodSource("vessels")
  void gasAtRestStaysAtRest(Grid grid) {
    Solution end = solver(closed(Flow.uniform(new State(1, 0, 0, 0, 1))), grid, COMPACT).solve();
    assertArrayEquals(new double[grid.cellCount()], end.values(Variable.MACH), 1e-13);
  }

  @Test
  void soDoesOneWithPlanesOfSymmetry() {
    assertConserves(solver(closed(PULSE).withBoundary("side", symmetry()), channel(), COMPACT));
  }

  @Test
  void thePapersWallLeaksAndSaysSo() {
    Solver solver = solver(closed(PULSE), cushion(6), COMPACT.withCurvedWalls(false));
    Solution end = solver.solve();
    assertNotEquals(solver.maxSteps(0).solve().totals()[0], end.totals()[0], 1e-7);
    assertWarns(end, "does not keep its mass");
    assertEquals(0, end.flattenedFaces().length);
  }

  @Test
  void thinCellsConserveAndAreCounted() {
    Solver solver = solver(closed(PULSE).withEndTime(0.002), thinLayers(), COMPACT);
    assertConserves(solver);
    Solution start = solver.maxSteps(0).solve();
    assertEquals(2 * 2 * 6 * 6, start.flattenedFaces().length);
    assertWarns(start, "144 of the", "too thin");
    assertEquals(
        0, assertQuiet(solver(closed(PULSE), cushion(6), COMPACT).solve()).flattenedFaces().length);
  }

  @Test
  void theDomainReachesToTheTrueWall() {
    Grid grid = Grids.read("src/test/resources/bodies/ellipsoid.msh.gz");
    Problem problem = closed(Flow.of("rho = 1; p = 1; u = 0; v = 0; w = 0"));
    double body = 4 * Math.PI / 3 * 0.8 * 0.5 * 0.5;
    Solution curved = solver(problem, grid, COMPACT).maxSteps(0).solve();
    Solution flat = solver(problem, grid, COMPACT.withCurvedWalls(false)).maxSteps(0).solve();
    assertEquals(body, 324 - curved.totals()[0], 0.1 * (body - (324 - flat.totals()[0])));
    assertEquals(curved.totals()[0], curved.integral((state, x) -> 1), 1e-10);
  }

  /** Over one short step, by the trapezoidal rule. */
  @ParameterizedTest
  @MethodSource("vessels")
  void theGasLosesTheMomentumThatTheWallsGain(Grid grid) {
    Solver solver = solver(closed(PULSE).withFreeStream(STREAM), grid, COMPACT).timeStep(1e-6);
    Solution before = solver.maxSteps(5).solve();
    Solution after = solver.maxSteps(6).solve();
    String[] walls = grid.boundaryNames().toArray(String[]::new);
    // With this area a coefficient is the force itself.
    double area = 2 / (0.3 * 0.3);
    Vec3 force =
        Vec3.mean(Forces.on(before, area, walls).force(), Forces.on(after, area, walls).force());
    assertTrue(force.length() > 0.01);
    for (int axis = 0; axis < 3; axis++) {
      assertEquals(
          force.get(axis), (before.totals()[1 + axis] - after.totals()[1 + axis]) / 1e-6, 1e-7);
    }
    assertEquals(Forces.on(after, area, walls).force(), Forces.byFlux(after, area, walls).force());
  }

  @Test
  void whatEntersASteadyChannelLeavesItAndNothingCrossesTheWall() {
    Solution run = assertQuiet(solver(BUMP, Grids.bump(12, 3, 4), COMPACT).orders(10).solve());
    assertEquals(0, run.flowThrough("wall")[0], 1e-15);
    assertEquals(0, run.flowThrough("wall")[4], 1e-15);
    for (int v = 0; v < 5; v++) {
      double sum = 0;
      for (String name : run.grid().boundaryNames()) {
        sum += run.flowThrough(name)[v];
      }
      assertEquals(0, sum, 1e-10);
    }
  }

  /** A pressure that rises with z lifts a body by its true volume, at its centroid. */
  @Test
  void buoyancyHasItsForceAndMoment() {
    Grid grid = Grids.read("src/test/resources/bodies/ellipsoid.msh.gz");
    Problem problem =
        closed(Flow.of("rho = 1; p = 1 + 0.1 * z; u = 0; v = 0; w = 0")).withFreeStream(STREAM);
    Forces forces =
        Forces.on(solver(problem, grid, COMPACT).maxSteps(0).solve(), 2 / (0.3 * 0.3), "my body");
    double lift = -0.1 * 4 * Math.PI / 3 * 0.8 * 0.5 * 0.5;
    assertEquals(1, forces.lift() / lift, 2e-3);
    assertEquals(0, forces.moment(Vec3.ZERO, 1).length() / lift, 1e-3);
  }

  @ParameterizedTest
  @MethodSource("vessels")
  void aRestartEqualsTheUnbrokenRunOnAnyNumberOfThreads(Grid grid) {
    Problem problem = closed(BLAST);
    Solver solver = solver(problem, grid, LIMITED).maxSteps(6);
    Path file = folder.resolve("run.vtu");
    Solutions.write(solver.maxSteps(3).solve(), file);
    Solution resumed =
        solver.threads(3).startFrom(Solutions.read(file, problem, grid, LIMITED)).solve();
    assertArrayEquals(solver.solve().values(Variable.PRESSURE), resumed.values(Variable.PRESSURE));
  }

  /** As in thin-aerofoil theory, the normals stand for a ramp that the grid does not have. */
  @Test
  void normalsOfAnotherShapeStillTurnTheFlow() {
    Problem problem =
        Problems.freeStream(STREAM)
            .withOtherBoundaries(farField(STREAM))
            .withBoundary("bottom", slip(p -> new Vec3(0.05, -1, 0)));
    Solution run = solver(problem, Grids.rectangle(0, 1, 0, 1, 8, 8), COMPACT).solve();
    Vec3 velocity = run.at(new Vec3(0.5, 0, 0)).velocity();
    assertEquals(0.05, velocity.y() / velocity.x(), 0.005);
  }
}
