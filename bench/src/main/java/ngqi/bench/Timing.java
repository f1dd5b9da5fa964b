package ngqi.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** Wall-clock seconds of whole runs. Kernels are timed by JMH. */
final class Timing {
  private Timing() {}

  static double once(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return 1e-9 * (System.nanoTime() - start);
  }

  /** For work that has a result. */
  static double of(Supplier<?> work) {
    return once(() -> Objects.requireNonNull(work.get()));
  }

  /** Repeats the work for at least four runs and four seconds. */
  static void warmUp(Runnable work) {
    repeat(work, 1);
    repeat(work, 3);
  }

  /** For work that is warm already. */
  static double medianOf(int runs, Runnable work) {
    return DoubleStream.generate(() -> once(work)).limit(runs).sorted().toArray()[runs / 2];
  }

  /**
   * The median time of each job, over rounds in which they take turns for six seconds. A shared
   * machine's speed drifts, and this lets it drift alike for all.
   */
  static double[] inTurn(Runnable... jobs) {
    List<double[]> rounds = new ArrayList<>();
    Runnable round = () -> rounds.add(Arrays.stream(jobs).mapToDouble(Timing::once).toArray());
    repeat(round, 1);
    rounds.clear();
    for (int i = 0; i < 3; i++) {
      repeat(round, 1);
    }
    double[] medians = new double[jobs.length];
    Arrays.setAll(
        medians,
        job ->
            rounds.stream().mapToDouble(times -> times[job]).sorted().toArray()[rounds.size() / 2]);
    return medians;
  }

  private static void repeat(Runnable work, int least) {
    double seconds = 0;
    for (int runs = 0; seconds < 2 || runs < least; runs++) {
      seconds += once(work);
    }
  }
}
