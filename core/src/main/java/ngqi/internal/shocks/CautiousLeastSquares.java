package ngqi.internal.shocks;

import ngqi.internal.method.LeastSquares;
import ngqi.internal.method.StencilWalker.Neighbors;

/** A quadratic fit, but a linear one at the nodes where {@link DoubtfulFits} distrusts that. */
public final class CautiousLeastSquares extends LeastSquares {
  private final DoubtfulFits doubts;

  public CautiousLeastSquares(DoubtfulFits doubts, Neighbors neighbors, double distancePower) {
    super(doubts.mesh, 2, neighbors, distancePower);
    this.doubts = doubts;
  }

  @Override
  protected void fit(int node) {
    fit(node, doubts.needsLinearFit[node] ? 1 : 2);
  }
}
