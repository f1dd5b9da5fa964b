package ngqi.internal.parallel;

/** A number from each chunk of a {@link Loop}, combined in an order that no thread can change. */
public final class ChunkResults {
  private final double[] values;

  public ChunkResults(int itemCount) {
    values = new double[(itemCount + Loop.CHUNK - 1) / Loop.CHUNK];
  }

  public void set(int firstItem, double value) {
    values[firstItem / Loop.CHUNK] = value;
  }

  public double sum() {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** NaN if any is. */
  public double max() {
    double max = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      max = Math.max(max, value);
    }
    return max;
  }
}
