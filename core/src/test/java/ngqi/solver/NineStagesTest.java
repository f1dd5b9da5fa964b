package ngqi.solver;

import static ngqi.problem.BoundaryConditions.dirichlet;
import static ngqi.problem.BoundaryConditions.slip;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import ngqi.gas.Fluxes;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.BoundaryCondition;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The presets' long time steps give what short ones give, for half the work. */
class NineStagesTest {
  private static final Scheme COMPACT = Scheme.NGQI2_FC_COMPACT;
  private static final Scheme LIMITED = Scheme.NGQI2_FC_LIMITED;
  private static final Grid CUBE = Grids.centeredCube(6);
  private static final State REST = new State(1.4, 0, 0, 0, 1);
  private static final Problem BOX =
      Problems.startingFrom((p, t) -> REST).withOtherBoundaries(slip());

  private static Solver solver(Problem problem, Grid grid, Scheme scheme) {
    return Solver.of(problem, grid, scheme).threads(1).progress(Progress.SILENT);
  }

  /** The step at CFL 1. */
  private static double stableStep(Grid grid) {
    return solver(BOX.withEndTime(1e3), grid, COMPACT).cfl(1).maxSteps(1).solve().time();
  }

  @ParameterizedTest
  @CsvSource({"0.95, 3", "1, 3", "1.4, 4", "2, 4", "2.1, 9", "5.7, 9"})
  void aStepTakesTheFewestStagesThatKeepItStable(double cfl, int stages) {
    AtomicInteger calls = new AtomicInteger();
    Scheme counting =
        COMPACT.withFlux(
            (left, right, normal) -> {
              calls.incrementAndGet();
              return Fluxes.ROE.flux(left, right, normal);
            });
    Solver solver = solver(BOX.withEndTime(1e3), CUBE, counting);
    for (Solver each : List.of(solver.cfl(cfl), solver.timeStep(cfl * stableStep(CUBE)))) {
      calls.set(0);
      each.maxSteps(1).solve();
      int forOne = calls.getAndSet(0);
      assertEquals(2 * cfl, each.maxSteps(2).solve().time() / stableStep(CUBE), 1e-9);
      assertEquals(stages * CUBE.faceCount(), calls.get() - forOne);
    }
  }

  /** A uniform gas that is pushed and slowed has u' = cos t − u, whatever the grid. */
  @ParameterizedTest
  @ValueSource(doubles = {1.9, 5.7})
  void bothMethodsAreThirdOrderInTime(double cfl) {
    Problem pushed =
        Problems.startingFrom((p, t) -> new State(1, 0, 0, 0, 100))
            .withSource((p, t) -> new double[] {0, Math.cos(t), 0, 0, 0})
            .withStateSource((s, p, t) -> new double[] {0, -s.u(), 0, 0, 0})
            .withEndTime(1);
    double[] errors = new double[2];
    for (int i = 0; i < 2; i++) {
      // The grid shrinks with the step, so that both runs take the same method.
      double step = 0.1 / (1 + i);
      Grid unit = Grids.periodicCube(7);
      double stable = solver(pushed, unit, COMPACT).cfl(1).maxSteps(1).solve().time();
      Grid grid = Grids.periodicCube(7).mapped(p -> p.times(step / (cfl * stable)));
      errors[i] =
          solver(pushed, grid, COMPACT).timeStep(step).solve().state(0).u()
              - (Math.cos(1) + Math.sin(1) - Math.exp(-1)) / 2;
    }
    assertEquals(3, Math.log(errors[0] / errors[1]) / Math.log(2), 0.1);
  }

  @Test
  void theErrorIsThatOfThreeStagesInASixthOfTheSteps() {
    for (Scheme scheme : List.of(COMPACT, LIMITED)) {
      for (Problem problem :
          List.of(
              Problems.vortex(),
              Problems.unsteadyCube(),
              Problems.vortex().withViscosity(0.02, 0.72))) {
        Grid grid = problem.name().contains("vortex") ? CUBE : Grids.cube(6);
        Solution nine = solver(problem, grid, scheme).solve();
        Solution three = solver(problem, grid, scheme.withStages(3)).solve();
        assertEquals(
            1, nine.error(Variable.U).l1() / three.error(Variable.U).l1(), 0.02, "" + nine);
        assertEquals(three.steps() / 6.0, nine.steps(), 1.5, "" + nine);
      }
    }
  }

