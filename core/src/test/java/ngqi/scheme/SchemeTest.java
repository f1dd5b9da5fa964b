package ngqi.scheme;

import static ngqi.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.grid.internal.GridView;
import ngqi.internal.method.Fit;
import ngqi.scheme.internal.Schemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemeTest {
  @Test
  void presetsHaveThePapersNamesAndSettings() {
    List<Scheme> presets =
        List.of(Scheme.FANG1, Scheme.FANG2, Scheme.NGQI1, Scheme.NGQI2, Scheme.NGQI2_FC);
    assertEquals(
        List.of("FANG(1)", "FANG(2)", "NGQI(1)", "NGQI(2)", "NGQI(2)+FC"),
        presets.stream().map(Scheme::name).toList());
    assertEquals(List.of(0, 0, 0, 0, 2), presets.stream().map(Scheme::massIterations).toList());
    assertEquals(Scheme.NGQI2, Scheme.NGQI2_FC.withFluxCorrection(false).withMassIterations(0));
    assertTrue(
        Scheme.NGQI2_FC.withSourceCorrection(true).withFluxCorrection(false).sourceCorrection());
  }

  @Test
  void senselessSettingsAreRefusedByName() {
    assertRefused(() -> Scheme.NGQI2.withMassIterations(-1), "massIterations");
    assertRefused(() -> Scheme.NGQI2.withDegree(3), "degree");
    assertRefused(() -> Scheme.NGQI2.withDissipation(Double.NaN), "dissipation");
    assertRefused(() -> Scheme.NGQI2.withStencil(null), "stencil");
    assertRefused(() -> GradientFit.of(Grids.cube(2), Scheme.NGQI2), "too small");
    assertRefused(
        () -> ScalarField.of(Grids.cube(4), Scheme.NGQI2, new double[3]), "values", "162");
  }

  @Test
  void stencilsNestAndABoundaryNodeTakesTheWidest() {
    Grid grid = Grids.cube(7);
    GradientFit fit = GradientFit.of(grid, Scheme.FANG1.withStencil(Stencil.BASIC));
    for (int node = 0; node < grid.nodeCount(); node++) {
      assertArrayEquals(grid.cellsAround(node), Stencil.BASIC.cells(grid, node));
      assertTrue(
          set(Stencil.NODE_NEIGHBORS.cells(grid, node))
              .containsAll(set(Stencil.FACE_NEIGHBORS.cells(grid, node))));
      Stencil used = grid.isBoundaryNode(node) ? Stencil.NODE_NEIGHBORS : Stencil.BASIC;
      assertEquals(set(used.cells(grid, node)), set(fit.cells(node)));
    }
  }

  @Test
  void schemesWithTheSameFitShareIt() {
    Grid grid = Grids.cube(5);
    Fit fit = Schemes.fit(GridView.meshOf(grid), Scheme.FANG2);
    assertSame(
        fit,
        Schemes.fit(
            GridView.meshOf(grid.withBoundary("lid", (p, n) -> n.z() > 0.9)), Scheme.NGQI2_FC));
  }

  @ParameterizedTest
  @CsvSource({"R3, 5, 6", "R4, 7, 8", "R5, 9, 10"})
  void limitersAreNishikawas(Limiter limiter, double numerator, double denominator) {
    assertEquals(numerator / denominator, limiter.factor(0.3, 0.3, 0), 1e-15);
    assertEquals(1, limiter.factor(1.9999, 1, 0), 1e-9);
    assertEquals(1, limiter.factor(0, 1, 100), 1e-5);
    for (double room = 0; room < 3; room += 0.01) {
      assertTrue(limiter.factor(room, 1, 0) <= Math.min(room, 1) + 1e-15);
    }
  }

  private static Set<Integer> set(int[] cells) {
    return new TreeSet<>(Arrays.stream(cells).boxed().toList());
  }
}
