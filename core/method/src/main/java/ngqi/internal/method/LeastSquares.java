package ngqi.internal.method;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import ngqi.internal.algebra.LocalFrame;
import ngqi.internal.algebra.PseudoInverse;
import ngqi.internal.algebra.SparseRows;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.StencilWalker.Neighbors;
import org.ejml.data.DMatrixRMaj;

/**
 * Fits the polynomial of Eq. (43) around one node after another, and keeps only the coefficients of
 * its gradient. For one thread.
 *
 * <p>The fit runs in a frame in which the stencil is a ball. That changes no result, but units and
 * stretching then cannot spoil the matrix's conditioning or the test of its rank.
 */
public class LeastSquares {
  protected final Mesh mesh;
  protected final StencilWalker stencil;

  /** c_ik of Eq. (45): x, y and z for each cell of the stencil. */
  protected double[] coefficients = new double[0];

  protected final DMatrixRMaj matrix = new DMatrixRMaj(1, 1);
  private final IntUnaryOperator degreeAt;
  private final Neighbors neighbors;
  private final double distancePower;
  private final LocalFrame frame = new LocalFrame();
  private final PseudoInverse inverse = new PseudoInverse();
  private double[] offsets = new double[0];
  private double[] weights = new double[0];

  /** Rows are weighted by 1 / distance^{@code distancePower}. The paper takes 0. */
  public LeastSquares(
      Mesh mesh, IntUnaryOperator degreeAt, Neighbors neighbors, double distancePower) {
    this.mesh = mesh;
    this.degreeAt = degreeAt;
    this.neighbors = neighbors;
    this.distancePower = distancePower;
    stencil = new StencilWalker(mesh);
  }

  /** Finds a node's stencil and coefficients, and writes them as a row. */
  public final void write(int node, SparseRows.Writer writer, int row) {
    int degree = degreeAt.applyAsInt(node);
    // On a boundary the smaller stencils are one-sided enough to make the scheme unstable.
    stencil.collect(node, mesh.onBoundary[node] ? Neighbors.NODE_NEIGHBORS : neighbors);
    while (!fit(node, degree)) {
      // A stencil of thousands that still lacks rank is flat, and will not recover.
      if (stencil.count() > 5000 || !stencil.addFaceNeighbors()) {
        throw new IllegalArgumentException(
            ("The grid is too small or too thin near %s for a fit of degree %s: the %s cells within"
                    + " reach do not determine the polynomial. Use a finer grid.")
                .formatted(mesh.node(node), degree, stencil.count()));
      }
    }
    writer.write(row, stencil.cells(), coefficients, stencil.count());
  }

  /** Finds the coefficients of the current stencil. False if it does not determine them. */
  protected final boolean fit(int node, int degree) {
    return assemble(node, degree) && solve(node);
  }

  /** Eq. (44): a row for each cell. The unknowns are w_i, ∇w_i and, for degree 2, the Hessian. */
  private boolean assemble(int node, int degree) {
    measureOffsets(node);
    if (!frame.enter(offsets, weights, stencil.count())) {
      return false;
    }
    matrix.reshape(stencil.count(), degree == 1 ? 4 : 10);
    double[] a = matrix.data;
    for (int k = 0, row = 0; k < stencil.count(); k++, row += matrix.numCols) {
      double x = offsets[3 * k];
      double y = offsets[3 * k + 1];
      double z = offsets[3 * k + 2];
      double weight = weights[k];
      a[row] = weight;
      a[row + 1] = weight * x;
      a[row + 2] = weight * y;
      a[row + 3] = weight * z;
      if (degree == 2) {
        a[row + 4] = weight * x * x / 2;
        a[row + 5] = weight * y * y / 2;
        a[row + 6] = weight * z * z / 2;
        a[row + 7] = weight * x * y;
        a[row + 8] = weight * y * z;
        a[row + 9] = weight * z * x;
      }
    }
    return true;
  }

  /** Eq. (45): the pseudo-inverse's three rows for ∇w_i. False if the matrix lacks rank. */
  protected boolean solve(int node) {
    if (!inverse.find(matrix, 1)) {
      return false;
    }
    for (int k = 0; k < stencil.count(); k++) {
      coefficients[3 * k] = weights[k] * inverse.get(0, k);
      coefficients[3 * k + 1] = weights[k] * inverse.get(1, k);
      coefficients[3 * k + 2] = weights[k] * inverse.get(2, k);
    }
    frame.leave(coefficients, stencil.count());
    return true;
  }

  /** Replaces the weight 1 of each cell's row, given its offset x_k − x_i. */
  protected void weigh(double[] points, double[] out) {
    for (int k = 0; k < stencil.count(); k++) {
      double x = points[3 * k];
      double y = points[3 * k + 1];
      double z = points[3 * k + 2];
      out[k] = Math.pow(x * x + y * y + z * z, -distancePower / 2);
    }
  }

  /** Gives every row of the matrix the weight 1 again. */
  protected final void dropWeights() {
    for (int i = 0; i < stencil.count() * matrix.numCols; i++) {
      matrix.data[i] /= weights[i / matrix.numCols];
    }
    Arrays.fill(weights, 1);
  }

  private void measureOffsets(int node) {
    if (weights.length < stencil.count()) {
      weights = new double[2 * stencil.count()];
      offsets = new double[3 * weights.length];
      coefficients = new double[3 * weights.length];
    }
    int[] cells = stencil.cells();
    for (int k = 0; k < stencil.count(); k++) {
      mesh.offset(node, cells[k], offsets, 3 * k);
      weights[k] = 1;
    }
    if (distancePower > 0) {
      weigh(offsets, weights);
    }
  }
}
