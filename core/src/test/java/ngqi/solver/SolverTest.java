package ngqi.solver;

import static ngqi.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import ngqi.gas.Fluxes;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress.Phase;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final Grid CUBE = Grids.cube(6);
  private static final Solver STEADY = Solver.of(Problems.steadyCube(), CUBE, Scheme.NGQI2_FC);
  private static final Solver UNSTEADY =
      Solver.of(Problems.vortex(), Grids.centeredCube(6), Scheme.NGQI2_FC);

  @Test
  void aDivergingRunGivesStepPlaceAdviceAndTheLastGoodState() {
    DivergenceException failure = assertThrows(DivergenceException.class, UNSTEADY.cfl(6)::solve);
    Solution lastGood = failure.lastGood();
    for (String word :
        List.of(
            "\"NGQI(2)+FC\" on 750 cells",
            "step " + (lastGood.steps() + 1),
            failure.place().toString(),
            "cfl",
            "NGQI2_FC_LIMITED")) {
      assertTrue(failure.getMessage().contains(word), failure.getMessage());
    }
    assertFalse(lastGood.converged());
    assertTrue(
        IntStream.range(0, CUBE.cellCount()).allMatch(cell -> lastGood.state(cell).isPhysical()));
    assertTrue(Arrays.stream(lastGood.nodeValues(Variable.MACH)).allMatch(Double::isFinite));
  }

  @Test
  void aFluxThatReturnsNanNeverYieldsASolution() {
    Scheme broken =
        Scheme.FANG1.withFlux((left, right, n) -> new double[] {Double.NaN, 0, 0, 0, 0});
    for (Problem problem : List.of(Problems.steadyCube(), Problems.unsteadyCube())) {
      assertThrows(DivergenceException.class, Solver.of(problem, CUBE, broken)::solve);
    }
  }

  @Test
  void aRunThatDoesNotConvergeSaysSo() {
    List<Progress.Status> reports = new ArrayList<>();
    Solution solution = STEADY.maxSteps(3).progress(reports::add).solve();
    assertFalse(solution.converged());
    assertEquals(4, solution.residualHistory().size());
    assertTrue(solution.toString().contains("NOT CONVERGED"));
    assertEquals(Phase.RUNNING, reports.get(0).phase());
    assertEquals(Phase.NOT_CONVERGED, reports.get(reports.size() - 1).phase());
  }

  @Test
  void anInterruptEndsTheRunAndLeavesTheThreadUsable() {
    List<Phase> phases = new ArrayList<>();
    Progress stopper =
        status -> {
          phases.add(status.phase());
          if (status.phase() == Phase.RUNNING) {
            Thread.currentThread().interrupt();
          }
        };
    assertThrows(
        CancellationException.class, UNSTEADY.timeStep(1e-9).threads(3).progress(stopper)::solve);
    assertEquals(List.of(Phase.RUNNING, Phase.ABORTED), phases);
    assertTrue(UNSTEADY.solve().converged());
  }

  @Test
  void aFixedStepLandsOnTheEndAndIsThirdOrderInTime() {
    double[][] densities = new double[3][];
    for (int i = 0; i < 3; i++) {
      Solution solution = UNSTEADY.timeStep(0.01 / (1 << i)).solve();
      assertEquals(50 << i, solution.steps());
      assertEquals(0.5, solution.time());
      densities[i] = solution.values(Variable.DENSITY);
    }
    double[] changes = new double[2];
    Arrays.setAll(
        changes,
        i ->
            IntStream.range(0, densities[i].length)
                .mapToDouble(cell -> Math.abs(densities[i][cell] - densities[i + 1][cell]))
                .sum());
    assertEquals(3, Math.log(changes[0] / changes[1]) / Math.log(2), 0.3);
  }

  @Test
  void snapshotsComeAtTheirTimes() {
    List<Double> times = new ArrayList<>();
    UNSTEADY.snapshots(0.1, solution -> times.add(solution.time())).solve();
    assertArrayEquals(
        new double[] {0, 0.1, 0.2, 0.3, 0.4, 0.5},
        times.stream().mapToDouble(t -> t).toArray(),
        1e-15);
  }

  @Test
  void aPausedRunGoesOnAsIfItHadNot() {
    for (Solver solver :
        List.of(
            UNSTEADY,
            STEADY,
            STEADY.accelerated(true),
            Solver.of(Problems.bump(), Grids.bump(10, 2, 4), Scheme.NGQI2_FC_LIMITED))) {
      Solution whole = solver.solve();
      Solution resumed =
          solver.startFrom(solver.maxSteps(2).progress(Progress.SILENT).solve()).solve();
      assertEquals(whole.steps(), resumed.steps());
      assertArrayEquals(whole.values(Variable.U), resumed.values(Variable.U));
    }
  }

  @Test
  void aToleranceEndsTheRunAtTheFirstResidualBelowIt() {
    List<Residuals> history = STEADY.tolerance(3e-4).solve().residualHistory();
    assertTrue(history.get(history.size() - 1).relative() <= 3e-4);
    assertTrue(history.get(history.size() - 2).relative() > 3e-4);
  }

  @Test
  void theAcceleratedSolverFindsTheSameAnswer() {
    Solver solver = Solver.of(Problems.bump(), Grids.bump(16, 2, 5), Scheme.NGQI2_FC).orders(9);
    Solution fast = solver.accelerated(true).solve();
    assertTrue(fast.converged() && fast.steps() < 20, fast.toString());
    assertArrayEquals(
        solver.solve().values(Variable.PRESSURE), fast.values(Variable.PRESSURE), 1e-8);
  }

  @Test
  void lambdasServeAsFluxBoundaryAndSource() {
    Problem built = Problems.steadyCube();
    Flow exact = built.exact().orElseThrow();
    Problem own =
        built
            .withOtherBoundaries((inside, p, n, t) -> exact.at(p, t))
            .withSource(built.source().orElseThrow()::at);
    Solution expected = Solver.of(built, CUBE, Scheme.NGQI2).solve();
    Solution actual = Solver.of(own, CUBE, Scheme.NGQI2.withFlux(Fluxes.ROE::flux)).solve();
    assertArrayEquals(expected.values(Variable.U), actual.values(Variable.U), 1e-10);
  }

  @Test
  void senselessArgumentsAreRefusedByName() {
    assertRefused(() -> STEADY.threads(0), "threads");
    assertRefused(() -> STEADY.cfl(Double.NaN), "cfl");
    assertRefused(() -> STEADY.timeStep(0.1), "timeStep", "unsteady");
    assertRefused(() -> STEADY.tolerance(6), "tolerance", "1e-6");
    assertRefused(() -> UNSTEADY.tolerance(1e-3), "tolerance", "steady");
    assertRefused(() -> UNSTEADY.orders(3), "orders", "steady");
    assertRefused(() -> Solver.of(Problems.bump(), CUBE, Scheme.FANG1), "[far]");
    assertRefused(() -> Solver.of(Problems.steadyCube(), CUBE, null), "scheme");
    assertRefused(
        () ->
            Solver.of(
                Problems.manufactured("rho = 1 + t; u = 0; v = 0; w = 0; p = 1"),
                CUBE,
                Scheme.FANG1),
        "withEndTime");
    assertRefused(
        Solver.of(
                Problems.manufactured("rho = x - 0.5; u = 0; v = 0; w = 0; p = 1"),
                CUBE,
                Scheme.FANG1)
            ::solve,
        "initial state",
        "positive");
    assertRefused(
        Solver.of(Problems.steadyCube().withSource((p, t) -> new double[2]), CUBE, Scheme.FANG1)
            ::solve,
        "source",
        "5 numbers");
    assertRefused(() -> UNSTEADY.startFrom(STEADY.solve()), "same domain");
    assertRefused(() -> STEADY.solve().at(new Vec3(2, 0, 0)), "outside");
    assertRefused(
        () ->
            Solver.of(Problems.bump(), Grids.bump(8, 2, 3), Scheme.FANG1).solve().error(Variable.U),
        "ENTROPY");
  }
}
