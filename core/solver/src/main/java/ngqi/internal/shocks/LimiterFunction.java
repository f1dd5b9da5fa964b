package ngqi.internal.shocks;

/** Nishikawa's functions R_p (AIAA 2022-1473). */
public enum LimiterFunction {
  NONE(0),
  R3(3),
  R4(4),
  R5(5);

  /** The p of R_p, or 0. */
  public final int order;

  LimiterFunction(int order) {
    this.order = order;
  }

  /** φ for a room a, an increment b and a threshold ε. */
  public double factor(double room, double increment, double smooth) {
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
