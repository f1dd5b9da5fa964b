package ngqi.course;

import java.util.List;
import ngqi.math.Formula;
import ngqi.math.Vec3;
import ngqi.problem.Problem;
import ngqi.problem.Problems;

/** Source quadrature and manufactured solutions. */
final class Lesson06 implements Lesson {
  @Override
  public List<Trial> trials() {
    return List.of(Lesson06::anySimplex, Lesson06::fromValues, Lesson06::massSource);
  }

  private static String anySimplex(Answer answer, Inputs inputs) {
    Simplex cell = Simplex.tetrahedron(inputs);
    for (Simplex shape : List.of(cell, cell.face(), cell.face().face())) {
      int n = shape.corners().length;
      Exactness.upTo(
          2,
          inputs,
          f -> {
            double center = f.at(shape.centroid());
            double rise = shape.rise(f::gradient);
            return new Comparison(
                    answer.number(center, shape.corners(), shape.gradients(f)), shape.mean(f))
                .mistake(center, "There is no correction.")
                .mistake(center + rise / 40, "With " + n + " corners the weight is not 1/40.")
                .mistake(
                    2 * shape.mean(f) - center,
                    "The correction is twice too large. Taylor's term has a ½.");
          },
          "The weights are 1/12, 1/24 and 1/40 for 2, 3 and 4 corners. This shape had " + n + ".");
    }
    return "It is exact for quadratics on a segment, a triangle and a tetrahedron.";
  }

  private static String fromValues(Answer answer, Inputs inputs) {
    Simplex cell = Simplex.tetrahedron(inputs);
    return Exactness.upTo(
        2,
        inputs,
        f -> {
          double center = f.at(cell.centroid());
          return new Comparison(answer.number(center, cell.values(f)), cell.mean(f))
              .mistake(
                  (center + cell.mean(f)) / 2,
                  "The correction is half the right size. Differences of values already hold Taylor's ½.");
        },
        "Expand each corner's value about the centroid, and add the four up.");
  }

  private static String massSource(Answer answer, Inputs inputs) {
    Formula density = inputs.formula("1.2 + 0.3*sin(2*x + y - 0.7*t)");
    Formula u = inputs.formula("0.5 + 0.2*exp(x*z + t)");
    Vec3 point = inputs.vector(0.3, 0.2, 0.8);
    Problem problem =
        Problems.manufactured("rho = " + density + "; u = " + u + "; v = 0; w = 0; p = 1");
    double right = problem.source().orElseThrow().at(point, 0)[0];
    new Comparison(answer.number(density, u, point), right)
        .mistake(right - density.derivative("t").at(point), "The time derivative is missing.")
        .mistake(right - density.at(point) * u.gradient(point).x(), "The term ρ ∂u/∂x is missing.")
        .mistake(right - u.at(point) * density.gradient(point).x(), "The term u ∂ρ/∂x is missing.")
        .require("Expand ∂ρ/∂t + ∂(ρu)/∂x.");
    return "It agrees with Problems.manufactured.";
  }
}
