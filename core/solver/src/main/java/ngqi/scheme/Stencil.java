package ngqi.scheme;

import java.util.Arrays;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.checks.Require;
import ngqi.internal.mesh.Mesh;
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
    Mesh mesh = GridView.meshOf(grid);
    Require.index("node", node, grid.nodeCount());
    // A new one for each node would take as long as the grid is large.
    StencilWalker walker =
        mesh.derived(Stencil.class, StencilWalker.class, () -> new StencilWalker(mesh));
    synchronized (walker) {
      walker.collect(node, StencilWalker.Neighbors.valueOf(name()));
      return Arrays.copyOf(walker.cells(), walker.count());
    }
  }
}
