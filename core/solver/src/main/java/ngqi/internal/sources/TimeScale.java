package ngqi.internal.sources;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.ChunkResults;
import ngqi.internal.parallel.Loop;

/**
 * Shortens a time step until it resolves how some {@link TimeData} change. The three stages see
 * them at the step's start, middle and end, so in between they must be near the parabola through
 * those. A scan of the whole run in a few cells tells where to look for a pulse that falls between
 * the stages. Nothing depends on earlier steps, so a restart takes the same ones.
 */
public final class TimeScale {
  private static final int SCANNED_TIMES = 2048;

  /** Of the data's size in the step. A sine then takes five steps a period, or more. */
  private static final double TOLERANCE = 0.02;

  /** A step may miss this fraction of the data's integral over the run, as at a jump it must. */
  private static final double NEGLIGIBLE = 1e-4;

  private static final int MOST_HALVINGS = 24;

  private final TimeData data;
  private final int size;
  private final double end;
  private final double[][] scan;
  private final double[] integrals;
  private final double[] first;
  private final double[] last;
  private final boolean[] noise;
  private final ChunkResults[] misses;
  private final ChunkResults[] sizes;
  private final Loop comparison;
  private boolean scanned;

  // What is compared: the last of these with the weighted sum of the others.
  private final double[][] samples = new double[4][];
  private final double[] weights = new double[3];

  public TimeScale(Workspace work, TimeData data, double end) {
    this.data = data;
    this.end = end;
    size = work.w.size;
    scan = new double[SCANNED_TIMES][size];
    integrals = new double[size];
    first = new double[size];
    last = new double[size];
    noise = new boolean[size];
    misses = new ChunkResults[size];
    sizes = new ChunkResults[size];
    Arrays.setAll(misses, v -> new ChunkResults(work.mesh.cellCount));
    Arrays.setAll(sizes, v -> new ChunkResults(work.mesh.cellCount));
    comparison = new Loop(work.workers, work.mesh.cellCount, () -> this::compareCells);
  }

  /** The step itself, or the longest of its halves that resolves the data from this time on. */
  public double limit(double time, double step) {
    if (!scanned) {
      scan();
    }
    data.stateChanged();
    Arrays.fill(noise, false);
    if (resolves(time, step)) {
      return step;
    }
    findNoise(time + 0.381966 * step);
    double shorter = step;
    for (int i = 0; i < MOST_HALVINGS && shorter > 1e-13 * time && !resolves(time, shorter); i++) {
      shorter /= 2;
    }
    return shorter;
  }

  private void scan() {
    for (int k = 0; k < SCANNED_TIMES; k++) {
      try {
        data.meanSizes(scannedTime(k), scan[k]);
      } catch (CancellationException stop) {
        throw stop;
      } catch (RuntimeException undefined) {
        // A user's function need not be defined at times that this run never reaches.
        continue;
      }
      for (int v = 0; v < size; v++) {
        integrals[v] += scan[k][v] * data.extent * end / SCANNED_TIMES;
      }
    }
    scanned = true;
  }

  private double scannedTime(int k) {
    return (k + 0.5) * end / SCANNED_TIMES;
  }

  /** No step resolves random numbers, or a component that is all rounding. */
  private void findNoise(double time) {
    compare(time, time, time, time + 1e-10 * end, 1, 0, 0);
    for (int v = 0; v < size; v++) {
      noise[v] = misses[v].sum() > TOLERANCE / 10 * sizes[v].sum();
    }
  }

  private boolean resolves(double time, double step) {
    // The stages need these three samples anyway. If they lie on a line, no more are taken.
    compare(time, time, time + step, time + step / 2, 0.5, 0, 0.5);
    if (!agrees(step) && !(fits(time, step, 0.25) && fits(time, step, 0.75))) {
      return false;
    }
    int from = (int) Math.ceil(time / end * SCANNED_TIMES - 0.5);
    int to = (int) Math.ceil((time + step) / end * SCANNED_TIMES - 0.5);
    if (from < to) {
      data.meanSizes(time, first);
      data.meanSizes(time + step, last);
    }
    for (int v = 0; v < size && from < to; v++) {
      int k = noise[v] ? -1 : pulse(v, from, Math.min(to, SCANNED_TIMES));
      if (k >= 0 && !fits(time, step, (scannedTime(k) - time) / step)) {
        return false;
      }
    }
    return true;
  }

  /** The scanned time at which a component lies furthest outside its sizes at the ends, or −1. */
  private int pulse(int v, int from, int to) {
    double low = Math.min(first[v], last[v]);
    double high = Math.max(first[v], last[v]);
    double furthest = TOLERANCE * high;
    int found = -1;
    for (int k = from; k < to; k++) {
      double outside = Math.max(scan[k][v] - high, low - scan[k][v]);
      if (outside > furthest) {
        furthest = outside;
        found = k;
      }
    }
    return found;
  }

  /** Whether the data at a fraction f of the step lie on the parabola through the stages. */
  private boolean fits(double time, double step, double f) {
    compare(
        time,
        time + step / 2,
        time + step,
        time + f * step,
        (1 - f) * (1 - 2 * f),
        4 * f * (1 - f),
        f * (2 * f - 1));
    return agrees(step);
  }

  private boolean agrees(double step) {
    for (int v = 0; v < size; v++) {
      double miss = misses[v].sum();
      if (!noise[v]
          && miss > TOLERANCE * sizes[v].sum()
          && miss * step > NEGLIGIBLE * integrals[v]) {
        return false;
      }
    }
    return true;
  }

  private void compare(
      double a, double b, double c, double tried, double ofA, double ofB, double ofC) {
    samples[0] = data.at(a);
    samples[1] = data.at(b);
    samples[2] = data.at(c);
    samples[3] = data.at(tried);
    weights[0] = ofA;
    weights[1] = ofB;
    weights[2] = ofC;
    comparison.run();
  }

  private void compareCells(int from, int to) {
    for (int v = 0; v < size; v++) {
      double miss = 0;
      double sum = 0;
      for (int i = size * from + v; i < size * to; i += size) {
        double a = samples[0][i];
        double c = samples[2][i];
        double tried = samples[3][i];
        miss += Math.abs(tried - weights[0] * a - weights[1] * samples[1][i] - weights[2] * c);
        sum += Math.abs(a) + Math.abs(c) + Math.abs(tried);
      }
      misses[v].set(from, miss);
      sizes[v].set(from, sum / 3);
    }
  }
}
