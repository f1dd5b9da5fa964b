package ngqi.solver;

import static ngqi.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import ngqi.gas.Fluxes;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.output.Forces;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Limiter;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Test;

/** A failure or a doubt names its cause, and the remedy that it gives works. */
class TrustTest {
  private static final Scheme PAPER = Scheme.NGQI2_FC;
  private static final Scheme LIMITED = Scheme.NGQI2_FC_LIMITED;

  private static Solver quiet(Problem problem, Grid grid, Scheme scheme) {
    return Solver.of(problem, grid, scheme).threads(1).progress(Progress.SILENT);
  }

  private static String failure(Solver solver) {
    return assertThrows(DivergenceException.class, solver::solve).getMessage();
  }

  private static void assertSays(String text, String... words) {
    assertTrue(Arrays.stream(words).allMatch(text::contains), text);
  }

  private static Problem overWall(double mach) {
    State stream = State.freeStream(mach, 0, 0);
    return Problems.freeStream(stream)
        .withBoundary("wall", BoundaryConditions.curvedSlip())
        .withBoundary("far", BoundaryConditions.farField(stream));
  }

  @Test
  void aThinGridIsNamedWithItsPlace() {
    Problem pulse =
        Problems.startingFrom(Flow.of("rho = 1; u = 0; v = 0; w = 0; p = 1 + 1e-3 * sin(9 * x)"))
            .withOtherBoundaries(BoundaryConditions.slip())
            .withEndTime(6);
    assertRefused(quiet(pulse, Grids.tube(20, 1), PAPER)::solve, "too thin", "withFitGuard");
    assertTrue(quiet(pulse, Grids.tube(20, 1), PAPER.withFitGuard(true)).solve().converged());
    Grid slab = Grids.box(Vec3.ZERO, new Vec3(1, 0.11, 1), 9, 1, 9, 1);
    String message = failure(quiet(pulse, slab, PAPER));
    assertSays(message, "too thin", "near (", "NGQI2_FC_COMPACT", "withFitGuard");
    assertFalse(message.contains("cfl(") || message.contains("LIMITED"), message);
    assertSays(quiet(pulse, slab, PAPER).maxSteps(1).solve().toString(), "Warning", "too thin");
    assertTrue(quiet(pulse, slab, PAPER.withFitGuard(true)).solve().converged());
    assertEquals(List.of(), quiet(pulse, slab, Scheme.NGQI2_FC_COMPACT).solve().warnings());
  }

  @Test
  void aLongStepIsNamedByItsCflNumber() {
    Solver solver =
        quiet(Problems.vortex(), Grids.centeredCube(6), Scheme.NGQI2_FC_COMPACT.withStages(3));
    assertSays(failure(solver.cfl(6)), "too long", "6.00", "cfl(0.95)");
    assertSays(failure(solver.timeStep(0.1)), "too long", "cfl(0.95)");
    Solver nine =
        quiet(Problems.vortex().withEndTime(3), Grids.centeredCube(6), Scheme.NGQI2_FC_COMPACT);
    assertSays(failure(nine.timeStep(0.5)), "too long", "cfl(5.7)");
    assertTrue(solver.timeStep(0.1).cfl(0.95).solve().converged());
  }

  @Test
  void aDiscontinuityOrAFastStreamCallsForTheLimiter() {
    Problem blast =
        Problems.shockTube(new State(1, 0, 0, 0, 1000), new State(1, 0, 0, 0, 0.01), 0.002);
    assertSays(failure(quiet(blast, Grids.tube(20, 2), PAPER)), "discontinuity", "LIMITED");
    assertEquals(List.of(), quiet(blast, Grids.tube(20, 2), LIMITED).solve().warnings());
    assertSays(failure(quiet(overWall(3), Grids.curvedWall(6), PAPER)), "makes shocks", "LIMITED");
    assertTrue(quiet(overWall(3), Grids.curvedWall(6), LIMITED).solve().converged());
  }

  @Test
  void aJumpInVelocityAloneIsADiscontinuityToo() {
    for (State left : List.of(new State(1, -2, 0, 0, 0.4), new State(1, 20, 0, 0, 0.4))) {
      Problem streams = Problems.shockTube(left, new State(1, 2, 0, 0, 0.4), 0.01);
      String message = failure(quiet(streams, Grids.tube(60, 2), PAPER));
      assertSays(message, "discontinuity", "LIMITED");
      assertFalse(message.contains("COMPACT"), message);
      assertTrue(quiet(streams, Grids.tube(60, 2), LIMITED).solve().converged());
    }
  }

