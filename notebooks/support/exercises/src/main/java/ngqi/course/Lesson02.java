package ngqi.course;

import java.util.List;
import ngqi.math.Vec3;

/** The projected derivative. */
final class Lesson02 implements Lesson {
  private static final Simplex CELL = Simplex.TETRAHEDRON;

  @Override
  public List<Checker> checkers() {
    return List.of(Lesson02::towardEdge, Lesson02::faceValue, Lesson02::curvature);
  }

  private static String towardEdge(Answer answer) {
    Vec3 middle = Vec3.mean(CELL.corners()[0], CELL.corners()[1]);
    return Exactness.upTo(
        1,
        f ->
            new Comparison(
                    answer.number((Object) CELL.values(f)), f.at(middle) - f.at(CELL.centroid()))
                .mistake(f.at(middle), "That is the value at the midpoint, not the change."),
        "The midpoint has the weights ½, ½, 0, 0, and the centroid ¼ four times.");
  }

  private static String faceValue(Answer answer) {
    String praise =
        Exactness.upTo(
            1,
            f -> {
              double center = f.at(CELL.centroid());
              double face = f.at(Simplex.TRIANGLE.centroid());
              return new Comparison(answer.number(center, CELL.values(f)), face)
                  .mistake(
                      center + 4 * (face - center),
                      "The step is four times too long: that is all the way from the opposite corner.");
            },
            "Add the projected derivative to the cell's value.");
    new Comparison(answer.number(5.0, new double[] {1, 1, 1, 1}), 5)
        .require("It must start from the cell's own value. ", "The corners give only the change.");
    return praise;
  }

  private static String curvature(Answer answer) {
    Vec3 corner = CELL.corners()[0];
    Vec3 step = corner.minus(CELL.centroid());
    return Exactness.upTo(
        2,
        f -> {
          double center = f.at(CELL.centroid());
          double exact = f.at(corner) + f.at(CELL.centroid().minus(step)) - 2 * center;
          return new Comparison(answer.number(CELL.corners(), CELL.gradients(f)), exact)
              .mistake(
                  f.gradient(corner).dot(step),
                  "A linear function has no curvature. Subtract the mean gradient.")
              .mistake(exact / 2, "It is half the right size. Taylor's ½ is not asked for.");
        },
        "Apply the identity to each component of the gradient, then take the dot product with d.");
  }
}
