package ngqi.course;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.ejml.simple.SimpleMatrix;

/** The mass iteration and the time step. */
final class Lesson07 implements Lesson {
  @Override
  public List<Trial> trials() {
    return List.of(Lesson07::massIteration, Lesson07::rungeKutta);
  }

  private static String massIteration(Answer answer, Inputs inputs) {
    SimpleMatrix c =
        inputs.matrix(new double[][] {{-0.2, 0.15, 0.05}, {0.1, -0.3, 0.2}, {0.05, 0.2, -0.25}});
    SimpleMatrix b = new SimpleMatrix(inputs.array(1, -2, 4));
    SimpleMatrix identity = SimpleMatrix.identity(3);
    SimpleMatrix term = b;
    SimpleMatrix series = b;
    SimpleMatrix compounded = b;
    for (int passes = 0; passes <= 3; passes++) {
      new Comparison(answer.result(SimpleMatrix.class, c, b, passes), series)
          .mistake(
              identity.plus(c).solve(b),
              "That is the direct solve. Make only the passes asked for.")
          .mistake(b.plus(c.mult(b)), "The correction is added. Subtract it.")
          .mistake(series.minus(c.mult(term)), "It makes one pass too many.")
          .mistake(compounded, "Each pass corrects the last z again. It must start from b.")
          .require("That was with " + passes + " passes. ", "Start from z = b.");
      term = c.mult(term).negative();
      series = series.plus(term);
      compounded = identity.minus(c).mult(compounded);
    }
    return "It gives the partial sums of b − Cb + C²b − …";
  }

  private static String rungeKutta(Answer answer, Inputs inputs) {
    double dt = inputs.near(0.5);
    DoubleBinaryOperator steady = (u, t) -> 1;
    DoubleBinaryOperator growth = (u, t) -> u;
    DoubleBinaryOperator forced = (u, t) -> 3 * t * t;
    DoubleBinaryOperator nonlinear = (u, t) -> u * u;
    new Comparison(answer.number(steady, 2.0, 0.0, dt), 2 + dt)
        .require(
            "It is not exact even for a constant rate. ", "The weights of each stage add up to 1.");
    new Comparison(answer.number(growth, 1.0, 0.0, dt), 1 + dt + dt * dt / 2 + dt * dt * dt / 6)
        .mistake(1 + dt, "That is forward Euler.")
        .require("It is not third order for u′ = u. ", "Each stage steps from the one before.");
    new Comparison(answer.number(forced, 1.0, 1.0, dt), Math.pow(1 + dt, 3))
        .require(
            "It is third order only while the rate does not depend on time. ",
            "The stages are at t, t + Δt and t + Δt/2.");
    double first = 1 + dt;
    double second = (3 + first + dt * first * first) / 4;
    new Comparison(
            answer.number(nonlinear, 1.0, 0.0, dt), (1 + 2 * (second + dt * second * second)) / 3)
        .require("For u′ = u² it is not SSP-RK3. ", "Use the three stages of the lesson.");
    return "It is third order, with a rate that depends on time too.";
  }
}
