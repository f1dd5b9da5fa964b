package ngqi.course;

import java.util.List;
import ngqi.scheme.Limiter;

/** Shocks. */
final class Lesson13 implements Lesson {
  @Override
  public List<Checker> checkers() {
    return List.of(Lesson13::hardLimit, Lesson13::smoothLimit, Lesson13::entropyFix);
  }

  private static String hardLimit(Answer answer) {
    double[][] increments = {{0.1, -0.5, 0.3, 0.1}, {0.8, -0.1, -0.1, 0.1}, {0.1, -0.1, 0, 0.05}};
    double[] right = {0.4, 0.75, 1};
    for (int i = 0; i < right.length; i++) {
      double phi = answer.number(1.0, 0.8, 1.6, increments[i]);
      Fault.unless(phi <= 1, "It steepens a face that has room. φ is at most 1.");
      Fault.unless(
          i != 0 || phi < 1, "A face falls below the lowest neighbour: limit that way too.");
      new Comparison(phi, right[i]).require("Take the least room / increment over the faces.");
    }
    return "Every face stays within the neighbours' range, and none is cut more than it must be.";
  }

  private static String smoothLimit(Answer answer) {
    Fault.unless(answer.number(3.0, 1.0) == 1, "With a > 2b there is room to spare, and φ is 1.");
    for (double room : new double[] {0.1, 0.5, 0.9}) {
      new Comparison(answer.number(room, 0.5), Limiter.R3.factor(room, 0.5, 0))
          .require("With S = 4b², it is (a³ + aS) / (a³ + b (a² + S)).");
    }
    return "It meets 1 at a = 2b without a kink.";
  }

  private static String entropyFix(Answer answer) {
    double[][] speeds = {{0, 0.1}, {-0.1, 0.125}, {-0.7, 0.7}, {0.3, 0.3}};
    for (double[] pair : speeds) {
      new Comparison(answer.number(pair[0], 0.2), pair[1])
          .mistake(0.2, "That is a floor at δ, with a kink. Harten's parabola dips to δ/2.")
          .require("Below δ take (λ² + δ²) / 2δ, and else |λ|.");
    }
    return "It never reaches zero, and joins |λ| smoothly.";
  }
}
