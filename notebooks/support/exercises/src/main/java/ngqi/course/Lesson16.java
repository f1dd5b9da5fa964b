package ngqi.course;

import java.util.Arrays;
import java.util.List;

/** Truncation error and solution error. */
final class Lesson16 implements Lesson {
  private static final double[] TAU = {0.3, -0.5, 0.2, 0.7};

  @Override
  public List<Checker> checkers() {
    return List.of(Lesson16::runningSum);
  }

  private static String runningSum(Answer answer) {
    double[] sums = TAU.clone();
    Arrays.parallelPrefix(sums, Double::sum);
    new Comparison(answer.result(double[].class, TAU, 0.25, 2.0), times(-0.125, sums))
        .mistake(
            times(-0.125, TAU),
            "That is each cell's own share. It also gets the error of the cell upstream.")
        .mistake(times(-0.5, sums), "The truncation error is per volume. Multiply by h.")
        .require("Solve a (e[j] − e[j − 1]) / h = −tau[j], from the first cell on.");
    return "Each cell has the sum of the truncation errors upstream.";
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }
}
