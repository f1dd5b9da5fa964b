package ngqi.validation;

import static ngqi.problem.BoundaryConditions.farField;
import static ngqi.problem.BoundaryConditions.noSlip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Tag("slow")
@Execution(ExecutionMode.CONCURRENT)
class CurvedBodiesTest {
  private static final Scheme COMPACT = Scheme.NGQI2_FC_COMPACT;

  /** From 0.001 thick out to a radius of 13. */
  private static final Grid PRISMS =
      RoundGrids.shell(RoundGrids.ball(3, 5), RoundGrids.radii(19, 1e-3, 1.6));

  @Test
  void thePressureOverAFloorIsOfThirdOrder() {
    List<Row> curved = CurvedBodies.floor(COMPACT, true, 6, 7, 10, 14);
    List<Row> mirror = CurvedBodies.floor(CurvedBodies.MIRROR, true, 6, 7, 10, 14);
    assertTrue(curved.get(0).result() >= 2.7, curved::toString);
    assertTrue(mirror.get(1).result() > 10 * curved.get(1).result(), mirror::toString);
  }

  @Test
  void aStreamThroughPrismLayersStaysUniform() {
    State stream = State.freeStream(0.3, 10, 5);
    Problem problem = Problems.freeStream(stream).withOtherBoundaries(farField(stream));
    Solution run = Case.solver(problem.withEndTime(0.2), PRISMS, COMPACT).solve();
    assertTrue(run.steps() > 500 / 6, run::toString);
    Arrays.stream(run.values(Variable.MACH)).forEach(mach -> assertEquals(0.3, mach, 1e-11));
  }

  @Test
  void aViscousFlowOnThemConverges() {
    State stream = State.freeStream(0.2, 0, 0);
    Problem problem =
        Problems.freeStream(stream)
            .withViscosity(0.008, 0.72)
            .withBoundary("body", noSlip())
            .withOtherBoundaries(farField(stream));
    Solution run = Case.solver(problem, PRISMS, COMPACT).maxSteps(30).solve();
    assertTrue(run.converged(), run::toString);
  }
}
