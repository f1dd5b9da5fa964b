package ngqi.law;

import static ngqi.law.Laws.BURGERS;
import static ngqi.law.Laws.max;
import static ngqi.law.Laws.ring;
import static ngqi.law.Laws.solver;
import static ngqi.law.Laws.square;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.problem.Source;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import ngqi.solver.internal.driver.Driver;
import ngqi.solver.internal.driver.March;
import ngqi.solver.internal.driver.Model;
import ngqi.solver.internal.driver.Reporter;
import ngqi.solver.internal.driver.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A time step keeps to the CFL limit throughout, and resolves what changes with time. */
class LawStepsTest {
  private static final Scheme FIRST_ORDER = Scheme.FANG1.withInterpolation(Interpolation.CONSTANT);
  private static final Grid TINY = ring(3, 3);

  @Test
  void trafficThatStartsWithNoWavesQueuesAtABottleneck() {
    LawProblem road =
        Law.of("variables q; vm = x < 0.5 ? 1 : 0.5; flux q = vm*q*(1-q)*nx; speed = vm*(1-2*q)*nx")
            .startingFrom("q = 0.5")
            .withOtherBoundaries("outside q = q")
            .withEndTime(1);
    LawSolution run = solver(road, Grids.rectangle(0, 1, 0, 0.04, 50, 2), FIRST_ORDER).solve();
    assertEquals(0.625, run.total("q") / 0.04, 1e-6);
    assertEquals((1 + Math.sqrt(0.5)) / 2, run.at("q", new Vec3(0.35, 0.02, 0)), 1e-3);
  }

  @Test
  void anInflowIntoRestDoesNotOvershoot() {
    LawProblem problem =
        BURGERS
            .startingFrom("u = 0")
            .withOtherBoundaries("outside u = u")
            .withBoundary("left", "outside u = min(1, 50 * t)")
            .withEndTime(1);
    LawSolution run = solver(problem, Grids.rectangle(0, 1, 0, 0.05, 40, 2), FIRST_ORDER).solve();
    assertEquals(1, max(run.values("u")), 1e-6);
    assertEquals(0.5 * (1 - 2.0 / 3 / 50), run.total("u") / 0.05, 0.01);
  }

  @Test
  void aTideThatStartsAtRestIsThirdOrder() {
    LawProblem tide =
        Law.of("variables u; a = 0.3*sin(pi*t/2); flux u = u*a*nx; speed = abs(a*nx)")
            .solvedBy("u = sin(2*pi*(x - 0.6*(1-cos(pi*t/2))/pi))")
            .withEndTime(4);
    Scheme nine = Scheme.NGQI2_FC_COMPACT;
    LawStudy study =
        LawStudy.run(tide, nine.withStages(3), run -> run.threads(1), ring(20, 1), ring(40, 1));
    assertEquals(3, study.fittedOrder("u"), 0.3, study.toString());
    for (Grid grid : List.of(ring(20, 1), ring(40, 1))) {
      double three = solver(tide, grid, nine.withStages(3)).solve().error("u").l1();
      assertTrue(solver(tide, grid, nine).solve().error("u").l1() < 1.02 * three);
    }
  }

  @Test
  void aShortPulseAtABoundaryComesIn() {
    LawProblem problem =
        BURGERS
            .startingFrom("u = 0")
            .withOtherBoundaries("outside u = u")
            .withBoundary("left", "flux u = -(0.51 < t < 0.52)")
            .withEndTime(1);
    assertEquals(0.01, solver(problem, square(3), FIRST_ORDER).solve().total("u"), 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "source a = b; source b = -a | a = cos(t); b = -sin(t) | 62.83",
        "source a = a; source b = 1 - b^2 | a = exp(t); b = tanh(t) | 40",
        "source a = 90 * cos(90 * t); source b = 0 | a = 2 + sin(90 * t); b = 1 | 1",
        "source a = exp(-((t - 0.33) / 0.002)^2) / 0.002 / sqrt(pi); source b = 0 | a = 1 + erf((t"
            + " - 0.33) / 0.002) / 2; b = 0 | 1"
      })
  void aLawsSourceIsResolved(String sources, String exact, double end) {
    LawProblem problem =
        Law.of("variables a, b; flux a = 0; flux b = 0; speed = 0\n" + sources)
            .startingFrom(exact)
            .withExact(exact)
            .withEndTime(end);
    LawSolution run = solver(problem, TINY, FIRST_ORDER).solve();
    assertEquals(0, run.error("a").max() / run.values("a")[0], 5e-4, run.toString());
    assertEquals(0, run.error("b").max(), 5e-4);
  }

