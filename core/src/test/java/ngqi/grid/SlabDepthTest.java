package ngqi.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import ngqi.gas.State;
import ngqi.grid.internal.GridView;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;

/** What a 2D grid accepts and finds does not depend on its slab. */
class SlabDepthTest {
  @Test
  void aTinyTriangleInAWideGridIsNotFlat() {
    // The cells beside the origin are about 1e-6 wide.
    Grid grid =
        Grids.rectangle(0, 1, 0, 1, 10, 10)
            .mapped(p -> new Vec3(200 * Math.pow(p.x(), 8), 200 * Math.pow(p.y(), 8), 0));
    assertEquals(40_000, grid.volume() / GridView.meshOf(grid).depth(), 1e-8);
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      assertEquals(cell, grid.locate(grid.cell(cell).centroid()).orElseThrow());
    }
  }

  @Test
  void aTriangleWithNoAreaIsStillRefused() {
    Grid square = Grids.rectangle(0, 1, 0, 1, 2, 2);
    assertThrows(
        GridFormatException.class,
        () -> square.mapped(p -> new Vec3(p.x() + p.y(), 0.3 * (p.x() + p.y()), 0)));
  }

  @Test
  void aPointIsFoundWhereverItLiesAcrossThePlane() {
    Grid grid = Grids.slab(new Vec3(0, 2, 0), new Vec3(1, 3, 1), 6, 1, 6, 1);
    Problem problem =
        Problems.startingFrom((p, t) -> new State(2 + Math.sin(3 * p.x() + p.z()), 0, 0, 0, 1))
            .withOtherBoundaries(BoundaryConditions.slip())
            .withEndTime(1);
    Solution run =
        Solver.of(problem, grid, Scheme.NGQI2_FC).progress(Progress.SILENT).maxSteps(2).solve();
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Vec3 point = new Vec3(random.nextDouble(), 2.5, i < 20 ? 0 : random.nextDouble());
      for (double y : new double[] {0, 2.1, 3, 1e9}) {
        Vec3 other = new Vec3(point.x(), y, point.z());
        assertEquals(grid.locate(point).orElseThrow(), grid.locate(other).orElseThrow());
        assertEquals(run.at(point), run.at(other));
      }
    }
    assertTrue(grid.locate(new Vec3(1.01, 2.5, 0.5)).isEmpty());
  }
}
