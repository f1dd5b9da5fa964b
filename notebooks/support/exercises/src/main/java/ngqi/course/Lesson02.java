package ngqi.course;

import java.util.List;
import ngqi.math.Vec3;

/** The projected derivative. */
final class Lesson02 implements Lesson {
  @Override
  public List<Trial> trials() {
    return List.of(Lesson02::towardEdge, Lesson02::faceValue, Lesson02::curvature);
  }

  private static String towardEdge(Answer answer, Inputs inputs) {
    Simplex cell = Simplex.tetrahedron(inputs);
    Vec3 middle = Vec3.mean(cell.corners()[0], cell.corners()[1]);
    return Exactness.upTo(
        1,
        inputs,
        f ->
            new Comparison(
                    answer.number((Object) cell.values(f)), f.at(middle) - f.at(cell.centroid()))
                .mistake(f.at(middle), "That is the value at the midpoint, not the change."),
        "The midpoint has the weights ½, ½, 0, 0, and the centroid ¼ four times.");
  }

  private static String faceValue(Answer answer, Inputs inputs) {
    Simplex cell = Simplex.tetrahedron(inputs);
    String praise =
        Exactness.upTo(
            1,
            inputs,
            f -> {
              double center = f.at(cell.centroid());
              double face = f.at(cell.face().centroid());
              return new Comparison(answer.number(center, cell.values(f)), face)
                  .mistake(
                      center + 4 * (face - center),
                      "The step is four times too long: that is all the way from the opposite corner.");
            },
            "Add the projected derivative to the cell's value.");
    double own = inputs.near(5);
    new Comparison(answer.number(own, new double[] {1, 1, 1, 1}), own)
        .require("It must start from the cell's own value. ", "The corners give only the change.");
    return praise;
  }

  private static String curvature(Answer answer, Inputs inputs) {
    Simplex cell = Simplex.tetrahedron(inputs);
    Vec3 corner = cell.corners()[0];
    Vec3 step = corner.minus(cell.centroid());
    return Exactness.upTo(
        2,
        inputs,
        f -> {
          double center = f.at(cell.centroid());
          double exact = f.at(corner) + f.at(cell.centroid().minus(step)) - 2 * center;
          return new Comparison(answer.number(cell.corners(), cell.gradients(f)), exact)
              .mistake(
                  f.gradient(corner).dot(step),
                  "A linear function has no curvature. Subtract the mean gradient.")
              .mistake(exact / 2, "It is half the right size. Taylor's ½ is not asked for.");
        },
        "Apply the identity to each component of the gradient, then take the dot product with d.");
  }
}
