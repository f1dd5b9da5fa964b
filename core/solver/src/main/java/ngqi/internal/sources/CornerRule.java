package ngqi.internal.sources;

/**
 * A cell's average as ⅘ of the centroid's value and ⅕ of the corners' mean. Like Eq. (40) that is
 * exact for quadratics, but it needs no gradients.
 */
public final class CornerRule {
  private CornerRule() {}

  /**
   * {@code factor} scales the step from the centroid's value to the average. There is no such step
   * if a corner's value is not finite, since a source may be singular at a node, as on an axis.
   */
  public static double average(double center, double[] corners, double factor) {
    double excess = -4 * center + corners[0] + corners[1] + corners[2] + corners[3];
    return center + (Double.isFinite(excess) ? factor * excess / 20 : 0);
  }
}
