package ngqi.scheme;

import ngqi.internal.method.Interpolator;

/**
 * How a cell's value w_j is extrapolated to a point x. Below, g is the gradient at x, interpolated
 * between nodes, and ḡ_j the mean of the cell's four nodal gradients.
 */
public enum Interpolation {
  /** w_j: first order. */
  CONSTANT,
  /** w_j + g · (x − x_j): the face-averaged nodal gradient. */
  FANG,
  /** w_j + ḡ_j · (x − x_j): the cell-averaged nodal gradient. */
  CANG,
  /** FANG, then each side moved by κ/2 of the jump toward the other, with κ = 1/3. */
  LP_UMUSCL,
  /** w_j + ½ (g + ḡ_j) · (x − x_j): exact for quadratics if the nodal gradients are. */
  NGQI;

  /** The weight of g. */
  public double pointWeight() {
    return Interpolator.Rule.valueOf(name()).slope(1, 0);
  }

  /** The weight of ḡ_j. */
  public double cellWeight() {
    return Interpolator.Rule.valueOf(name()).slope(0, 1);
  }

  public double kappa() {
    return Interpolator.Rule.valueOf(name()).kappa();
  }
}
