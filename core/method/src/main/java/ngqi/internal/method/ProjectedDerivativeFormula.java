package ngqi.internal.method;

import ngqi.internal.mesh.Barycentric;
import ngqi.math.Vec3;

/**
 * The paper's key idea. Let g have values at the corners of a tetrahedron or a triangle, with mean
 * ḡ and centroid x_c. Its Green-Gauss gradient, projected on the step to any point x, is
 *
 * <pre>∇g · (x − x_c) = g(x) − ḡ</pre>
 *
 * <p>If g is the gradient of w, then ∇g is the Hessian H. A third-order scheme needs H only in such
 * projections, so it never has to compute or store it.
 */
public final class ProjectedDerivativeFormula {
  private ProjectedDerivativeFormula() {}

  /** Eqs. (12-20): the right side, with g(x) interpolated linearly between the corners. */
  public static double toward(Vec3 point, Vec3[] corners, double[] g) {
    double[] weights = Barycentric.weights(corners, point);
    double interpolated = 0;
    double mean = 0;
    for (int i = 0; i < corners.length; i++) {
      interpolated += weights[i] * g[i];
      mean += g[i] / corners.length;
    }
    return interpolated - mean;
  }

  /**
   * The formula in an interpolation, Eqs. (46-54). A quadratic's mean slope from x_c to x is ḡ + ½
   * H (x − x_c), which becomes ḡ + ½ (g(x) − ḡ).
   */
  static double meanSlope(double atPoint, double mean) {
    return (atPoint + mean) / 2;
  }

  /**
   * The formula in a quadrature, Eqs. (29, 40). With d_i = (x, y, z) from x_c to corner i, Σ_i d_iᵀ
   * H d_i becomes Σ_i g_i · d_i, since the d_i add up to zero. This is one term, for variable v.
   */
  static double cornerTerm(Field w, int node, int v, double x, double y, double z) {
    int at = 3 * w.size * node + v;
    return w.gradients[at] * x + w.gradients[at + w.size] * y + w.gradients[at + 2 * w.size] * z;
  }
}
