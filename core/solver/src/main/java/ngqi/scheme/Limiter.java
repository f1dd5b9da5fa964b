package ngqi.scheme;

import ngqi.internal.shocks.LimiterFunction;

/**
 * Nishikawa's limiter functions (AIAA 2022-1473). They are not in the paper. R_p leaves an
 * increment alone, to order p, when there is twice its size to spare.
 */
public enum Limiter implements LimiterRule {
  NONE,
  R3,
  R4,
  R5;

  @Override
  public double factor(double room, double increment, double smooth) {
    if (!(room >= 0 && increment >= 0 && smooth >= 0)) {
      throw new IllegalArgumentException(
          "room, increment and smooth are sizes and cannot be negative, but are "
              + room
              + ", "
              + increment
              + " and "
              + smooth);
    }
    return LimiterFunction.valueOf(name()).factor(room, increment, smooth);
  }
}
