package ngqi.course;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import ngqi.scheme.Limiter;

/** Shocks. */
final class Lesson13 implements Lesson {
  @Override
  public List<Trial> trials() {
    return List.of(Lesson13::hardLimit, Lesson13::smoothLimit, Lesson13::entropyFix);
  }

  private static String hardLimit(Answer answer, Inputs inputs) {
    double[][] increments = {{0.1, -0.5, 0.3, 0.1}, {0.8, -0.1, -0.1, 0.1}, {0.1, -0.1, 0, 0.05}};
    double[] right = {0.4, 0.75, 1};
    for (int i = 0; i < right.length; i++) {
      // The room and the increments are scaled apart, so φ changes.
      double room = inputs.near(1);
      double step = inputs.near(1);
      double[] scaled = Arrays.stream(increments[i]).map(increment -> step * increment).toArray();
      double phi = answer.number(1.0, 1 - 0.2 * room, 1 + 0.6 * room, scaled);
      Fault.unless(phi <= 1, "It steepens a face that has room. φ is at most 1.");
      Fault.unless(i != 0 || phi < 1, "It lets a face fall below the lowest neighbour.");
      new Comparison(phi, right[i] < 1 ? right[i] * room / step : 1)
          .require("Take the least room / increment over the faces.");
    }
    return "Every face stays within the neighbours' range, and none is cut more than it must be.";
  }

  private static String smoothLimit(Answer answer, Inputs inputs) {
    Fault.unless(answer.number(3.0, 1.0) == 1, "With a > 2b there is room to spare, and φ is 1.");
    for (double room : inputs.array(0.1, 0.5, 0.9)) {
      double increment = inputs.near(0.5);
      new Comparison(answer.number(room, increment), Limiter.R3.factor(room, increment, 0))
          .require("With S = 4b², it is (a³ + aS) / (a³ + b (a² + S)).");
    }
    return "It meets 1 at a = 2b without a kink.";
  }

  private static String entropyFix(Answer answer, Inputs inputs) {
    double delta = inputs.near(0.2);
    double[] speeds = inputs.array(0, -0.1, -0.7, 0.3);
    Function<DoubleUnaryOperator, double[]> each =
        rule -> Arrays.stream(speeds).map(rule).toArray();
    new Comparison(
            each.apply(speed -> answer.number(speed, delta)),
            each.apply(
                speed ->
                    Math.abs(speed) < delta
                        ? (speed * speed + delta * delta) / (2 * delta)
                        : Math.abs(speed)))
        .mistake(
            each.apply(speed -> Math.max(Math.abs(speed), delta)),
            "That is a floor at δ, with a kink. Harten's parabola dips to δ/2.")
        .require("Below δ take (λ² + δ²) / 2δ, and else |λ|.");
    return "It never reaches zero, and joins |λ| smoothly.";
  }
}
