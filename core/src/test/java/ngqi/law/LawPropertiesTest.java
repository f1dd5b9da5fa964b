package ngqi.law;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.Mix;
import ngqi.gas.Fluxes;
import ngqi.gas.Gas;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Limiter;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for a law whichever features meet. The law is Euler's, in each seed's mix. */
class LawPropertiesTest {
  private static final List<String> NAMES = List.of("rho", "mx", "my", "mz", "E");
  private static final String WALL =
      "outside mx = mx - 2*mn*nx; outside my = my - 2*mn*ny; outside mz = mz - 2*mn*nz";

  /** Formulas are slow, so a third of the mixes must do. They still have every preset. */
  static Stream<Mix> anyPreset() {
    return Mix.anyPreset().filter(mix -> mix.seed() % 3 == 0);
  }

  static Stream<Mix> ownPresets() {
    return Mix.ownPresets().filter(mix -> mix.seed() % 3 == 0);
  }

  /** {@code extra} holds more lines. */
  private static Law euler(Mix mix, String extra) {
    Vec3 g = mix.gravity();
    String sources =
        "source mx = rho*(%s); source my = rho*(%s); source mz = rho*(%s); source E = %s + mx*(%1$s) + my*(%2$s) + mz*(%3$s)"
            .formatted(g.x(), g.y(), g.z(), mix.heating());
    return Law.of(
        """
        variables rho, mx, my, mz, E
        gamma = %s; p = (gamma - 1) * (E - (mx^2 + my^2 + mz^2) / (2 * rho))
        mn = mx*nx + my*ny + mz*nz; un = mn / rho
        flux rho = mn; flux E = (E + p) * un
        flux mx = mx*un + p*nx; flux my = my*un + p*ny; flux mz = mz*un + p*nz
        speed = abs(un) + sqrt(gamma * p / rho)
        """
                .formatted(mix.gamma())
            + (mix.heating() > 0 ? sources : "")
            + "\n"
            + extra);
  }

  private static LawProblem closed(Mix mix, String extra) {
    return euler(mix, extra)
        .startingFrom((x, t) -> new Gas(mix.gamma()).conserved(mix.wave(x)))
        .withOtherBoundaries(WALL);
  }

  private static String diffusion(Mix mix) {
    return mix.viscosity() > 0 ? "diffusion E = " + mix.viscosity() : "";
  }

  private static LawSolver solver(Mix mix, LawProblem problem) {
    return LawSolver.of(problem, mix.grid(), mix.scheme()).threads(1).progress(Progress.SILENT);
  }

