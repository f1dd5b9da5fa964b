package ngqi.internal.algebra;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;

/**
 * Three rows of a tall matrix's pseudo-inverse R⁻¹ Qᵀ, by Householder QR. EJML would form all of Q
 * to give any of them. For one thread.
 */
public final class PseudoInverse {
  private static final double SMALLEST_PIVOT = 1e-6;

  private final QRDecompositionHouseholderColumn_DDRM qr =
      new QRDecompositionHouseholderColumn_DDRM();
  private final DMatrixRMaj pinned = new DMatrixRMaj(1, 1);
  private final double[][] rows = new double[3][0];

  /**
   * Finds the rows from {@code firstRow} on. False if the matrix lacks rank. A column that is all
   * zeros does not count against it: that unknown is zero, as are those across a 2D grid.
   */
  public boolean find(DMatrixRMaj given, int firstRow) {
    DMatrixRMaj matrix = withEmptyColumnsPinned(given);
    if (matrix.numRows < matrix.numCols || !qr.decompose(matrix) || !hasFullRank(matrix.numCols)) {
      return false;
    }
    if (rows[0].length < matrix.numRows) {
      Arrays.setAll(rows, row -> new double[2 * matrix.numRows]);
    }
    for (int row = 0; row < 3; row++) {
      substitute(firstRow + row, rows[row], matrix.numRows, matrix.numCols);
    }
    for (int j = matrix.numCols - 1; j >= 0; j--) {
      reflect(qr.getQR()[j], qr.getGammas()[j], j, matrix.numRows);
    }
    return true;
  }

  /** An entry of one of the three rows, which count from 0. */
  public double get(int row, int column) {
    return rows[row][column];
  }

  private DMatrixRMaj withEmptyColumnsPinned(DMatrixRMaj given) {
    DMatrixRMaj matrix = given;
    for (int column = 0; column < given.numCols; column++) {
      int row = 0;
      while (row < given.numRows && given.unsafe_get(row, column) == 0) {
        row++;
      }
      if (row == given.numRows) {
        if (matrix == given) {
          pinned.setTo(given);
          matrix = pinned;
        }
        pinned.reshape(pinned.numRows + 1, pinned.numCols, true);
        Arrays.fill(
            pinned.data, pinned.getNumElements() - pinned.numCols, pinned.getNumElements(), 0);
        pinned.set(pinned.numRows - 1, column, given.get(0, 0));
      }
    }
    return matrix;
  }

  private boolean hasFullRank(int terms) {
    double[][] columns = qr.getQR();
    for (int j = 1; j < terms; j++) {
      if (!(Math.abs(columns[j][j]) > SMALLEST_PIVOT * Math.abs(columns[0][0]))) {
        return false;
      }
    }
    return true;
  }

  /** Row m is Q R⁻ᵀ e_m: this forward substitution, then the reflections in reverse. */
  private void substitute(int m, double[] row, int count, int terms) {
    double[][] columns = qr.getQR();
    Arrays.fill(row, 0, count, 0);
    for (int j = m; j < terms; j++) {
      double sum = j == m ? 1 : 0;
      for (int i = 0; i < j; i++) {
        sum -= columns[j][i] * row[i];
      }
      row[j] = sum / columns[j][j];
    }
  }

  /**
   * Applies I − γ u uᵀ to the three rows. EJML stores u below the diagonal, its leading 1 implied.
   */
  private void reflect(double[] u, double gamma, int first, int count) {
    double[] x = rows[0];
    double[] y = rows[1];
    double[] z = rows[2];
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
