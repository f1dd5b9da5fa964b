package ngqi.course;

import java.util.List;
import java.util.function.ToDoubleFunction;
import ngqi.math.Formula;
import ngqi.math.Vec3;

/** Quadratic interpolation from nodal gradients. */
final class Lesson04 implements Lesson {
  private static final Simplex CELL = Simplex.TETRAHEDRON;

  @Override
  public List<Checker> checkers() {
    return List.of(Lesson04::toFace, Lesson04::toCorner, Lesson04::blend);
  }

  private static String toFace(Answer answer) {
    Vec3 target = Simplex.TRIANGLE.centroid();
    Vec3 step = target.minus(CELL.centroid());
    return exactAt(
        target,
        f ->
            answer.number(
                f.at(CELL.centroid()), step, CELL.gradients(f), Simplex.TRIANGLE.gradients(f)));
  }

  private static String toCorner(Answer answer) {
    return exactAt(
        CELL.corners()[0],
        f -> answer.number(f.at(CELL.centroid()), CELL.corners(), CELL.gradients(f)));
  }

  private static String exactAt(Vec3 target, ToDoubleFunction<Formula> interpolated) {
    Vec3 step = target.minus(CELL.centroid());
    return Exactness.upTo(
        2,
        f -> {
          double center = f.at(CELL.centroid());
          double atEnd = f.gradient(target).dot(step);
          double atStart = f.gradient(CELL.centroid()).dot(step);
          return new Comparison(interpolated.applyAsDouble(f), f.at(target))
              .mistake(center, "The value has not moved. In Java 1 / 2 is 0: write 0.5.")
              .mistake(center + atStart + atEnd, "The two gradients are added. Take their mean.")
              .mistake(
                  center + atEnd, "It uses only the gradient at the end of the step, as FANG does.")
              .mistake(
                  center + atStart,
                  "It uses only the gradient at the cell's centroid, as CANG does.");
        },
        "Average the gradients at the two ends of the step.");
  }

  private static String blend(Answer answer) {
    double left = 1.3;
    double right = 2.1;
    new Comparison(answer.number(left, left, 0.4), left)
        .require(
            "It does not preserve linears, for which both sides agree. ", "Change nothing then.");
    for (double kappa : new double[] {1.0 / 3, 0.8}) {
      new Comparison(
              answer.number(left, right, kappa), kappa * (left + right) / 2 + (1 - kappa) * left)
          .mistake(
              left + kappa * (right - left),
              "It moves twice too far. At κ = 1 the two sides should meet, not swap.")
          .mistake(left - kappa / 2 * (right - left), "It widens the jump. It should narrow it.")
          .require("Write (w_j + w′_k) / 2 in terms of the two FANG values.");
    }
    return "The jump shrinks by the factor 1 − κ.";
  }
}
