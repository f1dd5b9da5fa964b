package ngqi.scheme.internal;

import java.util.Arrays;
import ngqi.grid.internal.Mesh;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;

/**
 * Fits a polynomial around one node to the centroids of a stencil, by Householder QR, and keeps the
 * three rows of the pseudo-inverse that give the gradient. For one thread.
 *
 * <p>The fit runs in coordinates ξ = L⁻¹ (x − x_i) in which the stencil is a ball of radius about
 * one. That changes no result, but units, rotation and stretching then cannot spoil the matrix's
 * conditioning or the test of its rank.
 */
final class LeastSquares {
  private static final double SMALLEST_PIVOT = 1e-6;

  private final Mesh mesh;
  private final int terms;
  private final double distancePower;
  private final DMatrixRMaj matrix = new DMatrixRMaj(1, 1);
  private final DMatrixRMaj shape = new DMatrixRMaj(3, 3);
  private final CholeskyDecompositionInner_DDRM cholesky =
      new CholeskyDecompositionInner_DDRM(true);
  private final QRDecompositionHouseholderColumn_DDRM qr =
      new QRDecompositionHouseholderColumn_DDRM();
  private double[] offsets = new double[0];
  private double[] weights = new double[0];
  private final double[][] inverseRows = new double[3][0];

  LeastSquares(Mesh mesh, int degree, double distancePower) {
    this.mesh = mesh;
    this.distancePower = distancePower;
    terms = degree == 1 ? 4 : 10;
  }

  /** Writes three coefficients a cell from {@code out[at]}, or returns false if rank is lacking. */
  boolean fit(int node, int[] cells, int count, double[] out, int at) {
    if (count < terms) {
      return false;
    }
    if (weights.length < count) {
      offsets = new double[6 * count];
      weights = new double[2 * count];
      Arrays.setAll(inverseRows, axis -> new double[2 * count]);
    }
    measure(node, cells, count);
    if (!cholesky.decompose(shape)) {
      return false;
    }
    fillMatrix(count);
    if (!qr.decompose(matrix) || !hasFullRank()) {
      return false;
    }
    findInverseRows(count);
    double[] l = shape.data;
    double perXx = 1 / l[0];
    double perYy = 1 / l[4];
    double perZz = 1 / l[8];
    for (int k = 0; k < count; k++) {
      double z = weights[k] * inverseRows[2][k] * perZz;
      double y = (weights[k] * inverseRows[1][k] - l[7] * z) * perYy;
      out[at + 3 * k] = (weights[k] * inverseRows[0][k] - l[3] * y - l[6] * z) * perXx;
      out[at + 3 * k + 1] = y;
      out[at + 3 * k + 2] = z;
    }
    return true;
  }

  /** Offsets from the node, their weights, and their weighted second moments in {@code shape}. */
  private void measure(int node, int[] cells, int count) {
    shape.zero();
    double[] moments = shape.data;
    double total = 0;
    for (int k = 0; k < count; k++) {
      double x = mesh.centroids[3 * cells[k]] - mesh.xyz[3 * node];
      double y = mesh.centroids[3 * cells[k] + 1] - mesh.xyz[3 * node + 1];
      double z = mesh.centroids[3 * cells[k] + 2] - mesh.xyz[3 * node + 2];
      offsets[3 * k] = x;
      offsets[3 * k + 1] = y;
      offsets[3 * k + 2] = z;
      weights[k] = distancePower == 0 ? 1 : Math.pow(x * x + y * y + z * z, -distancePower / 2);
      double square = weights[k] * weights[k];
      total += square;
      moments[0] += square * x * x;
      moments[1] += square * x * y;
      moments[2] += square * x * z;
      moments[4] += square * y * y;
      moments[5] += square * y * z;
      moments[8] += square * z * z;
    }
    // Without this floor, the rounding noise across a flat stencil would pass for thickness.
    double floor = 1e-14 * (moments[0] + moments[4] + moments[8]);
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        moments[3 * i + j] = (moments[3 * i + j] + (i == j ? floor : 0)) / total;
        moments[3 * j + i] = moments[3 * i + j];
      }
    }
  }

  private void fillMatrix(int count) {
    matrix.reshape(count, terms);
    double[] a = matrix.data;
    double[] l = shape.data;
    double perXx = 1 / l[0];
    double perYy = 1 / l[4];
    double perZz = 1 / l[8];
    for (int k = 0; k < count; k++) {
      double x = offsets[3 * k] * perXx;
      double y = (offsets[3 * k + 1] - l[3] * x) * perYy;
      double z = (offsets[3 * k + 2] - l[6] * x - l[7] * y) * perZz;
      double weight = weights[k];
      int row = terms * k;
      a[row] = weight;
      a[row + 1] = weight * x;
      a[row + 2] = weight * y;
      a[row + 3] = weight * z;
      if (terms > 4) {
        a[row + 4] = weight * x * x / 2;
        a[row + 5] = weight * y * y / 2;
        a[row + 6] = weight * z * z / 2;
        a[row + 7] = weight * x * y;
        a[row + 8] = weight * y * z;
        a[row + 9] = weight * z * x;
      }
    }
  }

  private boolean hasFullRank() {
    double[][] columns = qr.getQR();
    for (int j = 1; j < terms; j++) {
      if (!(Math.abs(columns[j][j]) > SMALLEST_PIVOT * Math.abs(columns[0][0]))) {
        return false;
      }
    }
    return true;
  }

  /** Row m of R⁻¹ Qᵀ is Q R⁻ᵀ e_m: a forward substitution, then the reflections in reverse. */
  private void findInverseRows(int count) {
    double[][] columns = qr.getQR();
    for (int axis = 0; axis < 3; axis++) {
      double[] row = inverseRows[axis];
      Arrays.fill(row, 0, count, 0);
      for (int j = 1 + axis; j < terms; j++) {
        double sum = j == 1 + axis ? 1 : 0;
        for (int i = 0; i < j; i++) {
          sum -= columns[j][i] * row[i];
        }
        row[j] = sum / columns[j][j];
      }
    }
    for (int j = terms - 1; j >= 0; j--) {
      reflect(columns[j], qr.getGammas()[j], j, count);
    }
  }

  /**
   * Applies I − γ u uᵀ to the three rows. EJML stores u below the diagonal, its leading 1 implied.
   */
  private void reflect(double[] u, double gamma, int first, int count) {
    double[] x = inverseRows[0];
    double[] y = inverseRows[1];
    double[] z = inverseRows[2];
    double alongX = x[first];
    double alongY = y[first];
    double alongZ = z[first];
    for (int k = first + 1; k < count; k++) {
      alongX += u[k] * x[k];
      alongY += u[k] * y[k];
      alongZ += u[k] * z[k];
    }
    subtract(gamma * alongX, u, x, first, count);
    subtract(gamma * alongY, u, y, first, count);
    subtract(gamma * alongZ, u, z, first, count);
  }

  private static void subtract(double factor, double[] u, double[] row, int first, int count) {
    row[first] -= factor;
    for (int k = first + 1; k < count; k++) {
      row[k] -= factor * u[k];
    }
  }
}
