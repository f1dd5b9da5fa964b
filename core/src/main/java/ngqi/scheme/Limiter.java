package ngqi.scheme;

/**
 * Nishikawa's limiter functions (AIAA 2022-1473). They are not in the paper. R_p leaves an
 * increment alone, to order p, when there is twice its size to spare.
 */
public enum Limiter {
  NONE(0),
  R3(3),
  R4(4),
  R5(5);

  private final int order;

  Limiter(int order) {
    this.order = order;
  }

  /**
   * The factor φ on an increment.
   *
   * @param room a: the distance from the cell's value to its neighbours' extreme in that direction
   * @param increment b: the size of the unlimited increment
   * @param smooth ε: changes well below this size are left alone
   */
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
    if (this == NONE || room >= 2 * increment || smooth > 1e6 * increment) {
      return 1;
    }
    // φ has no units, and with b = 1 its powers cannot underflow.
    double a = room / increment;
    double epsilon = smooth / increment;
    double s =
        switch (order) {
          case 3 -> 4;
          case 4 -> 2 * (a * a - 2 * (a - 2));
          default -> 8 * (a * a - 2 * (a - 1));
        };
    double lower = a * a;
    double threshold = epsilon * epsilon * epsilon;
    for (int p = 3; p < order; p++) {
      lower *= a;
      threshold *= epsilon;
    }
    double common = lower * a + threshold;
    return (common + a * s) / (common + lower + s);
  }
}
