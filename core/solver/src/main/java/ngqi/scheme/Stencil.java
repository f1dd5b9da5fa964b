package ngqi.scheme;

import java.util.Arrays;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.checks.Require;
import ngqi.internal.method.StencilWalker;

/** The cells to which the gradient at a node is fitted. */
public enum Stencil {
  /** The cells around the node. */
  BASIC,
  /** Those, and the cells that share a face with one of them. */
  FACE_NEIGHBORS,
  /**
   * Those around the node, and the cells that share a node with one of them: the paper's choice.
   */
  NODE_NEIGHBORS;

  /** The cells by this rule alone. {@link GradientFit#cells} has those that a fit really uses. */
  public int[] cells(Grid grid, int node) {
    StencilWalker walker = new StencilWalker(GridView.meshOf(grid));
    walker.collect(
        Require.index("node", node, grid.nodeCount()), StencilWalker.Neighbors.valueOf(name()));
    return Arrays.copyOf(walker.cells(), walker.count());
  }
}
