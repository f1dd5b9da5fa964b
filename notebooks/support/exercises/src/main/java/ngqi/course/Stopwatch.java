package ngqi.course;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/**
 * Times jobs fairly, even on a CPU that is shared and in a Java that has just started. It counts
 * the CPU time of the calling thread, so the jobs must use no other.
 */
public final class Stopwatch {
  private static final double WINDOW_SECONDS = 0.4;
  private static final double QUIET_SHARE = 0.15;
  private static final double LONGEST_WARM_UP_SECONDS = 60;

  private Stopwatch() {}

  /** The CPU time of one run of a job. */
  public static double seconds(Runnable job) {
    double start = ownSeconds();
    job.run();
    return ownSeconds() - start;
  }

  /** Repeats a short job until Java's compiler, which works in other threads, has gone quiet. */
  public static void warmUp(Runnable job) {
    double limit = ownSeconds() + LONGEST_WARM_UP_SECONDS;
    for (int quietWindows = 0; quietWindows < 2; ) {
      if (ownSeconds() > limit) {
        System.err.println("Java's other threads did not go quiet, so times may be too long.");
        return;
      }
      double before = processSeconds();
      double own = 0;
      while (own < WINDOW_SECONDS) {
        own += seconds(job);
      }
      double others = processSeconds() - before - own;
      quietWindows = others < QUIET_SHARE * own ? quietWindows + 1 : 0;
    }
  }

  /**
   * Each job's shortest time. The jobs take turns, so a slow spell of the machine meets them all.
   */
  public static double[] best(int rounds, List<Runnable> jobs) {
    if (rounds < 1) {
      throw new IllegalArgumentException("rounds must be at least 1, not " + rounds);
    }
    double[] best = new double[jobs.size()];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int round = 0; round < rounds; round++) {
      Arrays.setAll(best, job -> Math.min(best[job], seconds(jobs.get(job))));
    }
    return best;
  }

  private static double ownSeconds() {
    return 1e-9 * ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static double processSeconds() {
    return 1e-9 * ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
  }
}