  @Test
  void aBrokenFluxOrADrainingSourceIsBlamed() {
    Scheme broken = PAPER.withFlux((left, right, n) -> new double[] {Double.NaN, 0, 0, 0, 0});
    assertSays(failure(quiet(Problems.steadyCube(), Grids.cube(6), broken)), "numerical flux");
    Problem drained =
        Problems.freeStream(State.freeStream(0, 0, 0))
            .withOtherBoundaries(BoundaryConditions.slip())
            .withSource((p, t) -> new double[] {0, 0, 0, 0, -10})
            .withEndTime(1);
    assertSays(failure(quiet(drained, Grids.cube(4), LIMITED)), "source");
  }

  @Test
  void aShockWithoutALimiterIsDoubtedAndThePapersCasesAreNot() {
    Problem sod = Problems.shockTube(new State(1, 0, 0, 0, 1), new State(0.3, 0, 0, 0, 0.3), 0.001);
    assertSays(quiet(sod, Grids.tube(20, 4), PAPER).solve().toString(), "without a limiter");
    assertEquals(
        List.of(), quiet(Problems.vortex(), Grids.centeredCube(7), PAPER).solve().warnings());
    assertEquals(
        List.of(),
        quiet(Problems.bump(), Grids.bump(50, 3, 10), PAPER).maxSteps(1).solve().warnings());
  }

  @Test
  void aSlowStreamNeedsItsFlux() {
    Grid grid = Grids.curvedWall(6);
    Solution plain = quiet(overWall(0.01), grid, PAPER).maxSteps(1).solve();
    assertSays(plain.toString(), "Mach 0.010", "ROE_LOW_MACH");
    assertSays(Forces.on(plain, 1, "wall").toString(), "Warning", "ROE_LOW_MACH");
    Solution fixed =
        quiet(overWall(0.01), grid, PAPER.withFlux(Fluxes.ROE_LOW_MACH)).maxSteps(1).solve();
    assertEquals(List.of(), fixed.warnings());
    assertFalse(Forces.on(fixed, 1, "wall").toString().contains("Warning"));
  }

  @Test
  void theFirstSnapshotOfASmoothFlowIsNotLimited() {
    Solution start = quiet(Problems.vortex(), Grids.centeredCube(9), LIMITED).maxSteps(0).solve();
    Solution unlimited =
        quiet(
                Problems.vortex(),
                start.grid(),
                LIMITED.withLimiter(Limiter.NONE).withFallBack(false))
            .maxSteps(0)
            .solve();
    assertEquals(0, start.limitedCells().length);
    Vec3 point = new Vec3(0.1, 0.2, 0.3);
    assertArrayEquals(unlimited.at(point).primitive(), start.at(point).primitive(), 1e-6);
  }

  @Test
  void aDiscretizationHasTheResidualThatConverged() {
    Solution run = quiet(overWall(3), Grids.curvedWall(6), LIMITED).orders(10).solve();
    Discretization equations = Discretization.of(run);
    assertTrue(run.converged() && run.limitedCells().length > 0);
    for (int cell = 0; cell < run.grid().cellCount(); cell++) {
      assertArrayEquals(new double[5], equations.residual(cell), 1e-8);
    }
  }

  @Test
  void onlyTheSameProblemAndSchemeCarryTheHistoryOver() {
    Grid grid = Grids.curvedWall(6);
    Solution first = quiet(overWall(2), grid, LIMITED).solve();
    Solution rebuilt = quiet(overWall(2), grid, LIMITED).startFrom(first).solve();
    assertEquals(first.steps(), rebuilt.steps());
    for (Solver other :
        List.of(
            quiet(overWall(2.1), grid, LIMITED),
            quiet(overWall(2), grid, LIMITED.withLimiter(Limiter.R3)))) {
      Solution start = other.startFrom(first).maxSteps(0).solve();
      assertFalse(start.converged());
      assertEquals(List.of(0, 1), List.of(start.steps(), start.residualHistory().size()));
      assertArrayEquals(first.values(Variable.U), start.values(Variable.U));
    }
  }

  @Test
  void aVariantIsNamedFromTheNearestPreset() {
    assertEquals("NGQI(2)+FC, limited, no shock switch", LIMITED.withShockSwitch(false).name());
    assertEquals("NGQI(2)+FC, fit guard", PAPER.withFitGuard(true).name());
  }
}
