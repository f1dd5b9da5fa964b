package ngqi.internal.method;

import ngqi.internal.mesh.BlockMatrix;
import ngqi.internal.mesh.Mesh;

/**
 * The storage of Eq. (77), with the pseudo-time term that the paper's CFL number implies: (V/Δτ
 * ∂u/∂w + ∂Res₁/∂w) Δw = r, where Res₁ is the first-order residual.
 *
 * <p>Solving for Δw spares a product for every block, and the sweeps are still those for Δu. The
 * matrix only steers the iteration, so single precision does not change the converged answer.
 */
public final class BlockSystem {
  /** Holds minus each neighbour's block, and the inverse of each diagonal one. */
  public final BlockMatrix matrix;

  /** r and Δw, in the order of the matrix's rows. */
  public final float[] rightSide;

  public final float[] unknowns;

  /** A factor on both sides, which keeps single precision in range whatever the grid's units. */
  public final double scale;

  private final int size;

  BlockSystem(Mesh mesh, int size) {
    this.size = size;
    matrix = new BlockMatrix(mesh, size);
    rightSide = matrix.newVector();
    unknowns = matrix.newVector();
    scale = Math.pow(mesh.volumes[0], -2.0 / 3);
  }

  public void setRightSide(int cell, int v, double value) {
    rightSide[size * matrix.coloring.rank[cell] + v] = (float) (scale * value);
  }

  public void getChange(int cell, double[] dw) {
    for (int v = 0; v < size; v++) {
      dw[v] = unknowns[size * matrix.coloring.rank[cell] + v];
    }
  }
}
