package ngqi.law;

import java.util.List;
import java.util.function.BiFunction;
import ngqi.internal.checks.Require;
import ngqi.math.Vec3;

/**
 * The equations ∂u/∂t + div F = s for variables of your own, as lines in the syntax of {@link
 * ngqi.math.Formula}. Immutable.
 *
 * <pre>{@code
 * Law burgers = Law.of("""
 *     variables u
 *     flux u = u^2 / 2 * (nx + ny)
 *     speed = abs(u * (nx + ny))
 *     """);
 * }</pre>
 *
 * <ul>
 *   <li>{@code variables} names the conserved variables.
 *   <li>{@code flux u} is F · n for a unit normal (nx, ny, nz). Each variable needs one.
 *   <li>{@code speed} is that of the fastest wave along n, or more.
 *   <li>{@code source u} is optional.
 *   <li>{@code diffusion u = nu} adds −nu ∇u to the flux.
 *   <li>{@code numerical u} replaces Rusanov's flux. It takes any term from a side of the face as
 *       {@code left(...)} or {@code right(...)}, or as their {@code mean(...)} or {@code
 *       jump(...)}, which is right less left. {@code flux(u)} is the flux of u.
 * </ul>
 *
 * <p>Other lines name terms. All may use the variables, x, y, z and t.
 */
public final class Law {
  final String text;
  final LawTapes tapes;
  private final List<String> variables;

  private Law(String text) {
    this.text = text;
    tapes = new LawTapes(text);
    variables = tapes.terms.variables;
  }

  public static Law of(String text) {
    return new Law(Require.given("text", text));
  }

  public List<String> variables() {
    return variables;
  }

  /**
   * A problem with an initial state and nothing else yet.
   *
   * @param formulas lines that define each variable. They may use the law's constants
   */
  public LawProblem startingFrom(String formulas) {
    return new LawProblem(this, Profile.of(text, formulas));
  }

  /** The same from a function of point and time, which is called from several threads at once. */
  public LawProblem startingFrom(BiFunction<Vec3, Double, double[]> function) {
    return new LawProblem(this, Profile.of(variables, function));
  }

  /**
   * A problem whose start, exact solution and ghost state on every boundary are these formulas. It
   * is refused if they do not solve the equations.
   */
  public LawProblem solvedBy(String formulas) {
    return startingFrom(formulas).verifying(formulas, false);
  }

  /**
   * Like {@link #solvedBy} for any smooth formulas. The source that makes them exact comes by
   * automatic differentiation.
   */
  public LawProblem manufactured(String formulas) {
    return startingFrom(formulas).verifying(formulas, true);
  }

  @Override
  public String toString() {
    return text.stripIndent().strip();
  }
}
