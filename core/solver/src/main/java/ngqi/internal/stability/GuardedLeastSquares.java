package ngqi.internal.stability;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import ngqi.internal.algebra.LocalFrame;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.LeastSquares;
import ngqi.internal.method.StencilWalker.Neighbors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The paper's fit, but penalized until its {@link Amplification} is under a cap. The penalty falls
 * on the second derivatives first, and so mostly on those that the stencil hardly determines. Only
 * if a linear fit still amplifies too much is the gradient itself damped, across the grid.
 */
public final class GuardedLeastSquares extends LeastSquares {
  /** By this penalty the second derivatives are gone. */
  private static final double LINEAR = 10;

  private final Thickness thickness;
  private final LocalFrame unstretched = new LocalFrame();
  private final DMatrixRMaj spread = new DMatrixRMaj(3, 3);
  private final DMatrixRMaj across = new DMatrixRMaj(3, 3);

  public GuardedLeastSquares(
      Mesh mesh, IntUnaryOperator degreeAt, Neighbors neighbors, double distancePower) {
    super(mesh, degreeAt, neighbors, distancePower);
    thickness = Thickness.of(mesh);
  }

  /** On a stretched grid, true distances would leave all the weight to one column of cells. */
  @Override
  protected void weigh(double[] points, double[] out) {
    double[] inBall = Arrays.copyOf(points, 3 * stencil.count());
    unstretched.enter(inBall, out, stencil.count());
    super.weigh(inBall, out);
  }

  @Override
  protected boolean solve(int node) {
    double cap = thickness.cap(node);
    if (solvesWithin(node, cap)) {
      return true;
    }
    if (!mesh.onBoundary[node] && stencil.count() < 3 * matrix.numCols) {
      // So few cells are better joined by more, which keeps the fit exact.
      return false;
    }
    if (mesh.onBoundary[node] && thickness.isOrdinary(node)) {
      // Weights raise the amplification in a corner, and a fit without them is still exact.
      dropWeights();
      if (solvesWithin(node, cap)) {
        return true;
      }
    }
    findSpread(node);
    CommonOps_DDRM.mult(spread, spread, across);
    int rows = matrix.numRows;
    double size =
        Math.sqrt(IntStream.range(0, rows).mapToDouble(k -> Math.pow(matrix.get(k, 0), 2)).sum());
    matrix.reshape(rows + matrix.numCols - 1, matrix.numCols, true);
    Arrays.fill(matrix.data, rows * matrix.numCols, matrix.getNumElements(), 0);
    for (double penalty = 1e-3; penalty < 1e5; penalty *= 1.5) {
      penalize(rows, size * Math.min(penalty, LINEAR), size * Math.max(0, penalty - LINEAR) / 100);
      if (solvesWithin(node, cap)) {
        return true;
      }
    }
    return false;
  }

  private boolean solvesWithin(int node, double cap) {
    return super.solve(node)
        && Amplification.of(mesh, node, coefficients, 0, stencil.count()) <= cap;
  }

  /** Adds equations that ask for no second derivatives, and for no gradient across the grid. */
  private void penalize(int firstRow, double onHessian, double onGradient) {
    for (int i = 0; i < 9; i++) {
      matrix.set(firstRow + i / 3, 1 + i % 3, onGradient * across.data[i]);
    }
    for (int term = 4; term < matrix.numCols; term++) {
      // With √2 on the mixed derivatives, the penalty does not depend on the axes.
      matrix.set(firstRow + term - 1, term, onHessian * (term < 7 ? 1 : Math.sqrt(2)));
    }
  }

  /** The second moments of the node's own cells, in the frame where the whole stencil's are 1. */
  private void findSpread(int node) {
    int own = mesh.nodeCellStart[node + 1] - mesh.nodeCellStart[node];
    spread.zero();
    for (int k = 0; k < own; k++) {
      double perWeight = 1 / matrix.get(k, 0);
      for (int i = 0; i < 9; i++) {
        spread.data[i] +=
            matrix.get(k, 1 + i / 3) * matrix.get(k, 1 + i % 3) * perWeight * perWeight / own;
      }
    }
  }
}
