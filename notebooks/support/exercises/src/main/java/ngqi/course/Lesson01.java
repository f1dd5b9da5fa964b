package ngqi.course;

import java.util.List;
import ngqi.grid.Grids;
import ngqi.math.Vec3;

/** Grids and point values. */
final class Lesson01 implements Lesson {
  @Override
  public List<Trial> trials() {
    return List.of(Lesson01::volume, Lesson01::order, Lesson01::pointValue);
  }

  private static String volume(Answer answer, Inputs inputs) {
    Vec3[] x = Simplex.tetrahedron(inputs).corners();
    double volume = Grids.of(x, new int[][] {{0, 1, 2, 3}}).volume();
    for (Vec3[] corners : List.of(x, new Vec3[] {x[1], x[0], x[2], x[3]})) {
      new Comparison(answer.number((Object) corners), volume)
          .mistake(-volume, "It is negative when the corners come in the other order.")
          .mistake(6 * volume, "That is the box on the three edges. It holds six tetrahedra.")
          .mistake(2 * volume, "It is twice too large. The base is half a parallelogram.")
          .mistake(0, "It gives zero.")
          .require("Take the triple product of three edges from one corner.");
    }
    return "It holds for either order of the corners.";
  }

  private static String order(Answer answer, Inputs inputs) {
    for (double ratio : new double[] {2, inputs.near(1.3)}) {
      double order = inputs.near(2.7);
      double[] errors = {0.01 * Math.pow(ratio, order), 0.01};
      new Comparison(answer.number(new double[] {0.1 * ratio, 0.1}, errors), order)
          .mistake(1 / order, "The fraction is upside down.")
          .mistake(order * Math.log(ratio) / Math.log(2), "It assumes that the spacing halves.")
          .require("Divide one error by the other, and take logarithms.");
    }
    return "It holds for any ratio of spacings.";
  }

  private static String pointValue(Answer answer, Inputs inputs) {
    double h = inputs.near(0.7);
    return Exactness.upTo(
        2,
        inputs,
        f -> {
          double exact = f.at(Vec3.ZERO);
          double curvature = f.derivative("x").derivative("x").at(Vec3.ZERO);
          double simpson =
              (f.at(new Vec3(-h / 2, 0, 0)) + 4 * exact + f.at(new Vec3(h / 2, 0, 0))) / 6;
          double gap = simpson - exact;
          return new Comparison(answer.number(simpson, curvature, h), exact)
              .mistake(simpson, "That is still the average.")
              .mistake(simpson + gap, "The correction has the wrong sign.")
              .mistake(exact - gap, "The correction is twice too large. Taylor's term has a ½.");
        },
        "Average ½ u″ x² from −h/2 to h/2.");
  }
}
