package ngqi.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;
import ngqi.grid.Grids;
import ngqi.grid.internal.files.AtomicFile;
import ngqi.grid.internal.files.VtuWriter;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Limiter;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Residuals;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestartTest {
  private static final Scheme SCHEME = Scheme.NGQI2_FC;
  private static final Grid CUBE = Grids.cube(5);

  @TempDir Path folder;

  private Path written(Solution solution) {
    Path file = folder.resolve("run.vtu");
    Solutions.write(solution, file);
    return file;
  }

  private Path writtenStart() {
    return written(quiet(Problems.steadyCube(), CUBE, SCHEME).maxSteps(1).solve());
  }

  private static void assertRefused(
      Class<? extends RuntimeException> type, String words, Path file, Grid grid) {
    String message =
        assertThrows(type, () -> Solutions.read(file, Problems.steadyCube(), grid, SCHEME))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  private void assertPauseChangesNothing(Problem problem, Grid grid) {
    for (Scheme scheme : List.of(SCHEME, Scheme.NGQI2_FC_COMPACT, Scheme.NGQI2_FC_LIMITED)) {
      Solution whole = quiet(problem, grid, scheme).maxSteps(40).solve();
      Path file = written(quiet(problem, grid, scheme).maxSteps(3).solve());
      // The file alone must do, as on another day.
      Grid fromFile = Grids.read(file);
      Solution paused = Solutions.read(file, problem, fromFile, scheme);
      assertFalse(paused.converged());
      Solution resumed = quiet(problem, fromFile, scheme).maxSteps(40).startFrom(paused).solve();
      assertEquals(whole.steps(), resumed.steps());
      assertEquals(whole.time(), resumed.time());
      assertArrayEquals(conserved(whole), conserved(resumed));
      assertEquals(relative(whole), relative(resumed));
      assertEquals(
          whole.converged(), Solutions.read(written(resumed), problem, grid, scheme).converged());
    }
  }

  private static Solver quiet(Problem problem, Grid grid, Scheme scheme) {
    return Solver.of(problem, grid, scheme).threads(1).progress(Progress.SILENT);
  }

  private static double[] conserved(Solution solution) {
    return SolutionAccess.contentOf(solution).checkpoint().conserved();
  }

  private static List<Double> relative(Solution solution) {
    return solution.residualHistory().stream().map(Residuals::relative).toList();
  }

  @Test
  void aContinuedSteadyRunEqualsTheUninterruptedOne() {
    assertPauseChangesNothing(Problems.bump(), Grids.bump(12, 3, 4));
  }

  @Test
  void aContinuedUnsteadyRunEqualsTheUninterruptedOne() {
    assertPauseChangesNothing(Problems.unsteadyCube().withEndTime(0.3), CUBE);
  }

  @Test
  void aRunWithShocksGoesOnFromEveryIteration() {
    State stream = State.freeStream(4, 0, 0);
    Problem problem =
        Problems.freeStream(stream)
            .withBoundary("wall", BoundaryConditions.curvedSlip())
            .withBoundary("far", BoundaryConditions.farField(stream));
    Grid grid = Grids.curvedWall(6);
    Solver solver = quiet(problem, grid, Scheme.NGQI2_FC_LIMITED).orders(8);
    Solution whole = solver.solve();
    Solution hopping = solver.maxSteps(0).solve();
    for (int step = 1; step <= whole.steps(); step++) {
      Solution saved = Solutions.read(written(hopping), problem, grid, Scheme.NGQI2_FC_LIMITED);
      hopping = solver.startFrom(saved).maxSteps(step).solve();
    }
    assertTrue(whole.converged());
    // The file's frozen limiter would give its residual again under any other.
    Scheme other = Scheme.NGQI2_FC_LIMITED.withLimiter(Limiter.R3);
    Solution misread = Solutions.read(written(whole), problem, grid, other);
    assertFalse(quiet(problem, grid, other).startFrom(misread).maxSteps(0).solve().converged());
    assertEquals(relative(whole), relative(hopping));
    assertArrayEquals(conserved(whole), conserved(hopping));
  }

  /** Release 0.1.0 wrote the file, with point values and no averages. */
  @Test
  void anUnsteadyRunOfFormatOneGoesOnAndThenConserves() throws URISyntaxException {
    Path file = Path.of(getClass().getResource("/restart/format-1-unsteady.vtu").toURI());
    Problem problem =
        Problems.startingFrom((p, t) -> new State(1, 0, 0, 0, p.x() < 0.5 ? 10 : 1))
            .withOtherBoundaries(BoundaryConditions.slip())
            .withEndTime(0.1);
    Grid grid = Grids.read(file);
    Solution saved = Solutions.read(file, problem, grid, Scheme.NGQI2_FC_LIMITED);
    assertEquals(10, saved.steps());
    assertEquals(0.04249143784262864, saved.time());
    assertEquals(
        1.5707474182287302, Arrays.stream(saved.values(Variable.DENSITY)).max().orElseThrow());
    Solution end = quiet(problem, grid, Scheme.NGQI2_FC_LIMITED).startFrom(saved).solve();
    assertTrue(end.converged());
    assertEquals(1, end.totals()[4] / saved.totals()[4], 1e-12);
  }

  @Test
  void aSteadyStateStartsAnUnsteadyRunAtTimeZero() {
    Solution read = Solutions.read(writtenStart(), Problems.unsteadyCube(), CUBE, SCHEME);
    assertEquals(List.of(0, 0.0, false), List.of(read.steps(), read.time(), read.converged()));
  }

  @Test
  void anotherGridIsRefusedEvenWithTheSameCounts() {
    Path file = writtenStart();
    for (Grid other : List.of(Grids.cube(4), Grids.cube(5, 2), CUBE.mapped(p -> p.times(1.0001)))) {
      assertRefused(IllegalArgumentException.class, "another grid", file, other);
    }
  }

  @Test
  void cellsAreMatchedByPlaceAndNotByNumber() {
    Grid box =
        Grids.cube(4)
            .mapped(
                p ->
                    new Vec3(Math.rint(3 * p.x()), Math.rint(3 * p.y()), Math.rint(3 * p.z()))
                        .times(0.25));
    Solution original = quiet(Problems.steadyCube(), box, Scheme.FANG1).maxSteps(0).solve();
    // A nudge far below the tolerance breaks the ties that decide the numbering.
    Grid nudged = box.mapped(p -> new Vec3(p.x(), p.y(), p.z() * (1 + 1e-12)));
    Solution read = Solutions.read(written(original), Problems.steadyCube(), nudged, Scheme.FANG1);
    int moved = 0;
    for (int cell = 0; cell < nudged.cellCount(); cell++) {
      int was = box.locate(nudged.cell(cell).centroid()).orElseThrow();
      assertEquals(original.state(was), read.state(cell));
      moved += was == cell ? 0 : 1;
    }
    assertTrue(moved > 0);
  }

  @Test
  void whatIsNoRestartIsRefused() throws IOException {
    Path file = writtenStart();
    String text = Files.readString(file);
    Files.writeString(file, text.substring(0, text.length() / 2));
    assertRefused(GridFormatException.class, "truncated", file, CUBE);
    char[] flipped = text.toCharArray();
    flipped[text.indexOf("ngqi_conserved") + 2000] ^= 1;
    Files.writeString(file, new String(flipped));
    assertRefused(GridFormatException.class, "damaged", file, CUBE);
    assertRefused(GridFormatException.class, "no such file", folder.resolve("none.vtu"), CUBE);

    VtuWriter writer = new VtuWriter(CUBE);
    AtomicFile.write(file, writer::writeTo);
    assertRefused(IllegalArgumentException.class, "no restart", file, CUBE);
    writer.addNumbers("ngqi_format", 4);
    AtomicFile.write(file, writer::writeTo);
    assertRefused(IllegalArgumentException.class, "newer release", file, CUBE);
  }

  /** Release 0.1.0 wrote the file. It must never be written again. */
  @Test
  void formatOneStillOpensAndGoesOn() throws URISyntaxException {
    Path file = Path.of(getClass().getResource("/restart/format-1.vtu").toURI());
    State stream = State.freeStream(0.3, 0, 0);
    Problem problem =
        Problems.freeStream(stream)
            .withBoundary("wall", BoundaryConditions.slip())
            .withBoundary("far", BoundaryConditions.farField(stream));
    Grid grid = Grids.read(file);
    Solution saved = Solutions.read(file, problem, grid, Scheme.FANG1);
    assertEquals(List.of(162, 5), List.of(grid.cellCount(), saved.steps()));
    assertEquals(0.01569494058876773, saved.residualHistory().get(5).relative());
    assertEquals(8.442799621952378E-5, Arrays.stream(saved.limiterFactors()).min().orElseThrow());
    double[] density = saved.values(Variable.DENSITY);
    int densest = grid.locate(new Vec3(-0.3656, -0.3334, 0.4466)).orElseThrow();
    assertEquals(1.0171795127207588, density[densest]);
    assertEquals(density[densest], Arrays.stream(density).max().orElseThrow());
    assertTrue(quiet(problem, grid, Scheme.FANG1).startFrom(saved).solve().converged());
  }
}
