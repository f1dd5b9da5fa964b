package ngqi.course;

import java.util.List;
import ngqi.gas.State;
import ngqi.math.Formula;
import ngqi.math.Vec3;

/** Flux quadrature. */
final class Lesson05 implements Lesson {
  @Override
  public List<Trial> trials() {
    return List.of(Lesson05::edgeMean, Lesson05::massFluxChange, Lesson05::burgersCorrection);
  }

  private static String edgeMean(Answer answer, Inputs inputs) {
    Simplex edge = Simplex.tetrahedron(inputs).face().face();
    return Exactness.upTo(
        2,
        inputs,
        f -> {
          double middle = f.at(edge.centroid());
          return new Comparison(
                  answer.number(middle, edge.corners(), edge.gradients(f)), edge.mean(f))
              .mistake(middle, "There is no correction.")
              .mistake(
                  middle + edge.rise(f::gradient) / 24,
                  "1/24 belongs to the triangle. A segment has its own second moment.");
        },
        "On a segment the mean of λ₁² is 1/3, and that of λ₁λ₂ is 1/6.");
  }

  private static String massFluxChange(Answer answer, Inputs inputs) {
    State state = inputs.state(1.3, 0.4, -0.7, 0.9, 2.1);
    Vec3 normal = inputs.vector(2, -1, 2).unit();
    double[] change = inputs.array(0.3, -0.5, 0.2, 0.7, 0.6);
    double right = state.fluxChange(normal, change)[0];
    double byDensity = change[0] * state.velocity().dot(normal);
    new Comparison(answer.number(state, normal, change), right)
        .mistake(right - byDensity, "The change of density is missing.")
        .mistake(byDensity, "The change of velocity is missing.")
        .require("Apply the product rule to ρ (v · n).");
    return "It is the first row of State.fluxChange.";
  }

  private static String burgersCorrection(Answer answer, Inputs inputs) {
    Simplex face = Simplex.tetrahedron(inputs).face();
    Formula solution = inputs.formula("0.8 + 0.9*x - 1.3*y + 0.6*z");
    Formula flux = Formula.of("(" + solution + ")^2 / 2");
    new Comparison(
            answer.number(face.corners(), face.values(solution), face.gradients(solution)),
            face.mean(flux) - flux.at(face.centroid()))
        .mistake(
            0,
            "It gives zero for a linear u, although the flux is curved. So does a rule with one"
                + " ∂f/∂u for all corners.")
        .mistake(face.mean(flux), "That is the whole mean. Return only the correction.")
        .require("The gradient of u²/2 at a corner is u g there.");
    return "It is exact for a linear u, whose flux is quadratic.";
  }
}
