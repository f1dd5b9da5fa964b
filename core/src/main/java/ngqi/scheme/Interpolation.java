package ngqi.scheme;

/**
 * How a cell's value w_j is carried to a point x. Below, g is the gradient at x, interpolated
 * between nodes, and ḡ_j the mean of the cell's four nodal gradients.
 */
public enum Interpolation {
  /** w_j: first order. */
  CONSTANT(0, 0, 0),
  /** w_j + g · (x − x_j): the face-averaged nodal gradient. */
  FANG(1, 0, 0),
  /** w_j + ḡ_j · (x − x_j): the cell-averaged nodal gradient. */
  CANG(0, 1, 0),
  /** FANG, then each side moved by κ/2 of the jump toward the other, with κ = 1/3. */
  LP_UMUSCL(1, 0, 1.0 / 3),
  /** w_j + ½ (g + ḡ_j) · (x − x_j): exact for quadratics if the nodal gradients are. */
  NGQI(0.5, 0.5, 0);

  private final double pointWeight;
  private final double cellWeight;
  private final double kappa;

  Interpolation(double pointWeight, double cellWeight, double kappa) {
    this.pointWeight = pointWeight;
    this.cellWeight = cellWeight;
    this.kappa = kappa;
  }

  /** The weight of g. */
  public double pointWeight() {
    return pointWeight;
  }

  /** The weight of ḡ_j. */
  public double cellWeight() {
    return cellWeight;
  }

  public double kappa() {
    return kappa;
  }
}
