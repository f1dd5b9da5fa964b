package ngqi.course;

import java.util.List;
import ngqi.math.Formula;

/** Carrying the reader's own solver to other equations. */
final class Lesson10 implements Lesson {
  @Override
  public List<Trial> trials() {
    return List.of(Lesson10::varyingSpeed, Lesson10::burgersFlux);
  }

  private static String varyingSpeed(Answer answer, Inputs inputs) {
    Simplex face = Simplex.tetrahedron(inputs).face();
    Formula u = inputs.formula("0.8 + 0.9*x - 1.3*y + 0.6*z");
    Formula speed = inputs.formula("0.5 - 0.7*x + 0.4*y + 1.1*z");
    Formula flux = Formula.of("(" + u + ") * (" + speed + ")");
    double right = face.mean(flux) - flux.at(face.centroid());
    new Comparison(answer.number(face.corners(), face.values(u), face.gradients(u), speed), right)
        .mistake(
            right / 2, "Half of it is missing. The product rule gives two terms, a ∇u and u ∇a.")
        .mistake(
            0,
            "It gives zero for linear a and u, although their product is curved. So does a rule"
                + " with one a and u for all corners.")
        .require("Sum ∇(a u) · (x_i − x_T) over the corners, and divide by 24.");
    return "It is exact when the speed and the solution are linear.";
  }

  private static String burgersFlux(Answer answer, Inputs inputs) {
    new Comparison(answer.number(1.4, 1.4, 0.6), 0.6 * 1.4 * 1.4 / 2)
        .require(
            "It is not consistent: equal states must give their own flux. ", "That is a u²/2.");
    for (double[] trial :
        new double[][] {{2, 0.5, 0.6}, {0.5, 2, 0.6}, {0.5, -2, 0.6}, {2, 0.5, -0.6}}) {
      double left = inputs.near(trial[0]);
      double right = inputs.near(trial[1]);
      double a = inputs.near(trial[2]);
      double central = a * (left * left + right * right) / 4;
      double damping = Math.abs(a) * Math.max(Math.abs(left), Math.abs(right)) * (right - left) / 2;
      new Comparison(answer.number(left, right, a), central - damping)
          .mistake(central, "That is the central flux, with no dissipation.")
          .mistake(
              central + damping,
              "The dissipation has the wrong sign here. A wave speed must enter by its size.")
          .require("The wave speed is the larger of |a u| on the two sides.");
    }
    return "It is consistent, and damps jumps of either sign.";
  }
}
