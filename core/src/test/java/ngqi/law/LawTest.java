package ngqi.law;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.grid.internal.files.Pvd;
import ngqi.grid.internal.files.VtuNumbers;
import ngqi.math.Vec3;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LawTest {
  private static final Scheme SCHEME = Scheme.NGQI2_FC_COMPACT;
  private static final Grid RING =
      square(8).withPeriodic("left", "right").withPeriodic("bottom", "top");
  private static final String WATER =
      """
      variables h, hu, hv
      g = 9.81;  un = (hu*nx + hv*ny) / h
      depth = h  # a comment
      flux h = h * un
      flux hu = hu * un + g * h^2 / 2 * nx
      flux hv = hv * un + g * h^2 / 2 * ny
      speed = abs(un) + sqrt(g * h)
      """;
  private static final String HUMP =
      "h = 1 + 0.1 * sin(2*pi*x) * cos(2*pi*y); hu = 0.2 * h; hv = 0";
  private static final LawProblem WAVES = Law.of(WATER).startingFrom(HUMP).withEndTime(0.02);
  private static final Law BURGERS = Law.of("variables u; flux u = u^2 / 2 * nx; speed = u * nx");

  private static Grid square(int n) {
    return Grids.rectangle(0, 1, 0, 1, n, n);
  }

  private static LawSolver solver(LawProblem problem, Grid grid) {
    return LawSolver.of(problem, grid, SCHEME).progress(Progress.SILENT);
  }

  /** The flux correction must see x, and the source's average the state, or the order is 2. */
  @Test
  void aFluxThatVariesInSpaceAndASourceThatSeesTheStateKeepThirdOrder() {
    LawProblem problem =
        Law.of(
                "variables u\n"
                    + "an = (1 + y^2) * nx + exp(x) * ny\n"
                    + "flux u = an * u\n"
                    + "speed = an\n"
                    + "source u = -u^2")
            .manufactured("u = 2 + sin(2*x + y)")
            .withInitial("u = 0");
    Grid[] grids = {square(8), square(16), square(32)};
    LawStudy third = LawStudy.run(problem, SCHEME, solver -> solver.tolerance(1e-9), grids);
    assertTrue(third.converged() && third.fittedOrder("u") > 2.7, third.toString());
    LawStudy second = LawStudy.run(problem, Scheme.NGQI2, grids);
    assertEquals(2, second.fittedOrder("u"), 0.35, second.toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aManufacturedSolutionIsThirdOrderInTime(boolean averages) {
    LawProblem problem =
        Law.of(
                "variables u; flux u = (1 + t) * u^2 / 2 * (nx + ny); speed = (1 + t) * u * (nx +"
                    + " ny)")
            .manufactured("u = 2 + sin(2*x + y - 3*t)")
            .withEndTime(0.1);
    LawStudy study =
        LawStudy.run(problem, SCHEME.withCellAverages(averages), square(6), square(18));
    assertTrue(study.fittedOrder("u") > 2.7, study.toString());
  }

  @Test
  void theFluxIsThatOfTheBuiltInSolverForAWaveOfDensity() {
    String wave = "rho = 1 + 0.2 * sin(2*pi*x)";
    LawProblem own =
        Law.of("variables rho; an = nx + 0.5 * ny; flux rho = an * rho; speed = an")
            .startingFrom(wave)
            .withEndTime(0.02);
    Problem euler =
        Problems.startingFrom(Flow.of(wave + "; u = 1; v = 0.5; w = 0; p = 1")).withEndTime(0.02);
    assertArrayEquals(
        Solver.of(euler, RING, SCHEME).timeStep(0.002).solve().values(Variable.DENSITY),
        solver(own, RING).timeStep(0.002).solve().values("rho"),
        1e-12);
  }

  @Test
  void anOwnNumericalFluxReplacesRusanovs() {
    String law = "variables u; flux u = u * nx; speed = 2\n";
    Function<String, double[]> run =
        text ->
            solver(Law.of(text).startingFrom("u = sin(2*pi*x)").withEndTime(0.1), RING)
                .timeStep(0.002)
                .solve()
                .values("u");
    double[] upwind = run.apply(law + "numerical u = nx > 0 ? left(flux(u)) : right(flux(u))");
    assertArrayEquals(run.apply(law.replace("= 2", "= nx")), upwind, 1e-13);
    assertArrayEquals(
        run.apply(law), run.apply(law + "numerical u = mean(u) * nx - jump(u)"), 1e-13);
    assertNotEquals(run.apply(law)[0], upwind[0], 1e-6);
  }

  @Test
  void totalsStayAndAPauseOrThreadsChangeNothing() {
    LawSolver solver = solver(WAVES, RING).threads(1);
    LawSolution whole = solver.solve();
    assertEquals(solver.maxSteps(0).solve().total("hu"), whole.total("hu"), 1e-14);
    assertEquals(1, whole.total("h"), 1e-4);
    assertArrayEquals(
        whole.values("hv"),
        solver.startFrom(solver.maxSteps(3).solve()).threads(3).solve().values("hv"));
    assertEquals(List.of(), whole.warnings());
  }

  @Test
  void quantitiesAreFormulasOfTheVariables() {
    LawSolution start = solver(WAVES, RING).maxSteps(0).solve();
    assertEquals(0.2, start.values("hu / h")[5], 1e-15);
    assertEquals(0.2, start.at("hu / depth", new Vec3(0.3, 0.3, 0)), 1e-13);
    assertEquals(9.81 * RING.node(3).x(), start.nodeValues("g * x")[3], 1e-14);
    assertTrue(start.toString().contains("NOT FINISHED"));
    LawSolution plane =
        solver(BURGERS.manufactured("u = 1 + x * y"), square(4)).maxSteps(0).solve();
    Vec3 center = plane.grid().cell(7).centroid();
    assertEquals(
        0, plane.gradients("u")[7].minus(new Vec3(center.y(), center.x(), 0)).length(), 1e-12);
  }

  @Test
  void heatDiffusesAtSecondOrderBetweenInsulatedWalls() {
    LawProblem problem =
        Law.of("variables T; flux T = 0; speed = 0; diffusion T = 0.1")
            .solvedBy("T = 1 + exp(-0.2 * pi^2 * t) * cos(pi*x) * cos(pi*y)")
            .withOtherBoundaries("outside T = T")
            .withEndTime(0.05);
    LawStudy study = LawStudy.run(problem, SCHEME, square(6), square(12));
    assertEquals(2, study.fittedOrder("T"), 0.5, study.toString());
    assertEquals(
        solver(problem, square(6)).maxSteps(0).solve().total("T"),
        study.solutions().get(0).total("T"),
        1e-14);
  }

  /** A shock crosses the domain on the way, so it takes the limited preset. */
  @Test
  void aSteadyRunStartsWhereNoWaveMoves() {
    LawProblem problem =
        BURGERS
            .startingFrom("u = 0")
            .withOtherBoundaries("outside u = u")
            .withBoundary("left", "outside u = 1");
    for (int seed = 1; seed <= 5; seed++) {
      LawSolution run =
          Laws.solver(problem, Grids.rectangle(0, 1, 0, 1, 5, 5, seed), Scheme.NGQI2_FC_LIMITED)
              .solve();
      assertTrue(run.converged(), run.toString());
      assertEquals(1, run.at("u", new Vec3(0.9, 0.5, 0)), 1e-3);
    }
  }

  @Test
  void aSlowEquationConvergesBesideAFastOne() {
    LawProblem problem =
        Law.of(
                "variables a, b; flux a = a * nx; flux b = 1e-6 * b * nx; speed = nx; numerical b ="
                    + " mean(flux(b)) - 1e-6 * abs(nx) / 2 * jump(b)")
            .solvedBy("a = 1; b = 1")
            .withInitial("a = 2; b = 2");
    LawSolution run = solver(problem, square(4)).tolerance(1e-4).solve();
    assertTrue(run.converged() && run.error("b").max() < 0.01, run + " " + run.error("b"));
  }

  @Test
  void aStiffSourceShortensTheStepAndEntersTheMatrix() {
    LawProblem problem =
        Law.of("variables u; flux u = u * nx; speed = nx; source u = 2000 * (3 - u)")
            .startingFrom("u = 0");
    assertEquals(3, solver(problem.withEndTime(0.02), RING).solve().values("u")[0], 1e-6);
    assertEquals(3, solver(problem, RING).maxSteps(8).solve().values("u")[0], 1e-4);
  }

  @Test
  void aShockIsReportedAndABreakdownKeepsTheLastState() {
    LawProblem steep = BURGERS.startingFrom("u = sin(2*pi*x)").withEndTime(0.3);
    assertTrue(solver(steep, RING).solve().toString().contains("Warning: u jumps"));
    LawProblem dry = WAVES.withInitial("h = x < 0.5 ? 1 : 1e-6; hu = 0; hv = 0");
    LawSolver.Diverged failure = assertThrows(LawSolver.Diverged.class, solver(dry, RING)::solve);
    assertTrue(failure.getMessage().contains("is not finite in cell"), failure.getMessage());
    assertTrue(Double.isFinite(failure.lastGood().total("h")));
    Scheme firstOrder = Scheme.FANG1.withInterpolation(Interpolation.CONSTANT);
    assertTrue(
        Arrays.stream(LawSolver.of(dry, RING, firstOrder).solve().values("h"))
            .allMatch(h -> h > 0));
  }

  @Test
  void aBoundaryThatLetsWavesInAndAFreeTotalAreReported() {
    LawProblem open = WAVES.withOtherBoundaries("outside h = h");
    assertTrue(solver(open, square(8)).maxSteps(1).solve().toString().contains("A wave comes in"));
    LawProblem fed =
        BURGERS
            .startingFrom("u = 1")
            .withOtherBoundaries("outside u = u")
            .withBoundary("left", "outside u = 1");
    assertEquals(List.of(), solver(fed, square(4)).solve().warnings());
    assertTrue(
        solver(BURGERS.startingFrom("u = 1"), RING).solve().toString().contains("its totals"));
  }

  @Test
  void maxwellsEquationsInSiUnitsAreHyperbolic() {
    Law light =
        Law.of(
            """
            c = 3e8;  variables Ex, Ey, Ez, Bx, By, Bz  # not; variables here
            flux Ex = -c^2 * (ny*Bz - nz*By);  flux Bx = ny*Ez - nz*Ey
            flux Ey = -c^2 * (nz*Bx - nx*Bz);  flux By = nz*Ex - nx*Ez
            flux Ez = -c^2 * (nx*By - ny*Bx);  flux Bz = nx*Ey - ny*Ex
            speed = max(0, c, 1)
            """);
    LawProblem wave =
        light
            .solvedBy("Ey = sin(x - c*t); Bz = Ey / c; Ex = 0; Ez = 0; Bx = 0; By = 0")
            .withEndTime(1e-9);
    assertTrue(solver(wave, Grids.cube(5)).solve().error("Ey").max() < 0.01);
  }

  @Test
  void itReportsProgressAndStops() {
    List<Progress.Phase> phases = new ArrayList<>();
    Progress stop =
        status -> {
          phases.add(status.phase());
          if (status.phase() == Progress.Phase.RUNNING) {
            Thread.currentThread().interrupt();
          }
        };
    assertThrows(CancellationException.class, solver(WAVES, RING).progress(stop)::solve);
    assertEquals(List.of(Progress.Phase.RUNNING, Progress.Phase.ABORTED), phases);
  }

  @Test
  void aSeriesHoldsEachVariableAndTheGrid(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("waves.pvd");
    Grid cube = Grids.cube(4);
    LawProblem waves = WAVES.withOtherBoundaries("outside h = 1");
    LawSolution end =
        solver(waves, cube).snapshots(0.01, LawSolution.series(file.toString())).solve();
    assertEquals(4, Files.readString(file, UTF_8).split("<DataSet", -1).length);
    assertEquals(cube.cellCount(), Grids.read(file).cellCount());
    VtuNumbers numbers = new VtuNumbers(Pvd.lastFrameOr(file), key -> true);
    assertArrayEquals(
        end.values("hu"),
        Arrays.copyOf(numbers.read("CellData/hu", numbers.cellCount()), cube.cellCount()));
    assertArrayEquals(end.nodeValues("h"), numbers.read("PointData/h", cube.nodeCount()));
    assertArrayEquals(end.values("hv"), LawSolution.read(file, waves, cube, SCHEME).values("hv"));
  }

  @Test
  void textAsPeopleSaveItIsTheSameLaw() {
    String pasted =
        "\uFEFF"
            + WATER
                .replace("\n", " \r\n\t")
                .replace("variables", "variables:")
                .replace(" * ", "\u00a0·\u00a0")
                .replace("flux ", "flux\t");
    assertArrayEquals(
        solver(WAVES, RING).maxSteps(2).solve().values("hv"),
        solver(Law.of(pasted).startingFrom(HUMP).withEndTime(0.02), RING)
            .maxSteps(2)
            .solve()
            .values("hv"));
  }
}