  @ParameterizedTest
  @MethodSource("anyPreset")
  void eulerAsALawAgreesWithTheBuiltInSolver(Mix mix) {
    // First order interpolates nothing, so it does not matter which variables each would take. In
    // 2D
    // a law's normals lie in the plane, so its dissipation differs.
    boolean flat = mix.grid().dimensions() == 2;
    assertEquals(
        0,
        difference(mix, mix.grid(), Scheme.FANG1.withInterpolation(Interpolation.CONSTANT)),
        flat ? 0.1 : 1e-12);
    if (mix.scheme().limiter() == Limiter.NONE) {
      assertEquals(0, difference(mix, mix.grid(), mix.scheme()), flat ? 0.1 : 0.02);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTwoComeTogetherOnFinerGrids(boolean limited) {
    Scheme scheme = limited ? Scheme.NGQI2_FC_LIMITED : Scheme.NGQI2_FC_COMPACT;
    Mix flat =
        new Mix(
            0,
            scheme,
            Grids.rectangle(0, 1, 0, 1, 4, 4),
            1.4,
            0,
            new Vec3(0.2, -0.1, 0),
            new Vec3(0, -0.3, 0),
            0.5);
    double[] differences =
        IntStream.of(12, 24)
            .mapToObj(
                n ->
                    Grids.rectangle(0, 1, 0, 1, n, n)
                        .withPeriodic("left", "right")
                        .withPeriodic("bottom", "top"))
            .mapToDouble(grid -> difference(flat, grid, flat.scheme()))
            .toArray();

    assertTrue(differences[1] < differences[0] / 4, Arrays.toString(differences));
  }

  /** Between the two pressures, as a fraction of how far the built-in one has moved. */
  private static double difference(Mix mix, Grid grid, Scheme scheme) {
    double[] own =
        LawSolver.of(closed(mix, "").withEndTime(0.02), grid, scheme)
            .timeStep(0.002)
            .solve()
            .values("p");
    Solver builtIn =
        Solver.of(mix.inviscid().closed().withEndTime(0.02), grid, scheme.withFlux(Fluxes.RUSANOV))
            .timeStep(0.002)
            .progress(Progress.SILENT);
    double[] end = builtIn.solve().values(Variable.PRESSURE);
    return distance(own, end)
        / distance(end, builtIn.maxSteps(0).solve().values(Variable.PRESSURE));
  }

  private static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(i -> Math.abs(a[i] - b[i]))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("ownPresets")
  void aUniformStateStaysUniform(Mix mix) {
    Mix plain = mix.undriven();
    String state = "rho = 1.3; mx = 0.4; my = -0.2; mz = 0; E = 3";
    LawSolution s =
        solver(mix, euler(plain, diffusion(mix)).solvedBy(state).withEndTime(0.01))
            .timeStep(0.002)
            .solve();
    for (String name : NAMES) {
      assertEquals(0, s.error(name).max(), 1e-13);
    }
  }

  @ParameterizedTest
  @MethodSource("ownPresets")
  void wallsThatGiveNoFluxKeepTheTotals(Mix mix) {
    LawProblem problem = closed(mix.undriven(), diffusion(mix));
    for (LawSolver solver :
        List.of(
            solver(
                mix,
                problem.withOtherBoundaries(WALL + "; flux rho = 0; flux E = 0").withEndTime(1)),
            solver(mix, problem))) {
      LawSolution start = solver.maxSteps(0).solve();
      LawSolution later = solver.maxSteps(2).solve();
      assertEquals(start.total("rho"), later.total("rho"), 1e-11);
      assertEquals(start.total("E"), later.total("E"), 1e-11);
    }
  }

  @ParameterizedTest
  @MethodSource("ownPresets")
  void aRestartedRunEqualsAnUnbrokenOne(Mix mix, @TempDir Path folder) {
    Path file = folder.resolve("paused.vtu");
    LawProblem steady = closed(mix, diffusion(mix));
    for (LawProblem problem : List.of(steady.withEndTime(1), steady)) {
      LawSolver solver = solver(mix, problem);
      solver.maxSteps(1).solve().write(file);
      LawSolution resumed =
          solver
              .startFrom(LawSolution.read(file, problem, mix.grid(), mix.scheme()))
              .maxSteps(2)
              .solve();
      assertArrayEquals(solver.maxSteps(2).solve().values("p"), resumed.values("p"));
    }
  }

  @Test
  void aSteadyRunThatUsedUpItsStepsGetsThemAgain() {
    LawProblem heat =
        Law.of("variables T; flux T = 0; speed = 0; diffusion T = 1; source T = 1")
            .startingFrom("T = 0")
            .withOtherBoundaries("outside T = 0");
    LawSolver solver =
        LawSolver.of(heat, Grids.rectangle(0, 1, 0, 1, 6, 6), Scheme.NGQI2_FC_COMPACT)
            .maxSteps(2)
            .progress(Progress.SILENT);
    LawSolution first = solver.solve();
    assertTrue(solver.startFrom(first).solve().total("T") > 1.01 * first.total("T"));
  }

  @Test
  void periodicSidesThatTakeAnotherConditionAreNamed() {
    LawProblem heat =
        Law.of("variables T; flux T = 0; speed = 0; diffusion T = 1")
            .startingFrom("T = 1")
            .withOtherBoundaries("outside T = 1");
    Grid linked = Grids.read("src/test/resources/formats/periodic.msh");
    assertTrue(
        LawSolver.of(heat, linked, Scheme.NGQI2_FC_COMPACT)
            .solve()
            .toString()
            .contains("withPeriodic()"));
  }
}
