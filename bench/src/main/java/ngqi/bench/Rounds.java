package ngqi.bench;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Times of jobs that are too long to take quick turns. Each ratio is taken within a round, and
 * shown with its range over the rounds, because a shared machine's speed drifts.
 */
final class Rounds {
  private static final int COUNT = 5;

  private final double[][] times = new double[COUNT][];

  /** A round gives the time of each job. */
  Rounds(Supplier<double[]> round) {
    Arrays.setAll(times, i -> round.get());
  }

  double median(int job) {
    return sorted(round -> round[job])[COUNT / 2];
  }

  String ratio(int job, int over) {
    double[] ratios = sorted(round -> round[job] / round[over]);
    return Report.times(ratios[COUNT / 2])
        + " ("
        + Report.text(ratios[0])
        + " to "
        + Report.text(ratios[COUNT - 1])
        + ")";
  }

  private double[] sorted(ToDoubleFunction<double[]> ofRound) {
    return Arrays.stream(times).mapToDouble(ofRound).sorted().toArray();
  }
}
