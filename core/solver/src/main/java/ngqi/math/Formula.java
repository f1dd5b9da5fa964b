package ngqi.math;

import java.util.Objects;
import ngqi.internal.checks.Require;
import ngqi.internal.formula.Dialect;
import ngqi.internal.formula.FormulaParser;
import ngqi.internal.formula.Graph;
import ngqi.internal.formula.Tape;

/**
 * A function of x, y, z and t, written as text, with exact derivatives.
 *
 * <pre>{@code
 * Formula f = Formula.of("r2 = x^2 + z^2; exp(-r2) * sin(pi*y)");
 * f.derivative("x").at(new Vec3(0.1, 0.2, 0.3));
 * }</pre>
 *
 * <p>A formula has numbers, {@code + - * /}, {@code ^} or {@code **}, the constants pi and gamma,
 * and the usual functions: exp, log, sqrt, the trigonometric and hyperbolic ones and their
 * inverses, atan2, pow, erf, floor, abs, sign, min, max and more. Earlier lines, or parts before a
 * semicolon, may name terms. A formula goes on to the next line inside brackets, or if an operator
 * ends the one line or starts the other. {@code #} starts a comment. Here gamma is 1.4, and in a
 * problem's flows it is the problem's.
 *
 * <p>{@code < <= > >= == !=} give 1 or 0, and may be chained, or joined by {@code &&} and {@code
 * ||}. A choice is {@code x < 0.5 ? 1 : 0.125}. Its derivative is that of the side that is chosen.
 */
public final class Formula {
  private static final double AIR = 1.4;

  private final String text;
  private final Graph graph;
  private final int term;
  private final Tape value;
  private final Tape gradient;

  private Formula(String text, Graph graph, int term) {
    this.text = text;
    this.graph = graph;
    this.term = term;
    value = new Tape(graph, term);
    gradient =
        new Tape(
            graph, graph.derivative(term, 0), graph.derivative(term, 1), graph.derivative(term, 2));
  }

  public static Formula of(String text) {
    Graph graph = new Graph();
    int term =
        Objects.requireNonNull(
            FormulaParser.parse(text, graph, Dialect.ofGas(graph, AIR, false))
                .get(FormulaParser.LAST));
    return new Formula(text.strip(), graph, term);
  }

  /** The value at time 0. */
  public double at(Vec3 point) {
    return at(point, 0);
  }

  public double at(Vec3 point, double time) {
    return value.at(Require.given("point", point), time)[0];
  }

  /** The gradient at time 0. */
  public Vec3 gradient(Vec3 point) {
    double[] slopes = gradient.at(Require.given("point", point), 0);
    return new Vec3(slopes[0], slopes[1], slopes[2]);
  }

  /** The partial derivative by "x", "y", "z" or "t". */
  public Formula derivative(String variable) {
    int axis = Graph.VARIABLES.indexOf(Require.given("variable", variable));
    if (axis < 0) {
      throw new IllegalArgumentException(
          "variable must be one of " + Graph.VARIABLES + ", not \"" + variable + "\"");
    }
    synchronized (graph) {
      return new Formula("∂/∂" + variable + " (" + text + ")", graph, graph.derivative(term, axis));
    }
  }

  @Override
  public String toString() {
    return text;
  }
}
