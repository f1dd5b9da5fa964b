package ngqi.law;

import static ngqi.Refusals.assertRefused;
import static ngqi.law.Laws.BURGERS;
import static ngqi.law.Laws.HEAT;
import static ngqi.law.Laws.WALL;
import static ngqi.law.Laws.max;
import static ngqi.law.Laws.ring;
import static ngqi.law.Laws.solver;
import static ngqi.law.Laws.square;
import static ngqi.law.Laws.water;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.output.Solutions;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LawResultsTest {
  private static final Vec3 MIDDLE = new Vec3(0.5, 0.5, 0);

  @ParameterizedTest
  @CsvSource({"1e-4, 0, 1", "1e-14, 0, 1", "1e-9, 1, 1", "1e9, 0, 1", "1e-9, 0, (T > 350)"})
  void eachEquationConvergesOnItsOwnScale(double size, double start, String trigger) {
    LawProblem problem =
        Law.of(
                "variables T, c; flux T = T*nx; flux c = 0; speed = abs(nx); diffusion c = 0.1; numerical c = 0; source c = 0.8 * %s * %s"
                    .formatted(size, trigger))
            .startingFrom("T = 300; c = " + start)
            .withBoundary("left", "outside T = 400; outside c = 0")
            .withBoundary("right", "outside c = 0")
            .withOtherBoundaries("outside T = T");
    LawSolution run = solver(problem, square(6)).solve();
    assertTrue(run.converged(), run.toString());
    assertEquals(1, run.at("c", MIDDLE) / size, 1e-3);
  }

  @Test
  void anEquationThatIsAMillionTimesSlowerConverges() {
    LawProblem problem =
        Law.of(
                "variables a, b; flux a = 0; flux b = 0; speed = 0; diffusion a = 1e3; diffusion b = 1e-3; source b = 8e-3 * a")
            .startingFrom("a = 0; b = 0")
            .withOtherBoundaries("outside a = 1; outside b = 4 * x * (1 - x)");
    LawSolution run = solver(problem, square(6)).maxSteps(40).solve();
    assertTrue(run.converged(), run.toString());
    assertEquals(1, run.at("b", MIDDLE), 1e-4);
  }

  @Test
  void aTinySolutionIsFoundAndSoIsZero() {
    LawProblem faint =
        Law.of(HEAT + "; source T = 8e-12")
            .startingFrom("T = 0")
            .withOtherBoundaries("outside T = 4e-12 * x * (1 - x)");
    assertEquals(1e-12, solver(faint, square(4)).solve().at("T", MIDDLE), 1e-17);
    LawSolution cold =
        solver(HEAT.startingFrom("T = 1").withOtherBoundaries("outside T = 0"), square(4)).solve();
    assertTrue(cold.converged() && max(cold.values("abs(T)")) < 1e-6, cold.toString());
  }

  @Test
  void formulasSeeOnlyTheMiddlePlaneOfA2dGrid() {
    String inPlane = "(z == 0 && nz == 0 && abs(nx^2 + ny^2 - 1) < 1e-12 ? 1 : log(-1))";
    LawProblem problem =
        Law.of(
                "variables u; flux u = u * nx * %1$s; speed = abs(nx) * %1$s; source u = z^2; diffusion u = z^2"
                    .formatted(inPlane))
            .startingFrom((p, t) -> new double[] {1 + p.z()})
            .withOtherBoundaries("outside u = " + inPlane)
            .withExact("u = 1 + z")
            .withEndTime(0.05);
    LawSolution run = solver(problem, square(4), Scheme.NGQI2_FC_LIMITED).solve();
    assertEquals(0, run.error("u").max(), 1e-13);
    assertEquals(0, max(run.values("abs(z)")) + max(run.nodeValues("abs(z)")));
  }

  @Test
  void aFinishedSolutionNeverChanges() {
    double[] level = {1};
    LawProblem problem =
        BURGERS
            .startingFrom((p, t) -> level)
            .withExact((p, t) -> level)
            .withOtherBoundaries("outside u = 1");
    LawSolution run = solver(problem, square(4), Scheme.NGQI2_FC_LIMITED).solve();
    level[0] = Double.NaN;
    assertEquals(0, run.error("u").max());
    assertEquals(1, run.total("u"), 1e-13);
    assertEquals(List.of(), run.warnings());
  }

  @Test
  void aQuantityAndALawMayGoOnOverLines() {
    Law law =
        Law.of("variables a,\r\n  b\r\nflux a = a * nx\r\n  + b * ny\r\nflux b = 0\r\nspeed = 2");
    LawSolution start = solver(law.startingFrom("a = 1\n + 0.3; b = 0.2"), ring(3, 3)).solve();
    assertEquals(1.5, start.values("a\n + b")[0], 1e-15);
    assertRefused(() -> start.values("a\nb"), "line 1", "nothing uses");
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void aRunGoesOnFromItsFileBitForBit(boolean steady, boolean limited, @TempDir Path folder) {
    Scheme scheme = limited ? Scheme.NGQI2_FC_LIMITED : Scheme.NGQI2_FC_COMPACT;
    LawProblem stream =
        water(1, "source hu = -0.1 * hu")
            .startingFrom("h = 1; hu = 3; hv = -0.3")
            .withOtherBoundaries("outside h = 1; outside hu = 3; outside hv = -0.3")
            .withBoundary("bottom", WALL);
    LawProblem problem = steady ? stream : stream.withEndTime(0.04);
    Grid grid = square(5);
    LawSolver solver = solver(problem, grid, scheme);
    LawSolution whole = solver.solve();
    Path file = folder.resolve("stream.vtu");
    solver.maxSteps(3).solve().write(file);
    LawSolution saved = LawSolution.read(file, problem, grid, scheme);
    assertEquals(List.of(3, false), List.of(saved.steps(), saved.converged()));
    LawSolution resumed = solver.startFrom(saved).solve();
    assertTrue(whole.converged() && whole.steps() > 3, whole.toString());
    assertEquals(whole.steps(), resumed.steps());
    assertArrayEquals(whole.residuals(), resumed.residuals());
    assertArrayEquals(whole.values("hv"), resumed.values("hv"));
  }

  @Test
  void aFileOfOtherEquationsIsRefused(@TempDir Path folder) {
    Grid grid = Grids.cube(4);
    Scheme scheme = Scheme.NGQI2_FC_COMPACT;
    LawProblem heat = HEAT.solvedBy("T = 1e-9 * x").withInitial("T = 0");
    Path own = folder.resolve("own.vtu");
    solver(heat, grid).solve().write(own);
    assertTrue(LawSolution.read(own, heat, Grids.read(own), scheme).converged());
    LawSolution other = LawSolution.read(own, HEAT.solvedBy("T = 2e-9 * x"), grid, scheme);
    assertTrue(!other.converged() && other.toString().contains("does not solve"), other.toString());
    assertRefused(
        () -> LawSolution.read(own, BURGERS.solvedBy("u = 1"), grid, scheme), "other variables");
    assertRefused(() -> LawSolution.read(own, heat, Grids.cube(5), scheme), "another grid");
    assertRefused(
        () -> Solutions.read(own, Problems.steadyCube(), grid, scheme), "LawSolution.read");
    Path gas = folder.resolve("gas.vtu");
    Solutions.write(
        Solver.of(Problems.steadyCube(), grid, scheme)
            .progress(Progress.SILENT)
            .maxSteps(0)
            .solve(),
        gas);
    assertRefused(() -> LawSolution.read(gas, heat, grid, scheme), "Solutions.read");
  }
}
