package ngqi.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Compares the results of {@link SampleRuns} with another release's. */
final class SameResults {
  private SameResults() {}

  static void run(List<Path> jars) {
    if (!Release.isGiven(jars, "results")) {
      return;
    }
    Map<String, List<double[]>> ours = new SampleRuns().get();
    for (Path jar : jars) {
      Map<String, List<double[]>> theirs = Release.get(jar, SampleRuns.class);
      Report.table(
          "Results that differ from those of " + jar.getFileName(),
          "Run",
          "Largest difference, over its array's largest value");
      int same = 0;
      for (var run : ours.entrySet()) {
        double difference =
            difference(run.getValue(), Objects.requireNonNull(theirs.get(run.getKey())));
        if (difference == 0) {
          same++;
        } else {
          Report.row(run.getKey(), Double.isNaN(difference) ? "another outcome" : difference);
        }
      }
      System.out.println("\n" + same + " of " + ours.size() + " runs are the same, bit for bit.");
    }
  }

  /** NaN if the arrays do not even have the same lengths. */
  private static double difference(List<double[]> ours, List<double[]> theirs) {
    double most = ours.size() == theirs.size() ? 0 : Double.NaN;
    for (int k = 0; k < ours.size() && !Double.isNaN(most); k++) {
      double[] a = ours.get(k);
      double[] b = theirs.get(k);
      double size = Arrays.stream(b).map(Math::abs).max().orElse(0) + Double.MIN_NORMAL;
      most = a.length == b.length ? most : Double.NaN;
      for (int i = 0; i < a.length && a.length == b.length; i++) {
        most = Math.max(most, Double.compare(a[i], b[i]) == 0 ? 0 : Math.abs(a[i] - b[i]) / size);
      }
    }
    return most;
  }
}
