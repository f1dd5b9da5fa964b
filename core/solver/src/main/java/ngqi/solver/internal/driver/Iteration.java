package ngqi.solver.internal.driver;

import java.util.List;

/**
 * A steady run's residual after so many iterations.
 *
 * @param parts those of its norm
 * @param relative their sum, over that of iteration 0
 */
public record Iteration(int number, double seconds, List<Double> parts, double relative) {
  double total() {
    return parts.stream().reduce(0.0, Double::sum);
  }
}
