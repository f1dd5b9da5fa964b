package ngqi.solver;

import java.util.Arrays;
import java.util.Locale;

/**
 * The size of an error at the cells' centroids. As in the paper, means are plain: not weighted by
 * volume.
 *
 * @param l1 the mean of |error|
 * @param l2 the root of the mean of error²
 * @param max the largest |error|
 */
public record ErrorNorms(double l1, double l2, double max) {
  /** The norms of one or more errors. */
  public static ErrorNorms of(double[] errors) {
    if (errors.length == 0) {
      throw new IllegalArgumentException("errors must not be empty");
    }
    return new ErrorNorms(
        Arrays.stream(errors).map(Math::abs).sum() / errors.length,
        Math.sqrt(Arrays.stream(errors).map(error -> error * error).sum() / errors.length),
        Arrays.stream(errors).map(Math::abs).max().orElseThrow());
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "L1 %.4e, L2 %.4e, max %.4e", l1, l2, max);
  }
}
