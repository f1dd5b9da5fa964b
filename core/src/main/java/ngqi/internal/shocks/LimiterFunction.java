package ngqi.internal.shocks;

/** Nishikawa's functions R_p (AIAA 2022-1473). */
public final class LimiterFunction {
  private LimiterFunction() {}

  /** φ for a room a, an increment b and a threshold ε. The order p is 3 to 5, or 0 for none. */
  public static double factor(int order, double room, double increment, double smooth) {
    if (order == 0 || room >= 2 * increment || smooth > 1e6 * increment) {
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
