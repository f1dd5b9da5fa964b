package ngqi.internal.shocks;

/**
 * The layout of an array that holds each cell's limiter factor φ and then its level of fall-back.
 * Restart files store it. It is empty for an unlimited scheme.
 */
public final class Limits {
  public static final int WIDTH = 2;

  /** The level of a cell that has not fallen back. */
  public static final int WHOLE = 0;

  /** One of the cell's nodes has a linear fit in place of a quadratic one. */
  static final int SECOND_ORDER = 1;

  /** The cell touches a sharp edge: φ = 0. */
  static final int FIRST_ORDER = 2;

  /** The cell was about to lose positivity: φ = 0, and Rusanov's flux on its faces. */
  static final int SAFE = 3;

  private Limits() {}

  public static double factor(double[] limits, int cell) {
    return limits.length == 0 ? 1 : limits[WIDTH * cell];
  }

  public static int level(double[] limits, int cell) {
    return limits.length == 0 ? WHOLE : (int) limits[WIDTH * cell + 1];
  }
}
