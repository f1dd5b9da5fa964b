package ngqi.validation;

import static ngqi.validation.ShockTubes.overshoot;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;

class SodTest {
  private static final Problem SOD =
      Problems.shockTube(new State(1, 0, 0, 0, 1), new State(0.125, 0, 0, 0, 0.1), 0.2);
  private static final Grid TUBE = Grids.tube(100, 2);

  @Test
  void sodsTubeDoesNotOvershoot() {
    Solution limited = Solver.of(SOD, TUBE, Scheme.NGQI2_FC_LIMITED).solve();
    Solution firstOrder =
        Solver.of(SOD, TUBE, Scheme.FANG1.withInterpolation(Interpolation.CONSTANT)).solve();
    assertTrue(overshoot(limited, Variable.DENSITY) < 0.01);
    assertTrue(overshoot(limited, Variable.PRESSURE) < 0.01);
    assertTrue(
        limited.error(Variable.DENSITY).l1() < 0.5 * firstOrder.error(Variable.DENSITY).l1());
  }
}
