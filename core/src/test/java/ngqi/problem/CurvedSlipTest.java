package ngqi.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.study.Convergence;
import ngqi.study.Study;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class CurvedSlipTest {
  private static final Scheme SCHEME = Scheme.NGQI2_FC;

  private static Convergence study(Problem problem, int... sizes) {
    Grid[] grids = Arrays.stream(sizes).mapToObj(Grids::curvedWall).toArray(Grid[]::new);
    return Study.of(problem)
        .grids(grids)
        .schemes(SCHEME)
        .solver(s -> s.orders(5).threads(1).progress(Progress.SILENT))
        .run();
  }

  private static Problem with(BoundaryCondition wall) {
    return Problems.curvedWall().withBoundary("wall", wall);
  }

  @Test
  void thirdOrderSurvivesWithNoNormalsGiven() {
    int[] sizes = {7, 9, 13};
    Convergence exact = study(Problems.curvedWall(), sizes);
    Convergence fitted = study(with(BoundaryConditions.curvedSlip()), sizes);
    Convergence flat = study(with(BoundaryConditions.slip()), sizes);
    assertTrue(fitted.converged());
    for (Variable variable : List.of(Variable.U, Variable.DENSITY)) {
      double error = fitted.errors(SCHEME, variable)[2];
      assertEquals(1, error / exact.errors(SCHEME, variable)[2], 0.05);
      assertTrue(flat.errors(SCHEME, variable)[2] > 1.2 * error);
      assertEquals(3, fitted.fittedOrder(SCHEME, variable), 0.4);
    }
  }
}
