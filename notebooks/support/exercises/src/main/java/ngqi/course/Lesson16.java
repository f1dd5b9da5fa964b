package ngqi.course;

import java.util.Arrays;
import java.util.List;

/** Truncation error and solution error. */
final class Lesson16 implements Lesson {
  @Override
  public List<Trial> trials() {
    return List.of(Lesson16::runningSum);
  }

  private static String runningSum(Answer answer, Inputs inputs) {
    double[] tau = inputs.array(0.3, -0.5, 0.2, 0.7);
    double h = inputs.near(0.25);
    double a = inputs.near(2);
    double[] sums = tau.clone();
    Arrays.parallelPrefix(sums, Double::sum);
    new Comparison(answer.result(double[].class, tau, h, a), times(-h / a, sums))
        .mistake(
            times(-h / a, tau),
            "That is each cell's own share. It also gets the error of the cell upstream.")
        .mistake(times(-1 / a, sums), "The truncation error is per volume. Multiply by h.")
        .require("Solve a (e[j] − e[j − 1]) / h = −tau[j], from the first cell on.");
    return "Each cell has the sum of the truncation errors upstream.";
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }
}
