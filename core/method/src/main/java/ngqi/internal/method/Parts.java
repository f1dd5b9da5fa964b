package ngqi.internal.method;

import java.util.List;
import java.util.function.Supplier;

/**
 * The parts of a residual, in the order in which they apply. Each thread gets terms of its own from
 * the suppliers.
 */
public record Parts(
    GradientRule gradients,
    SlopeLimiter limiter,
    List<Supplier<FaceTerm>> faceTerms,
    List<Supplier<CellTerm>> cellTerms) {
  /** The paper's schemes have a fit, and nothing else. */
  public static Parts of(GradientRule gradients) {
    return new Parts(gradients, SlopeLimiter.NONE, List.of(), List.of());
  }

  public List<FaceTerm> newFaceTerms() {
    return faceTerms.stream().map(Supplier::get).toList();
  }

  public List<CellTerm> newCellTerms() {
    return cellTerms.stream().map(Supplier::get).toList();
  }
}
