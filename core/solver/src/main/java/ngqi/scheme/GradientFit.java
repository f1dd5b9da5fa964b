package ngqi.scheme;

import java.util.Arrays;
import ngqi.grid.Grid;
import ngqi.internal.algebra.SparseRows;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.internal.method.Fit;
import ngqi.math.Vec3;
import ngqi.scheme.internal.Gradients;

/**
 * The least-squares coefficients of a grid: the gradient at node i is Σ c_ik w_k over the cells k
 * of its stencil. They are all that the scheme stores of the fit.
 *
 * <p>A boundary node always takes {@link Stencil#NODE_NEIGHBORS}, because one-sided small stencils
 * make the solver unstable. A stencil that does not determine the polynomial is widened until it
 * does.
 */
public final class GradientFit {
  private final int nodeCount;
  private final SparseRows rows;

  private GradientFit(int nodeCount, Fit fit) {
    this.nodeCount = nodeCount;
    rows = fit.rows;
  }

  /**
   * The fit with the scheme's degree and stencil, which is computed once for a grid; or your own.
   */
  public static GradientFit of(Grid grid, Scheme scheme) {
    Gradients.renew(grid, Require.given("scheme", scheme));
    if (Gradients.rule(grid, scheme) instanceof Fit fit) {
      return new GradientFit(grid.nodeCount(), fit);
    }
    throw new IllegalArgumentException(
        "scheme: \"" + scheme + "\" finds the gradients of a whole field, and has no coefficients");
  }

  public int[] cells(int node) {
    Require.index("node", node, nodeCount);
    return Arrays.copyOfRange(rows.columns(node), rows.start(node), rows.end(node));
  }

  /** One c_ik for each of {@link #cells}. */
  public Vec3[] coefficients(int node) {
    Vec3[] coefficients = new Vec3[cells(node).length];
    Arrays.setAll(coefficients, k -> Vectors.at(rows.entries(node), 3 * (rows.start(node) + k)));
    return coefficients;
  }

  /** The number of c_ik over all nodes. */
  public long coefficientCount() {
    return rows.entryCount();
  }
}
