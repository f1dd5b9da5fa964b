package ngqi.course;

import java.util.List;

/** What it costs. */
final class Lesson11 implements Lesson {
  @Override
  public List<Checker> checkers() {
    return List.of(Lesson11::work, Lesson11::breakEven);
  }

  private static String work(Answer answer) {
    for (int order = 2; order <= 3; order++) {
      double refinement = Math.pow(10, 1.0 / order);
      new Comparison(answer.number(order, 10.0), Math.pow(refinement, 4))
          .mistake(
              Math.pow(10, Math.floorDiv(4, order)),
              "Whole numbers divide without a fraction: write 4.0.")
          .mistake(Math.pow(refinement, 3), "That counts the cells. The time step shrinks too.")
          .mistake(refinement, "That is how much finer the spacing gets. Work grows faster.")
          .require("The spacing falls by gain^(1/order), in three directions and in time.");
    }
    return "A digit costs 100 times the work at second order, and about 22 at third.";
  }

  private static String breakEven(Answer answer) {
    new Comparison(answer.number(1.7), Math.pow(1.7, 0.75))
        .mistake(1.7, "Extra time buys less than in proportion: the error goes as time^(-3/4).")
        .mistake(Math.sqrt(1.7), "That is the rate of a second-order scheme.")
        .require("Spend the extra time on a finer grid for the cheaper scheme.");
    return "A more expensive scheme that gains less than this loses to a finer grid.";
  }
}
