package ngqi.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import ngqi.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RefinementTest {
  static List<Grid> flatSided() {
    Grid square = Grids.rectangle(0, 2, 0, 1, 6, 5);
    return List.of(
        Grids.cube(4).withBoundary("floor", (point, normal) -> normal.z() < -0.99),
        Grids.periodicCube(6),
        square,
        square.withPeriodic("left", "right"),
        Grids.read("../grids/ramp.msh"));
  }

  private static double area(Grid grid, String name) {
    return Arrays.stream(grid.boundaryFaces(name))
        .mapToDouble(face -> grid.face(face).area())
        .sum();
  }

  @ParameterizedTest
  @MethodSource("flatSided")
  void itHalvesTheSpacingAndKeepsTheRest(Grid grid) {
    Grid fine = grid.refined();
    assertEquals(grid.cellCount() << grid.dimensions(), fine.cellCount());
    assertEquals(grid.spacing() / 2, fine.spacing(), 1e-12);
    assertEquals(grid.dimensions(), fine.dimensions());
    assertEquals(grid.periods(), fine.periods());
    assertEquals(grid.boundaryNames(), fine.boundaryNames());
    for (String name : grid.boundaryNames()) {
      assertEquals(area(grid, name), area(fine, name), 1e-12);
    }
  }

  private static double furthest(Grid grid, String name, ToDoubleFunction<Vec3> distance) {
    return Arrays.stream(grid.boundaryFaces(name))
        .flatMap(face -> Arrays.stream(grid.face(face).nodes()))
        .mapToDouble(node -> Math.abs(distance.applyAsDouble(grid.node(node))))
        .max()
        .orElseThrow();
  }

  @Test
  void newNodesLieOnCurvedWallsAndInPlanes() {
    Grid sphere = Grids.read("../grids/sphere.msh").refined();
    assertEquals(0, furthest(sphere, "sphere", point -> point.length() - 0.5), 1e-4);
    Grid half = Grids.read("../grids/cylinder.msh").refined();
    assertEquals(0, furthest(half, "cylinder", p -> Math.hypot(p.x(), p.y()) - 0.5), 1e-6);
    assertEquals(0, furthest(half, "symmetry", Vec3::y), 1e-12);
  }

  @Test
  void thinCellsBendWithTheirWall() {
    // The wall rises above a straight edge by a hundred times the first cell's height.
    Grid sector =
        Grids.rectangle(0, 1, 0, 1, 10, 12)
            .mapped(
                p -> {
                  // Rounding takes out the grid's irregularity, which such thin layers cannot have.
                  double angle = Math.rint(10 * p.x()) / 10;
                  double radius = 1 + 1e-5 * Math.expm1(0.8 * Math.rint(12 * p.y()));
                  return new Vec3(-radius * Math.cos(angle), radius * Math.sin(angle), p.z());
                });
    Grid fine = sector.refined();
    assertEquals(0, furthest(fine, "bottom", p -> Math.hypot(p.x(), p.y()) - 1), 1e-6);
    assertEquals(sector.notes(), fine.notes());
  }

  private static double worstQuality(Grid grid) {
    return IntStream.range(0, grid.cellCount())
        .mapToDouble(i -> grid.cell(i).quality())
        .min()
        .orElseThrow();
  }

  @Test
  void cellsKeepTheirQualityInRepeatedRefinement() {
    Grid once = Grids.cube(3).refined();
    assertTrue(worstQuality(once.refined().refined()) > 0.99 * worstQuality(once));
  }
}
