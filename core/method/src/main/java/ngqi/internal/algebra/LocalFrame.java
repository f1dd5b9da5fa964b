package ngqi.internal.algebra;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * Coordinates ξ = L⁻¹ x in which a cloud of points is a ball of radius about one: L Lᵀ is the
 * matrix of their second moments. Points are x, y, z in turn. For one thread.
 */
public final class LocalFrame {
  private final DMatrixRMaj shape = new DMatrixRMaj(3, 3);
  private final CholeskyDecompositionInner_DDRM cholesky =
      new CholeskyDecompositionInner_DDRM(true);

  /** Finds the frame, and turns each point x into ξ. False if the points have no extent. */
  public boolean enter(double[] points, double[] weights, int count) {
    measure(points, weights, count);
    if (!cholesky.decompose(shape)) {
      return false;
    }
    double[] l = shape.data;
    double perXx = 1 / l[0];
    double perYy = 1 / l[4];
    double perZz = 1 / l[8];
    for (int at = 0; at < 3 * count; at += 3) {
      points[at] *= perXx;
      points[at + 1] = (points[at + 1] - l[3] * points[at]) * perYy;
      points[at + 2] = (points[at + 2] - l[6] * points[at] - l[7] * points[at + 1]) * perZz;
    }
    return true;
  }

  /** Turns gradients by ξ into gradients by x. */
  public void leave(double[] gradients, int count) {
    double[] l = shape.data;
    double perXx = 1 / l[0];
    double perYy = 1 / l[4];
    double perZz = 1 / l[8];
    for (int at = 0; at < 3 * count; at += 3) {
      gradients[at + 2] *= perZz;
      gradients[at + 1] = (gradients[at + 1] - l[7] * gradients[at + 2]) * perYy;
      gradients[at] = (gradients[at] - l[3] * gradients[at + 1] - l[6] * gradients[at + 2]) * perXx;
    }
  }

  private void measure(double[] points, double[] weights, int count) {
    shape.zero();
    double[] moments = shape.data;
    double total = 0;
    for (int k = 0; k < count; k++) {
      double x = points[3 * k];
      double y = points[3 * k + 1];
      double z = points[3 * k + 2];
      double square = weights[k] * weights[k];
      total += square;
      moments[0] += square * x * x;
      moments[1] += square * x * y;
      moments[2] += square * x * z;
      moments[4] += square * y * y;
      moments[5] += square * y * z;
      moments[8] += square * z * z;
    }
    // Without this floor, the rounding noise across a flat cloud would pass for thickness.
    double floor = 1e-14 * (moments[0] + moments[4] + moments[8]);
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        moments[3 * i + j] = (moments[3 * i + j] + (i == j ? floor : 0)) / total;
        moments[3 * j + i] = moments[3 * i + j];
      }
    }
  }
}
