package ngqi.solver;

import static ngqi.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.law.Law;
import ngqi.law.LawProblem;
import ngqi.law.LawSolution;
import ngqi.law.LawSolver;
import ngqi.output.Forces;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A start from a solution on another grid. */
class OtherGridTest {
  private static final Scheme SCHEME = Scheme.NGQI2_FC_COMPACT;
  private static final Grid SQUARE = Grids.rectangle(0, 1, 0, 1, 6, 6);
  private static final Problem QUADRATIC =
      Problems.manufactured("rho = 2 + x*y; u = 2 + x^2; v = 0.3; w = 0; p = 1 + y^2");

  private static Solution exactOn(Grid grid) {
    return Solver.of(QUADRATIC, grid, Scheme.NGQI2_FC).maxSteps(0).solve();
  }

  @Test
  void theInterpolationIsExactForQuadratics() {
    for (Grid[] pair :
        new Grid[][] {
          {Grids.cube(4), Grids.cube(6, 2)}, {SQUARE, SQUARE.refined()}, {SQUARE.refined(), SQUARE}
        }) {
      // Without the start, it would begin at rest.
      Problem resting = QUADRATIC.withInitial((point, time) -> new State(1, 0, 0, 0, 1));
      Solution moved =
          Solver.of(resting, pair[1], SCHEME).startFrom(exactOn(pair[0])).maxSteps(0).solve();
      assertEquals(0, moved.error(Variable.U).l1() + moved.error(Variable.PRESSURE).l1(), 1e-11);
    }
  }

  @Test
  void aLawGoesOnInTimeOnAFinerPeriodicGrid() {
    Grid torus =
        Grids.rectangle(0, 1, 0, 1, 12, 12)
            .withPeriodic("left", "right")
            .withPeriodic("bottom", "top");
    LawProblem wave =
        Law.of("variables u; flux u = u * nx; speed = nx")
            .solvedBy("u = sin(2*pi*(x - t))")
            .withEndTime(0.4);
    LawSolution early = LawSolver.of(wave.withEndTime(0.1), torus, SCHEME).solve();
    LawSolution late = LawSolver.of(wave, torus.refined(), SCHEME).startFrom(early).solve();
    assertEquals(0.4, late.time());
    assertTrue(
        late.error("u").l1() < LawSolver.of(wave, torus, SCHEME).solve().error("u").l1() / 2);
  }

  @Test
  @Tag("slow")
  void aBodyReachesTheSameAnswerInFewerIterations() {
    State stream = State.freeStream(0.3, 0);
    Problem problem =
        Problems.freeStream(stream)
            .withBoundary("cylinder", BoundaryConditions.curvedSlip())
            .withBoundary("symmetry", BoundaryConditions.symmetry())
            .withBoundary("far", BoundaryConditions.farField(stream));
    Grid coarse = Grids.read("../grids/cylinder.msh");
    Solver fine = Solver.of(problem, coarse.refined(), SCHEME);
    Solution cold = fine.solve();
    Solution warm = fine.startFrom(Solver.of(problem, coarse, SCHEME).solve()).solve();
    assertTrue(warm.converged() && warm.steps() < cold.steps(), warm + "\n" + cold);
    assertEquals(
        Forces.on(cold, 1, "cylinder").lift(), Forces.on(warm, 1, "cylinder").lift(), 1e-4);
  }

  @Test
  void anotherDomainIsRefused() {
    Solver solver = Solver.of(QUADRATIC, SQUARE, SCHEME);
    assertRefused(() -> solver.startFrom(exactOn(Grids.cube(4))), "2D and the other 3D");
    assertRefused(
        () -> solver.startFrom(exactOn(Grids.rectangle(0, 2, 0, 1, 12, 6))),
        "outside the solver's grid");
    assertRefused(
        () -> solver.startFrom(exactOn(Grids.rectangle(0, 0.5, 0, 1, 6, 6))),
        "outside the solution's grid");
  }
}
