package ngqi.plot.internal;

/** An interval of numbers. */
public record Range(double low, double high) {
  public static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** The smallest interval that holds the finite values. */
  public static Range of(double... values) {
    double low = EMPTY.low;
    double high = EMPTY.high;
    for (double value : values) {
      if (Double.isFinite(value)) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    return new Range(low, high);
  }

  public boolean isEmpty() {
    return low > high;
  }

  public double length() {
    return high - low;
  }

  public double middle() {
    return at(0.5);
  }

  public double at(double fraction) {
    return low + fraction * length();
  }

  public double fraction(double value) {
    return (value - low) / length();
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  public Range union(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** This interval, or one around it if it is too short to tell from round-off. */
  public Range drawable() {
    if (isEmpty()) {
      return new Range(0, 1);
    }
    double size = Math.max(Math.abs(low), Math.abs(high));
    double half = size == 0 ? 1 : 0.1 * size;
    return length() > 1e-12 * size ? this : new Range(low - half, high + half);
  }

  public Range padded(double share) {
    return new Range(at(-share), at(1 + share));
  }

  public double[] ends() {
    return new double[] {low, high};
  }
}
