package ngqi.internal.sources;

import java.util.Arrays;

/** An array that depends on time, kept for the latest few times that were asked for. */
public final class RecentValues {
  /** Writes the array of a time. */
  @FunctionalInterface
  public interface Filler {
    void fill(double time, double[] out);
  }

  private final Filler filler;

  // From the newest.
  private final double[] times;
  private final double[][] kept;

  public RecentValues(int count, int length, Filler filler) {
    this.filler = filler;
    times = new double[count];
    kept = new double[count][length];
    forget();
  }

  /** The array is overwritten once its time is no longer kept. */
  public double[] at(double time) {
    int slot = 0;
    while (slot < times.length - 1 && times[slot] != time) {
      slot++;
    }
    boolean known = times[slot] == time;
    double[] values = kept[slot];
    System.arraycopy(times, 0, times, 1, slot);
    System.arraycopy(kept, 0, kept, 1, slot);
    times[0] = time;
    kept[0] = values;
    if (!known) {
      filler.fill(time, values);
    }
    return values;
  }

  public void forget() {
    Arrays.fill(times, Double.NaN);
  }
}
