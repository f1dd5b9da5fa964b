package ngqi.scheme;

import java.util.Map;
import ngqi.grid.Grid;
import ngqi.internal.checks.Require;
import ngqi.math.Vec3;
import ngqi.scheme.internal.WeightedFit;

/**
 * Your own gradient at a node, as a sum over cells: ∇w_i = Σ c_ik w_k. A run asks for each node's
 * coefficients once, on one thread, and is then as fast as with the paper's fit.
 *
 * <p>Take every distance from {@link Grid#offset}, which is also right in 2D and across a periodic
 * boundary.
 */
@FunctionalInterface
public interface NodalGradient {
  /** The coefficient c_ik of each cell k in the node's stencil. They must add up to zero. */
  Map<Integer, Vec3> coefficients(Grid grid, int node);

  /**
   * The coefficients of a weighted least-squares fit.
   *
   * @param degree 1 or 2
   * @param weights for each cell of the stencil, the factor on its equation
   * @throws IllegalArgumentException if those cells do not determine the polynomial
   */
  static Map<Integer, Vec3> leastSquares(
      Grid grid, int node, int degree, Map<Integer, Double> weights) {
    return WeightedFit.of(grid)
        .coefficients(
            Require.index("node", node, grid.nodeCount()),
            Require.between("degree", degree, 1, 2),
            Require.given("weights", weights));
  }
}
