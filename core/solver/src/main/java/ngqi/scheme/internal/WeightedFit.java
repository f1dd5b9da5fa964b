package ngqi.scheme.internal;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.LeastSquares;
import ngqi.internal.method.StencilWalker.Neighbors;
import ngqi.math.Vec3;

/** The paper's fit, on cells and with weights that a user chooses. */
public final class WeightedFit extends LeastSquares {
  private double[] given = {};

  private WeightedFit(Mesh mesh) {
    // Any power above zero makes it ask for weights.
    super(mesh, node -> 0, Neighbors.BASIC, 1);
  }

  public static WeightedFit of(Grid grid) {
    Mesh mesh = GridView.meshOf(grid);
    return mesh.derived(WeightedFit.class, WeightedFit.class, () -> new WeightedFit(mesh));
  }

  public synchronized Map<Integer, Vec3> coefficients(
      int node, int degree, Map<Integer, Double> weights) {
    SortedMap<Integer, Double> used = new TreeMap<>();
    weights.forEach(
        (cell, weight) -> {
          Require.index(
              "a cell of weights", Require.given("a cell of weights", cell), mesh.cellCount);
          if (weight == null || !(weight >= 0 && Double.isFinite(weight))) {
            throw new IllegalArgumentException(
                "weights must be finite and not negative, but cell " + cell + " has " + weight);
          }
          if (weight > 0) {
            used.put(cell, weight);
          }
        });
    int[] cells = used.keySet().stream().mapToInt(cell -> cell).toArray();
    double largest = used.values().stream().reduce(0.0, Math::max);
    given = used.values().stream().mapToDouble(weight -> weight / largest).toArray();
    stencil.take(cells);
    if (cells.length == 0 || !fit(node, degree)) {
      throw new IllegalArgumentException(
          "weights: at node %s, %s, the %s cells with a weight do not determine a polynomial of degree %s. Take more cells, or more even weights."
              .formatted(node, MidPlane.of(mesh).point(mesh.node(node)), cells.length, degree));
    }
    Map<Integer, Vec3> found = new TreeMap<>();
    for (int k = 0; k < cells.length; k++) {
      found.put(cells[k], Vectors.at(coefficients, 3 * k));
    }
    return found;
  }

  @Override
  protected void weigh(double[] points, double[] out) {
    System.arraycopy(given, 0, out, 0, given.length);
  }
}
