package ngqi.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a text of formulas may use besides x, y, z, t, pi and the usual functions.
 *
 * @param fixed terms whose names no line may take
 * @param inherited terms whose names a line may take for something else
 * @param keywords words that may stand before a line's name, as in "flux u = ..."
 * @param needsNames whether a line with no "name =" is refused, since nothing would read it
 */
public record Dialect(
    Map<String, Integer> fixed,
    Map<String, Integer> inherited,
    List<String> keywords,
    Map<String, Call> functions,
    boolean needsNames,
    Unused unused) {
  /** A function of one term. It refuses by an exception, to whose message the line is added. */
  @FunctionalInterface
  public interface Call {
    int apply(int argument, Map<String, Integer> definedSoFar);
  }

  /** Judges a term that is named and never used. Most are harmless, such as a spare constant. */
  @FunctionalInterface
  public interface Unused {
    Unused HARMLESS = (name, defined) -> Optional.empty();

    /** Why the line is refused, if it seems meant to do something. */
    Optional<String> fault(String name, Map<String, Integer> defined);
  }

  /** That of formulas in a gas. */
  public static Dialect ofGas(Graph graph, double gamma, boolean needsNames) {
    int term = graph.constant(gamma);
    return new Dialect(
        Map.of("gamma", term, "γ", term),
        Map.of(),
        List.of(),
        Map.of(),
        needsNames,
        Unused.HARMLESS);
  }
}
