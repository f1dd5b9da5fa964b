package ngqi.course.internal;

import java.util.Arrays;
import ngqi.math.Vec3;
import org.ejml.simple.SimpleMatrix;

/**
 * The three pieces of "Build it yourself" in a handout, until a student puts their own answers in.
 * Handouts call these by name, so keep them.
 */
public final class StandIns {
  private StandIns() {}

  public static Vec3[] fit(Vec3[] offsets) {
    refuseInGrading();
    double[][] rows = new double[offsets.length][];
    for (int k = 0; k < rows.length; k++) {
      double x = offsets[k].x();
      double y = offsets[k].y();
      double z = offsets[k].z();
      rows[k] = new double[] {x, y, z, 1, x * x, y * y, z * z, x * y, y * z, z * x};
    }
    SimpleMatrix inverse = new SimpleMatrix(rows).pseudoInverse();
    Vec3[] coefficients = new Vec3[rows.length];
    Arrays.setAll(
        coefficients, k -> new Vec3(inverse.get(0, k), inverse.get(1, k), inverse.get(2, k)));
    return coefficients;
  }

  public static double toFace(double value, Vec3 step, Vec3[] ofCell, Vec3[] ofFace) {
    refuseInGrading();
    return value + Vec3.mean(Vec3.mean(ofCell), Vec3.mean(ofFace)).dot(step);
  }

  public static double mean(double center, Vec3[] corners, Vec3[] gradients) {
    refuseInGrading();
    int n = corners.length;
    Vec3 centroid = Vec3.mean(corners);
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += gradients[i].dot(corners[i].minus(centroid));
    }
    return center + sum / (2 * n * (n + 1));
  }

  private static void refuseInGrading() {
    if (Grading.isOn()) {
      throw new IllegalStateException("A stand-in is not an answer.");
    }
  }
}
