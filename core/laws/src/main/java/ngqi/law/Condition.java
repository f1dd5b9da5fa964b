package ngqi.law;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import ngqi.internal.formula.Tape;

/** The lines of a boundary condition, as tapes that threads can share. */
final class Condition {
  /** What is given for a variable where its ghost state copies the inside. */
  enum Given {
    NOTHING,
    GRADIENT,
    FLUX
  }

  private static final List<String> KEYWORDS = List.of("outside", "gradient", "flux");
  private static final Pattern LIKE_KEYWORD = Pattern.compile("(?i)outside|gradient|flux|ghost");

  final Tape ghost;

  /** The ghost state, the given gradients or fluxes, and the derivatives of each by columns. */
  final Tape linearized;

  /** The {@link Terms#change} of the given fluxes. */
  final Tape change;

  final List<Given> given;

  /** Whether each variable's ghost state is independent of the inside. */
  final List<Boolean> isData;

  private Condition(Terms terms, int[] outside, Map<String, Integer> lines) {
    given =
        IntStream.range(0, terms.size).mapToObj(v -> given(terms, v, outside[v], lines)).toList();
    isData = Arrays.stream(outside).mapToObj(term -> !terms.usesState(term)).toList();
    int zero = terms.graph.constant(0);
    int[] values =
        terms.variables.stream()
            .mapToInt(
                name ->
                    lines.getOrDefault(
                        "flux " + name, lines.getOrDefault("gradient " + name, zero)))
            .toArray();
    ghost = new Tape(terms.graph, outside);
    linearized =
        terms.tape(
            Arrays.stream(outside),
            Arrays.stream(values),
            terms.columns(outside, Terms.STATE, terms.size),
            terms.columns(values, Terms.STATE, terms.size));
    change = terms.tape(Arrays.stream(values).map(terms::change));
  }

  /** With a profile as the ghost state. */
  static Condition ofProfile(String law, String formulas) {
    Terms terms = new Terms(law);
    return new Condition(terms, terms.profile(formulas), Map.of());
  }

  /** A variable that has no "outside" line is the same outside as inside. */
  static Condition of(String law, String formulas) {
    Terms terms = new Terms(law);
    String howTo =
        "A condition has lines like \"outside %1$s = ...\", in which %1$s means the value inside. It may also give \"gradient %1$s\" or \"flux %1$s\"."
            .formatted(terms.variables.get(0));
    Map<String, Integer> lines;
    try {
      lines = terms.atFace(formulas, KEYWORDS, (name, all) -> faultOfUnused(terms, name, all));
    } catch (IllegalArgumentException wrong) {
      throw new IllegalArgumentException(wrong.getMessage() + " " + howTo, wrong);
    }
    terms.requireOfVariables(lines);
    if (lines.keySet().stream().noneMatch(Condition::hasKeyword)) {
      throw new IllegalArgumentException("The condition sets nothing. " + howTo);
    }
    int[] outside = new int[terms.size];
    Arrays.setAll(
        outside, v -> lines.getOrDefault("outside " + terms.variables.get(v), terms.variable(v)));
    return new Condition(terms, outside, lines);
  }

  private static boolean hasKeyword(String key) {
    return key.contains(" ");
  }

  /** A variable may be left out, so nothing else would show that its line is misspelt. */
  private static Optional<String> faultOfUnused(
      Terms terms, String name, Map<String, Integer> lines) {
    List<String> keys = List.copyOf(lines.keySet());
    if (keys.stream().noneMatch(Condition::hasKeyword)) {
      return Optional.empty();
    }
    List<String> words = List.of(name.toLowerCase(Locale.ROOT).split("_", -1));
    List<String> leftOut =
        terms.variables.stream()
            .filter(
                variable ->
                    KEYWORDS.stream().noneMatch(word -> keys.contains(word + " " + variable)))
            .toList();
    boolean comesLast = keys.stream().skip(keys.indexOf(name)).noneMatch(Condition::hasKeyword);
    boolean seemsMeant =
        LIKE_KEYWORD.matcher(name).find()
            || leftOut.stream()
                .anyMatch(
                    variable -> comesLast || words.contains(variable.toLowerCase(Locale.ROOT)));
    return seemsMeant
        ? Optional.of("The line only names a term, and sets no variable")
        : terms.faultOfHiding(name, lines);
  }

  private static Given given(Terms terms, int v, int outside, Map<String, Integer> lines) {
    String name = terms.variables.get(v);
    boolean gradient = lines.containsKey("gradient " + name);
    boolean flux = lines.containsKey("flux " + name);
    if (!gradient && !flux) {
      return Given.NOTHING;
    }
    String key = (gradient ? "gradient " : "flux ") + name;
    int slope = terms.graph.derivative(outside, Terms.STATE + v);
    Terms.refuseIf(
        gradient && flux, key, "and \"flux " + name + "\" cannot both hold on one boundary");
    Terms.refuseIf(
        gradient && terms.graph.is(terms.diffusion[v], 0),
        key,
        "would do nothing, since the law has no line \"diffusion " + name + " = ...\"");
    Terms.refuseIf(
        terms.graph.isConstant(slope) && !terms.graph.is(slope, 1),
        key,
        "holds only where the ghost state copies the inside, but \"outside %s\" sets it on every face"
            .formatted(name));
    return gradient ? Given.GRADIENT : Given.FLUX;
  }
}
