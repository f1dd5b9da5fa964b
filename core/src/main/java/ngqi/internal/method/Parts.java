package ngqi.internal.method;

import java.util.List;
import java.util.function.Supplier;

/**
 * What a scheme adds to the paper's residual, in the order in which it applies. Each thread gets
 * terms of its own from the suppliers.
 */
public record Parts(
    SlopeLimiter limiter, List<Supplier<FaceTerm>> faceTerms, List<Supplier<CellTerm>> cellTerms) {
  /** The paper's schemes add nothing. */
  public static final Parts NONE = new Parts(SlopeLimiter.NONE, List.of(), List.of());

  public List<FaceTerm> newFaceTerms() {
    return faceTerms.stream().map(Supplier::get).toList();
  }

  public List<CellTerm> newCellTerms() {
    return cellTerms.stream().map(Supplier::get).toList();
  }
}
