package ngqi.output;

import static ngqi.Warned.assertQuiet;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ngqi.gas.Fluxes;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.grid.internal.files.VtuNumbers;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Limiter;
import ngqi.scheme.Scheme;
import ngqi.scheme.Stencil;
import ngqi.solver.Progress;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import ngqi.solver.internal.driver.Checkpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pins what restart files hold by name or by hash. A release wrote the files: never renew them. */
class ReleasedRestartsTest {
  private static final Scheme SCHEME = Scheme.NGQI2_FC_LIMITED;

  /** The preset as it was when the files were written. */
  private static final Scheme THEN =
      SCHEME.withCurvedWalls(false).withDistanceWeighting(0).withJumpShrink(0.6);

  private static final State STREAM = State.freeStream(4, 0, 0);
  private static final Problem STEADY =
      Problems.freeStream(STREAM)
          .withBoundary("wall", BoundaryConditions.curvedSlip())
          .withBoundary("far", BoundaryConditions.farField(STREAM));

  @TempDir Path folder;

  private static Path released(String name) throws URISyntaxException {
    return Path.of(
        ReleasedRestartsTest.class.getResource("/restart/format-1-" + name + ".vtu").toURI());
  }

  private static Solution read(Path file, Problem problem, Scheme scheme) {
    return Solutions.read(file, problem, Grids.read(file), scheme);
  }

  private static Solver goingOn(Solution saved) {
    return Solver.of(saved.problem(), saved.grid(), saved.scheme())
        .progress(Progress.SILENT)
        .startFrom(saved);
  }

  private static List<String> arrayNames(Path file) throws IOException {
    return Pattern.compile("ngqi_\\w+")
        .matcher(Files.readString(file))
        .results()
        .map(name -> name.group())
        .toList();
  }

  @Test
  void aSteadyRunKeepsItsLimiterItsCflNumbersAndItsCount() throws URISyntaxException {
    Solution next =
        goingOn(read(released("shock"), STEADY, THEN.withJumpShrink(SCHEME.jumpShrink())))
            .maxSteps(4)
            .solve();
    assertEquals(0.027815589723251488, next.residualHistory().get(3).relative(), 1e-9);
    // What the release found without a pause, with another preconditioner.
    assertEquals(0.013096261580961324, next.residualHistory().get(4).relative(), 0.004);
    assertEquals(4, next.steps());
  }

  @Test
  void anUnsteadyRunKeepsItsCellAverages() throws URISyntaxException {
    Solution saved = read(released("averages"), STEADY.withEndTime(1), THEN);
    assertEquals(14.844064672984233, goingOn(saved).maxSteps(5).solve().totals()[4], 1e-13);
  }

  @Test
  void aSteadyRunGoesOnWithTodaysPreset() throws URISyntaxException {
    assertTrue(goingOn(read(released("shock"), STEADY, SCHEME)).solve().converged());
  }

  @Test
  void aConvergedRunStaysConvergedAndKeepsItsForce() throws URISyntaxException {
    Problem bump = Problems.bump().withBoundary("wall", BoundaryConditions.curvedSlip());
    Solution saved = assertQuiet(read(released("converged"), bump, Scheme.NGQI2_FC_COMPACT));
    assertEquals(0.017173158399166832, Forces.on(saved, 1, "wall").drag(), 1e-12);
    Solver today = Solver.of(bump, saved.grid(), Scheme.NGQI2_FC_COMPACT).progress(Progress.SILENT);
    assertArrayEquals(
        today.orders(9).solve().values(Variable.PRESSURE),
        today.startFrom(saved).solve().values(Variable.PRESSURE),
        1e-6);
  }

