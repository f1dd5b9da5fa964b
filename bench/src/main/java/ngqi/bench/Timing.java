package ngqi.bench;

import java.util.ArrayList;
import java.util.List;

/** Wall-clock seconds of whole runs. Kernels are timed by JMH. */
final class Timing {
  private Timing() {}

  static double once(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return 1e-9 * (System.nanoTime() - start);
  }

  /** The median of at least three runs and two seconds, after two seconds of warming up. */
  static double median(Runnable work) {
    repeat(work, 1);
    List<Double> seconds = repeat(work, 3);
    seconds.sort(null);
    return seconds.get(seconds.size() / 2);
  }

  private static List<Double> repeat(Runnable work, int least) {
    List<Double> seconds = new ArrayList<>();
    double total = 0;
    while (total < 2 || seconds.size() < least) {
      seconds.add(once(work));
      total += seconds.get(seconds.size() - 1);
    }
    return seconds;
  }
}
