package ngqi.grid.internal;

/** The floor of the paper's duct: z = 0.05 sin⁴(π (10 x − 3) / 9) for x from 0.3 to 1.2. */
public final class Bump {
  private static final double HEIGHT = 0.05;
  private static final double START = 0.3;
  private static final double LENGTH = 0.9;

  private Bump() {}

  public static double height(double x) {
    return HEIGHT * StrictMath.pow(StrictMath.sin(phase(x)), 4);
  }

  public static double slope(double x) {
    double phase = phase(x);
    return 4 * HEIGHT * Math.PI / LENGTH * Math.pow(Math.sin(phase), 3) * Math.cos(phase);
  }

  private static double phase(double x) {
    return x > START && x < START + LENGTH ? Math.PI * (x - START) / LENGTH : 0;
  }
}