  /** A wall cell takes the average that its point value has over the curved cell. */
  @Test
  void averagesOverFlatCellsAreConverted() throws URISyntaxException {
    Solution saved = read(released("averages"), STEADY.withEndTime(1), SCHEME);
    Solution start = goingOn(saved).maxSteps(saved.steps()).solve();
    Grid grid = saved.grid();
    double[] flat = averages(saved);
    double[] curved = averages(start);
    double[] fresh =
        averages(
            Solver.of(
                    saved
                        .problem()
                        .withInitial((x, t) -> saved.state(grid.locate(x).orElseThrow())),
                    grid,
                    SCHEME)
                .progress(Progress.SILENT)
                .maxSteps(0)
                .solve());
    Set<Integer> onWall =
        Arrays.stream(grid.boundaryFaces("wall"))
            .mapToObj(face -> grid.face(face).left())
            .collect(Collectors.toSet());
    for (int i = 0; i < flat.length; i++) {
      assertEquals(onWall.contains(i / 5) ? fresh[i] : flat[i], curved[i], 1e-12);
    }
    assertFalse(Arrays.equals(flat, curved));
    assertArrayEquals(saved.values(Variable.PRESSURE), start.values(Variable.PRESSURE));
    assertArrayEquals(saved.totals(), start.totals(), 1e-12);
    assertTrue(goingOn(saved).solve().converged());
  }

  @Test
  void formatThreeKeepsItsAveragesOverCurvedCells() throws URISyntaxException {
    Problem vessel =
        Problems.startingFrom(Flow.uniform(STREAM))
            .withOtherBoundaries(BoundaryConditions.curvedSlip())
            .withEndTime(0.1);
    Solution saved =
        read(
            Path.of(getClass().getResource("/restart/format-3.vtu").toURI()),
            vessel,
            Scheme.NGQI2_FC_COMPACT);
    assertEquals(0.022264182880741282, saved.time());
    assertArrayEquals(averages(saved), averages(goingOn(saved).maxSteps(saved.steps()).solve()));
    assertEquals(1.5, goingOn(saved).solve().totals()[4], 1e-14);
  }

  private static double[] averages(Solution solution) {
    return SolutionAccess.contentOf(solution).checkpoint().extra(Checkpoint.Extra.AVERAGES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shock", "averages"})
  void everyArrayIsReadAndWrittenUnderItsName(String name) throws IOException, URISyntaxException {
    Path again = folder.resolve("again.vtu");
    Solutions.write(
        read(released(name), name.equals("shock") ? STEADY : STEADY.withEndTime(1), SCHEME), again);
    assertEquals(arrayNames(released(name)), arrayNames(again));
    VtuNumbers before = new VtuNumbers(released(name), key -> true);
    VtuNumbers after = new VtuNumbers(again, key -> true);
    Map.of("conserved", 5, "limits", 2, "shock_switch", 1, "cell_cfl", 1, "averages", 5)
        .forEach(
            (array, width) -> {
              String key = "CellData/ngqi_" + array;
              if (before.has(key)) {
                long count = width * before.cellCount();
                assertArrayEquals(before.read(key, count), after.read(key, count), key);
              }
            });
  }

  /** A steady run goes on only under the hash of its scheme's name, so no name may change. */
  @Test
  void schemesKeepTheirHashes() {
    Scheme everySwitch =
        Scheme.FANG1
            .withStencil(Stencil.BASIC)
            .withSourceCorrection(true)
            .withMassIterations(1)
            .withFlux(Fluxes.HLLC)
            .withDissipation(0.5)
            .withDistanceWeighting(1)
            .withLimiter(Limiter.R3)
            .withLimiterThreshold(0.1)
            .withFallBack(true)
            .withCellAverages(true)
            .withSealedWalls(true)
            .withFitGuard(true)
            .withShockSwitch(true)
            .withJumpShrink(0.3);
    assertEquals(
        List.of(
            1965400071,
            1965400085,
            1307750023,
            1307750039,
            1680575261,
            20618011,
            1780918359,
            385043483),
        Stream.of(
                Scheme.FANG1,
                Scheme.FANG2,
                Scheme.NGQI1,
                Scheme.NGQI2,
                Scheme.NGQI2_FC,
                Scheme.NGQI2_FC_COMPACT,
                SCHEME,
                everySwitch)
            .map(this::hashInFile)
            .toList());
  }

  private int hashInFile(Scheme scheme) {
    Path file = folder.resolve("start.vtu");
    Solver solver = Solver.of(Problems.steadyCube(), Grids.cube(4), scheme);
    Solutions.write(solver.maxSteps(0).progress(Progress.SILENT).solve(), file);
    return (int) new VtuNumbers(file, key -> true).read("FieldData/ngqi_scheme", 1)[0];
  }
}
