package ngqi.scheme;

import ngqi.internal.checks.Require;
import ngqi.internal.mesh.Barycentric;
import ngqi.internal.method.ProjectedDerivativeFormula;
import ngqi.math.Vec3;

/**
 * The identity that removes second derivatives: ∇g · (x − x_c) = g(x) − ḡ, for the Green-Gauss
 * gradient of values at the corners of a tetrahedron or a triangle, with centroid x_c and mean ḡ.
 */
public final class ProjectedDerivative {
  private ProjectedDerivative() {}

  /** The Green-Gauss gradient over four corners, or over three and within their plane. */
  public static Vec3 greenGauss(Vec3[] corners, double[] values) {
    check(corners, values);
    Vec3 gradient = Vec3.ZERO;
    for (int i = 0; i < corners.length; i++) {
      gradient = gradient.plus(Barycentric.gradient(corners, i).times(values[i]));
    }
    return gradient;
  }

  /** That gradient dotted with the step from the centroid to a point, found as g(x) − ḡ. */
  public static double toward(Vec3 point, Vec3[] corners, double[] values) {
    check(corners, values);
    return ProjectedDerivativeFormula.toward(Require.finite("point", point), corners, values);
  }

  private static void check(Vec3[] corners, double[] values) {
    Require.between("the number of corners", Require.given("corners", corners).length, 3, 4);
    Require.values("values", values, corners.length);
    if (!Double.isFinite(Barycentric.gradient(corners, 0).length())) {
      throw new IllegalArgumentException("corners must be finite, and enclose an area or a volume");
    }
  }
}
