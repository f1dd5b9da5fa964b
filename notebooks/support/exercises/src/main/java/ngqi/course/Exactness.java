package ngqi.course;

import java.util.List;
import java.util.function.Function;
import ngqi.math.Formula;

/** Finds the degree at which an answer stops being exact. */
final class Exactness {
  private static final String LINEAR = "1.7 + 0.9*x - 1.3*y + 0.6*z";
  private static final List<String> POLYNOMIALS =
      List.of(
          "1.7", LINEAR, LINEAR + " + 0.8*x^2 + 0.5*y^2 + 1.1*z^2 + 0.7*x*y - 0.4*y*z + 1.2*x*z");
  private static final List<String> FINDINGS =
      List.of(
          "It is not exact even for a constant. ",
          "It is exact for constants, not linears. ",
          "It is exact for linears, not quadratics. ");

  private Exactness() {}

  /** Runs the trial on a polynomial of each degree in turn. */
  static String upTo(
      int degree, Inputs inputs, Function<Formula, Comparison> trial, String method) {
    for (int d = 0; d <= degree; d++) {
      trial.apply(inputs.formula(POLYNOMIALS.get(d))).require(FINDINGS.get(d), method);
    }
    return "It is exact for " + (degree == 1 ? "linears." : "quadratics.");
  }
}
