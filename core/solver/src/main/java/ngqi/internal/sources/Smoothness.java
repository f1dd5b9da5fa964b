package ngqi.internal.sources;

import java.util.Arrays;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.ChunkResults;
import ngqi.internal.parallel.Loop;

/**
 * Tells whether data are smooth enough in time for a step of more than three stages. It looks at
 * them as often as short steps would have, and they must lie on the parabola through the long
 * step's start, middle and end. The measure is their change and not their size, so a weak sound
 * wave at a boundary counts as much as a strong one.
 */
public final class Smoothness {
  /** Of the largest change in the step. A sine then takes about twelve steps a period, or more. */
  private static final double TOLERANCE = 0.002;

  private static final double ROUNDING = 1e-14;

  /** The stages' own times come last, so that their samples are still kept. */
  private static final int[] TWELFTHS = {3, 9, 1, 5, 7, 11, 2, 4, 8, 10};

  private final TimeSamples data;
  private final int size;
  private final ChunkResults[] misses;
  private final ChunkResults[] allowed;
  private final Loop comparison;

  // At the start, middle and end, and at this fraction of the step.
  private final double[][] samples = new double[4][];
  private double fraction;

  public Smoothness(Workspace work, TimeSamples data) {
    this.data = data;
    size = work.w.size;
    misses = new ChunkResults[size];
    allowed = new ChunkResults[size];
    Arrays.setAll(misses, v -> new ChunkResults(data.count()));
    Arrays.setAll(allowed, v -> new ChunkResults(data.count()));
    comparison = new Loop(work.workers, data.count(), () -> this::compare);
  }

  /** For a step that stands for two short ones, or for more. */
  public boolean holds(double time, double step, int shortSteps) {
    data.stateChanged();
    for (int k = 0; k < (shortSteps > 2 ? TWELFTHS.length : 2); k++) {
      fraction = TWELFTHS[k] / 12.0;
      for (int i = 0; i < samples.length; i++) {
        samples[i] = data.at(time + step * (i < 3 ? i / 2.0 : fraction));
      }
      comparison.run();
      for (int v = 0; v < size; v++) {
        if (misses[v].max() > allowed[v].max()) {
          return false;
        }
      }
    }
    return true;
  }

  private void compare(int from, int to) {
    for (int v = 0; v < size; v++) {
      double miss = 0;
      double most = 0;
      for (int i = size * from + v; i < size * to; i += size) {
        double start = samples[0][i];
        double firstHalf = samples[1][i] - start;
        double secondHalf = samples[2][i] - samples[1][i];
        double parabola =
            start + fraction * (2 * firstHalf + (2 * fraction - 1) * (secondHalf - firstHalf));
        double off = Math.abs(samples[3][i] - parabola);
        double room =
            TOLERANCE * (Math.abs(firstHalf) + Math.abs(secondHalf)) + ROUNDING * Math.abs(start);
        miss = off > miss ? off : miss;
        most = room > most ? room : most;
      }
      misses[v].set(from, miss);
      allowed[v].set(from, most);
    }
  }
}