  @Test
  void aSolutionThatBlowsUpEndsTheRunThen() {
    LawProblem problem =
        Law.of("variables u; flux u = 0; speed = 0; source u = u^2")
            .startingFrom("u = 1")
            .withEndTime(2);
    LawSolver solver = solver(problem, TINY, FIRST_ORDER).maxSteps(5000);
    assertEquals(1, assertThrows(LawSolver.Diverged.class, solver::solve).lastGood().time(), 1e-3);
  }

  @Test
  void aStepAllocatesNothingEvenIfItIsRepeated() {
    LawProblem problem =
        Law.of(
                "variables u; a = sin(9 * t)^2; flux u = a * u * nx; speed = a * abs(nx); diffusion"
                    + " u = 1e-6; source u = -t * u")
            .startingFrom("u = 1")
            .withOtherBoundaries("outside u = nx < 0 ? t : u; flux u = 0.1 * u * a")
            .withEndTime(50);
    Grid grid = square(3);
    Scheme scheme = Scheme.NGQI2_FC_LIMITED;
    Model model =
        new Model(
            LawEquations.of(problem, grid, scheme, problem.initialState(grid)),
            scheme,
            new Workers(1));
    March march =
        Driver.march(model, new Settings<>("", 50, scheme), new Reporter("", Progress.SILENT));
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // The JVM itself allocates now and then, as it loads and compiles.
    for (int round = 0; round < 5; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int step = 0; step < 40; step++) {
        march.step(Double.POSITIVE_INFINITY);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertEquals(0, least);
  }

  private static Solver gas(Problem problem) {
    return Solver.of(problem, TINY, Scheme.NGQI2_FC_COMPACT).threads(1).progress(Progress.SILENT);
  }

  private static Problem atRest(double end) {
    return Problems.startingFrom(Flow.of("rho = 1; u = 0; v = 0; w = 0; p = 1")).withEndTime(end);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05})
  void aSparkInAGasAddsItsEnergy(double start) {
    Source spark = (x, t) -> new double[] {0, 0, 0, 0, t >= start && t < start + 1e-4 ? 1000 : 0};
    Solver given = gas(atRest(0.06).withSource(spark));
    Solution whole = given.solve();
    assertEquals(2.6, whole.totals()[4], 1e-4);
    assertArrayEquals(whole.totals(), given.startFrom(given.maxSteps(5).solve()).solve().totals());
    Problem ofState = atRest(0.06).withStateSource((state, x, t) -> spark.at(x, t));
    assertEquals(2.6, gas(ofState).solve().totals()[4], 1e-4);
  }

  @Test
  void aGasFollowsAFastSourceOfItsState() {
    Problem moving = atRest(0.1).withInitial(Flow.of("rho = 1; u = 0.1; v = 0; w = 0; p = 1"));
    Problem turning =
        moving.withStateSource(
            (s, x, t) -> new double[] {0, 300 * s.velocity().y(), -300 * s.velocity().x(), 0, 0});
    assertEquals(0.1 * Math.sin(-30), gas(turning).solve().state(0).velocity().y(), 2e-4);
    Problem braking =
        moving.withStateSource((s, x, t) -> new double[] {0, -2000 * s.velocity().x(), 0, 0, 0});
    assertEquals(0, gas(braking).solve().state(0).velocity().x(), 1e-9);
  }

  @Test
  void aSlowSourceOrRandomNumbersLeaveTheStepsAlone() {
    int steps = gas(atRest(0.3)).cfl(0.95).solve().steps();
    Random random = new Random(1);
    List<Source> sources =
        List.of(
            (x, t) -> new double[] {0, 1e-3 * Math.sin(t), 1e-3 * t * t * t, 0, 0},
            (x, t) -> new double[] {0, 1e-3 * random.nextGaussian(), 0, 0, 0});
    for (Source source : sources) {
      Solver solver = gas(atRest(0.3).withSource(source));
      assertEquals(steps, solver.cfl(0.95).solve().steps());
      assertTrue(solver.solve().steps() <= steps);
    }
  }
}
