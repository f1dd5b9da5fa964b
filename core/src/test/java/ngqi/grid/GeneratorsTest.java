package ngqi.grid;

import static ngqi.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import ngqi.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
  @Test
  void givesThePapersCellCounts() {
    assertEquals(10_368, Grids.cube(13).cellCount());
    assertEquals(3_072, Grids.curvedWall(9).cellCount());
    assertEquals(9_000, Grids.bump(50, 3, 10).cellCount());
    assertEquals(30_240, Grids.vortexSlab(63, 2, 40).cellCount());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void cellsFillTheCubeAndAreClosed(long seed) {
    Grid grid = Grids.cube(6, seed);
    assertEquals(1, grid.volume(), 1e-13);
    assertEquals(
        6,
        Arrays.stream(grid.boundaryFaces("far")).mapToDouble(f -> grid.face(f).area()).sum(),
        1e-13);
    for (int c = 0; c < grid.cellCount(); c++) {
      Cell cell = grid.cell(c);
      Vec3 closure = Vec3.ZERO;
      double volume = 0;
      for (int f : cell.faces()) {
        Face face = grid.face(f);
        Vec3 outward = face.normal().times(face.left() == c ? face.area() : -face.area());
        closure = closure.plus(outward);
        volume += outward.dot(face.centroid()) / 3;
      }
      assertEquals(0, closure.length(), 1e-15);
      assertEquals(cell.volume(), volume, 1e-15);
      assertEquals(c, grid.locate(cell.centroid()).orElseThrow());
    }
    assertTrue(grid.locate(new Vec3(1, 1, 0.3)).isPresent());
    assertTrue(grid.locate(new Vec3(1.001, 0.5, 0.5)).isEmpty());
  }

  @Test
  void wallNodesLieOnTheirSurfaces() {
    Grid ring = Grids.curvedWall(6);
    for (int face : ring.boundaryFaces("wall")) {
      for (Vec3 p : ring.face(face).vertices()) {
        assertEquals(0.5, Math.hypot(p.x(), p.z()), 1e-15);
      }
    }
    Grid duct = Grids.bump(20, 2, 4);
    assertEquals(List.of("inflow", "outflow", "sides", "top", "wall"), duct.boundaryNames());
    for (int face : duct.boundaryFaces("wall")) {
      for (Vec3 p : duct.face(face).vertices()) {
        double height =
            p.x() < 0.3 || p.x() > 1.2
                ? 0
                : 0.05 * Math.pow(Math.sin(Math.PI * (10 * p.x() - 3) / 9), 4);
        assertEquals(height, p.z(), 1e-15);
      }
    }
  }

  @Test
  void theSeedDecidesTheGrid() {
    assertEquals(Grids.cube(5, 7).cell(40).centroid(), Grids.cube(5, 7).cell(40).centroid());
    assertNotEquals(Grids.cube(5, 7).cell(40).centroid(), Grids.cube(5, 8).cell(40).centroid());
  }

  @Test
  void aRuleRenamesFacesAndLeavesTheOriginal() {
    Grid grid = Grids.cube(4);
    assertEquals(18, grid.withBoundary("lid", (p, n) -> n.z() > 0.9).boundaryFaces("lid").length);
    assertEquals(List.of("far"), grid.boundaryNames());
    assertRefused(() -> grid.withBoundary("lid", (p, n) -> p.z() > 2), "picks no");
    assertRefused(() -> grid.boundaryFaces("lid"), "[far]");
  }

  @Test
  void senselessSizesAreRefused() {
    assertRefused(() -> Grids.cube(1), "n,", "at least 2");
    assertRefused(() -> Grids.bump(10, 0, 5), "ny");
    assertRefused(() -> Grids.cube(5000), "MB");
    assertRefused(() -> Grids.cube(3).cell(48), "cell", "47");
  }
}
