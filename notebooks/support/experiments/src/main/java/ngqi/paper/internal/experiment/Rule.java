package ngqi.paper.internal.experiment;

import java.math.BigDecimal;

/**
 * Bounds on a measured quantity. The scorecard's wording of a rule is made from the same bounds.
 */
record Rule(String quantity, double least, double most) {
  static final Rule THIRD_ORDER = atLeast("fitted order", 2.7);
  static final Rule SECOND_ORDER = new Rule("fitted order", 1.7, 2.4);
  static final Rule NOT_THIRD_ORDER = atMost("fitted order", THIRD_ORDER.least);

  static Rule atLeast(String quantity, double least) {
    return new Rule(quantity, least, Double.POSITIVE_INFINITY);
  }

  static Rule atMost(String quantity, double most) {
    return new Rule(quantity, Double.NEGATIVE_INFINITY, most);
  }

  boolean holds(double value) {
    return value >= least && value <= most;
  }

  @Override
  public String toString() {
    if (Double.isInfinite(most)) {
      return quantity + " ≥ " + plain(least);
    }
    return quantity
        + (Double.isInfinite(least) ? " ≤ " : " from " + plain(least) + " to ")
        + plain(most);
  }

  private static String plain(double bound) {
    return BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
  }
}
