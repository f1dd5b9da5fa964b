package ngqi.course;

import java.util.List;
import java.util.function.UnaryOperator;
import ngqi.math.Formula;
import ngqi.math.Vec3;

/** A segment, triangle or tetrahedron with no symmetry, so that no mistake cancels. */
final class Simplex {
  private final List<Vec3> corners;

  private Simplex(List<Vec3> corners) {
    this.corners = corners;
  }

  static Simplex tetrahedron(Inputs inputs) {
    return new Simplex(
        List.of(
            inputs.vector(0.3, 0.1, 1.4),
            inputs.vector(0.1, -0.2, 0.2),
            inputs.vector(1.5, 0.3, 0.1),
            inputs.vector(0.4, 1.2, -0.3)));
  }

  /** The face opposite the first corner. That of a triangle is a segment. */
  Simplex face() {
    return new Simplex(corners.subList(1, corners.size()));
  }

  Vec3[] corners() {
    return corners.toArray(Vec3[]::new);
  }

  Vec3 centroid() {
    return Vec3.mean(corners());
  }

  double[] values(Formula f) {
    return corners.stream().mapToDouble(f::at).toArray();
  }

  Vec3[] gradients(Formula f) {
    return corners.stream().map(f::gradient).toArray(Vec3[]::new);
  }

  /** Σ g_i · (x_i − centroid), for any vector g at the corners. */
  double rise(UnaryOperator<Vec3> gradient) {
    return corners.stream().mapToDouble(x -> gradient.apply(x).dot(x.minus(centroid()))).sum();
  }

  /** A quadratic's mean, from corners and edge midpoints: independent of the lessons' rule. */
  double mean(Formula quadratic) {
    int n = corners.size();
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += (3 - n) * quadratic.at(corners.get(i));
      for (int k = 0; k < i; k++) {
        sum += 4 * quadratic.at(Vec3.mean(corners.get(i), corners.get(k)));
      }
    }
    return sum / (n * (n + 1));
  }
}
