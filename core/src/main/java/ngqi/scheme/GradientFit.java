package ngqi.scheme;

import java.util.Arrays;
import ngqi.gas.internal.Euler;
import ngqi.grid.Grid;
import ngqi.grid.internal.Mesh;
import ngqi.math.Vec3;
import ngqi.math.internal.Require;
import ngqi.scheme.internal.Fit;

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
  private final Fit fit;

  private GradientFit(int nodeCount, Fit fit) {
    this.nodeCount = nodeCount;
    this.fit = fit;
  }

  /** The fit with the scheme's degree and stencil. It is computed once for a grid. */
  public static GradientFit of(Grid grid, Scheme scheme) {
    Fit fit = Fit.of(Mesh.of(grid), Require.given("scheme", scheme));
    return new GradientFit(grid.nodeCount(), fit);
  }

  public int[] cells(int node) {
    Fit.Block block = fit.block(Require.index("node", node, nodeCount));
    return Arrays.copyOfRange(block.cells, block.from(node), block.to(node));
  }

  /** One c_ik for each of {@link #cells}. */
  public Vec3[] coefficients(int node) {
    Fit.Block block = fit.block(Require.index("node", node, nodeCount));
    Vec3[] coefficients = new Vec3[block.to(node) - block.from(node)];
    Arrays.setAll(coefficients, k -> Euler.vector(block.coefficients, 3 * (block.from(node) + k)));
    return coefficients;
  }

  /** The number of c_ik over all nodes. */
  public long coefficientCount() {
    return fit.entryCount();
  }
}