  @Test
  void aShortStepIsThePapers() {
    assertArrayEquals(
        solver(Problems.vortex(), CUBE, LIMITED.withStages(3)).solve().values(Variable.U),
        solver(Problems.vortex(), CUBE, LIMITED).cfl(0.95).solve().values(Variable.U));
  }

  /** With compact support, so that only a sample within it can see it. */
  private static DoubleUnaryOperator pulse(double start, double width) {
    return t ->
        t > start && t < start + width ? Math.pow(Math.sin(Math.PI * (t - start) / width), 2) : 0;
  }

  /** The pulse is a thousandth of a steady source, and lasts for a third of a long step. */
  @ParameterizedTest
  @ValueSource(doubles = {11.5, 12.4, 13.3, 14.2, 15.1, 16})
  void aWeakShortPulseOfASourceIsDelivered(double start) {
    double unit = stableStep(CUBE);
    DoubleUnaryOperator pulse = pulse(start * unit, 2 * unit);
    Problem heated =
        BOX.withSource((p, t) -> new double[] {0, 0, 0, 0, 0.01 + 1e-5 * pulse.applyAsDouble(t)})
            .withEndTime(40 * unit);
    Solution run = solver(heated, CUBE, COMPACT).solve();
    double gained = run.totals()[4] / CUBE.volume() - 2.5 - 0.01 * run.time();
    assertEquals(1, gained / (1e-5 * unit), 0.02);
    assertTrue(run.steps() < 16, "" + run);
  }

  @ParameterizedTest
  @CsvSource({"11.5, false", "13, true", "14.5, false", "16, true"})
  void aWeakShortPulseAtABoundaryComesIn(double start, boolean asLambda) {
    Grid tube = Grids.tube(12, 2).withBoundary("left", (p, n) -> n.x() < -0.9);
    double unit = stableStep(tube);
    DoubleUnaryOperator pulse = pulse(start * unit, 3 * unit);
    Flow outside = (p, t) -> new State(1.4, 1e-4 * pulse.applyAsDouble(t), 0, 0, 1);
    BoundaryCondition left = asLambda ? (inside, p, n, t) -> outside.at(p, t) : dirichlet(outside);
    Problem problem = BOX.withBoundary("left", left).withEndTime(40 * unit);
    Solver solver = solver(problem, tube, COMPACT);
    Solution run = solver.solve();
    Solution fine = solver.cfl(0.2).solve();
    double before = solver.maxSteps(0).solve().totals()[0];
    assertEquals(1, (run.totals()[0] - before) / (fine.totals()[0] - before), 0.02);
    assertTrue(run.steps() < 16, "" + run);
    assertEquals(List.of(), run.warnings());
    assertEquals(List.of(), solver.startFrom(run).solve().warnings());
    assertArrayEquals(
        run.values(Variable.U),
        solver.startFrom(solver.maxSteps(4).solve()).solve().values(Variable.U));
  }

  @Test
  void aPauseThatNowComesAfterTheEndStillGoesOn() {
    Solver solver = solver(Problems.vortex(), CUBE, COMPACT);
    Solution paused = solver.maxSteps(30).solve();
    assertTrue(paused.converged());
    for (Solver next : List.of(solver, solver.maxSteps(60))) {
      assertArrayEquals(
          paused.values(Variable.U), next.startFrom(paused).solve().values(Variable.U));
    }
  }

  @Test
  void stagesAreThreeOrNine() {
    assertEquals(
        List.of(3, 9, 9), List.of(Scheme.NGQI2_FC.stages(), COMPACT.stages(), LIMITED.stages()));
    assertEquals("NGQI(2)+FC, compact, 3 stages", COMPACT.withStages(3).name());
    assertEquals(
        "stages must be 3 or 9, not 4",
        assertThrows(IllegalArgumentException.class, () -> COMPACT.withStages(4)).getMessage());
  }
}
