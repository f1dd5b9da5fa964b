package ngqi.course;

import java.util.List;

/** What it costs. */
final class Lesson11 implements Lesson {
  @Override
  public List<Trial> trials() {
    return List.of(Lesson11::work, Lesson11::breakEven);
  }

  private static String work(Answer answer, Inputs inputs) {
    double gain = inputs.near(10);
    for (int order = 2; order <= 3; order++) {
      double refinement = Math.pow(gain, 1.0 / order);
      new Comparison(answer.number(order, gain), Math.pow(refinement, 4))
          .mistake(Math.pow(gain, Math.floorDiv(4, order)), "The exponent has lost its fraction.")
          .mistake(Math.pow(refinement, 3), "That counts the cells. The time step shrinks too.")
          .mistake(refinement, "That is how much finer the spacing gets. Work grows faster.")
          .require("The spacing falls by gain^(1/order), in three directions and in time.");
    }
    return "A digit costs 100 times the work at second order, and about 22 at third.";
  }

  private static String breakEven(Answer answer, Inputs inputs) {
    double cost = inputs.near(1.7);
    new Comparison(answer.number(cost), Math.pow(cost, 0.75))
        .mistake(cost, "Extra time buys less than in proportion: the error goes as time^(-3/4).")
        .mistake(Math.sqrt(cost), "That is the rate of a second-order scheme.")
        .require("Spend the extra time on a finer grid for the cheaper scheme.");
    return "A more expensive scheme that gains less than this loses to a finer grid.";
  }
}
