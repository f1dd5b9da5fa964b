package ngqi.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import ngqi.Samples;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.output.Solutions;
import ngqi.problem.BoundaryCondition;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConservationTest {
  private static final Grid BOX = Grids.cube(5);

  private static Solver closed(Flow initial, BoundaryCondition wall, Grid grid, Scheme scheme) {
    Problem problem = Problems.startingFrom(initial).withOtherBoundaries(wall).withEndTime(1e3);
    return Solver.of(problem, grid, scheme).threads(1).progress(Progress.SILENT);
  }

  private static double drift(Solver solver, Solution end) {
    double[] start = solver.maxSteps(0).solve().totals();
    return Math.max(
        Math.abs(end.totals()[0] / start[0] - 1), Math.abs(end.totals()[4] / start[4] - 1));
  }

  @Test
  void totalsAreExactForAQuadratic() {
    Flow flow = Flow.of("rho = 1 + x^2; u = 2; v = 0; w = 0; p = 1 + y*z");
    for (Scheme scheme : List.of(Scheme.NGQI2_FC, Scheme.NGQI2_FC_COMPACT.withFitGuard(false))) {
      assertArrayEquals(
          new double[] {4.0 / 3, 8.0 / 3, 0, 0, 2.5 * 1.25 + 8.0 / 3},
          closed(flow, BoundaryConditions.slip(), Grids.cube(7, 2), scheme)
              .maxSteps(0)
              .solve()
              .totals(),
          1e-12);
    }
  }

  @Test
  void everyKindOfFlatWallIsSealedAndBothSwitchesAreNeeded() {
    Flow swirl =
        Flow.of(
            "rho = 1 + x*y; u = 0.3 * sin(pi*x) * cos(pi*y); v = 0.1 * sin(pi*y); w = 0; p = 1 + z^2");
    Grid tilted = BOX.mapped(p -> Samples.rotate(p, new Vec3(1, 2, 3).unit(), 0.4));
    Scheme scheme = Scheme.NGQI2_FC_COMPACT;
    for (BoundaryCondition wall :
        List.of(
            BoundaryConditions.slip(),
            BoundaryConditions.symmetry(),
            BoundaryConditions.curvedSlip())) {
      Solver solver = closed(swirl, wall, tilted, scheme);
      assertEquals(0, drift(solver, solver.maxSteps(50).solve()), 1e-13);
    }
    for (Scheme leaky : List.of(scheme.withSealedWalls(false), scheme.withCellAverages(false))) {
      Solver solver = closed(swirl, BoundaryConditions.slip(), tilted, leaky);
      Solution end = solver.maxSteps(50).solve();
      assertTrue(drift(solver, end) > 1e-8 && end.toString().contains("closed"), end.toString());
    }
  }

  @Test
  void shocksFallBacksAndRestartsKeepTheTotals(@TempDir Path folder) {
    Flow violent = (p, t) -> new State(1, p.x() < 0.5 ? -30 : 30, 0, 0, p.y() < 0.5 ? 1e-3 : 1);
    Solver solver = closed(violent, BoundaryConditions.slip(), BOX, Scheme.NGQI2_FC_LIMITED);
    Solution run = solver.maxSteps(0).solve();
    int fallenBack = 0;
    for (int steps = 1; steps <= 30; steps++) {
      Solutions.write(run, folder.resolve("run.vtu"));
      Solution saved = Solutions.read(folder.resolve("run.vtu"), run.problem(), BOX, run.scheme());
      run = solver.startFrom(saved).maxSteps(steps).solve();
      fallenBack += run.fallenBackCells().length;
    }
    assertTrue(fallenBack > 0);
    assertEquals(0, drift(solver, run), 1e-13);
    assertArrayEquals(solver.maxSteps(30).solve().values(Variable.U), run.values(Variable.U));
  }

  @Test
  void aSourceAddsItsIntegralEvenIfItIsSingularAtANode() {
    Problem problem =
        Problems.freeStream(State.freeStream(0, 0, 0))
            .withOtherBoundaries(BoundaryConditions.slip())
            .withSource((p, t) -> new double[] {p.x() * p.x() * t, 0, 0, 0, 1e-3 / p.length()})
            .withEndTime(0.2);
    assertEquals(
        1 + 0.02 / 3, Solver.of(problem, BOX, Scheme.NGQI2_FC_COMPACT).solve().totals()[0], 1e-13);
  }
}
