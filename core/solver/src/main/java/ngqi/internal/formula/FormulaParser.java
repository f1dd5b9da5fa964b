package ngqi.internal.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ngqi.internal.checks.Require;
import ngqi.internal.formula.Lines.Line;
import org.jspecify.annotations.Nullable;

/** Reads lines of the form {@code name = expression} into a {@link Graph}, by recursive descent. */
public final class FormulaParser {
  /** The name under which the last line's value is found. */
  public static final String LAST = "";

  private static final String HOW_TO_CONTINUE =
      "A formula cannot go on after a \";\", and goes on to the next line only if an operator ends the one line or starts the other";
  private static final int DEEPEST = 400;
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final Graph graph;
  private final Dialect dialect;
  private final Map<String, Integer> fixed = new LinkedHashMap<>();
  private final Map<String, Integer> defined = new LinkedHashMap<>();
  private final Map<String, Line> unused = new LinkedHashMap<>();
  private final Functions functions;
  private @Nullable Line unnamed;
  private Line current = new Line(0, "");
  private String line = "";
  private int at;
  private int depth;

  private FormulaParser(Graph graph, Dialect dialect) {
    this.graph = graph;
    this.dialect = dialect;
    functions = new Functions(graph);
    Graph.VARIABLES.forEach(name -> fixed.put(name, graph.variable(fixed.size())));
    Stream.of("pi", "π").forEach(name -> fixed.put(name, graph.constant(Math.PI)));
    fixed.putAll(dialect.fixed());
  }

  /** The term of each of these names. One that the formulas do not define is refused. */
  public static int[] termsOf(List<String> names, Function<String, @Nullable Integer> defined) {
    int[] terms = new int[names.size()];
    for (int i = 0; i < terms.length; i++) {
      Integer term = defined.apply(names.get(i));
      if (term == null) {
        throw new IllegalArgumentException(
            "formulas must define each of %s, but \"%s\" is missing"
                .formatted(names, names.get(i)));
      }
      terms[i] = term;
    }
    return terms;
  }

  public static boolean isName(String text) {
    return Lines.NAME.matcher(text).matches();
  }

  /** A line with a keyword is found under both its words, such as "flux u". */
  public static Map<String, Integer> parse(String text, Graph graph, Dialect dialect) {
    FormulaParser parser = new FormulaParser(graph, dialect);
    Lines.of(Require.given("formulas", text), !dialect.needsNames()).forEach(parser::readLine);
    if (parser.defined.isEmpty()) {
      throw new IllegalArgumentException("formulas: the text holds no formula.");
    }
    parser.requireUsed();
    return parser.defined;
  }

  /** Refuses a line whose name no later line uses, if a cause is given for that name. */
  private void requireUsed() {
    unused.forEach(
        (name, where) ->
            dialect
                .unused()
                .fault(name, defined)
                .ifPresent(
                    cause -> {
                      throw where.error("nothing uses \"" + name + "\". " + cause);
                    }));
  }

  private void readLine(Line next) {
    current = next;
    line = next.text();
    at = 0;
    while (more()) {
      if (take(";")) {
        continue;
      }
      if (unnamed != null) {
        throw unnamed.error(
            "nothing uses this value, since only the last formula may have no name. "
                + HOW_TO_CONTINUE);
      }
      String name = target();
      int term = conditional();
      defined.put(name, term);
      defined.put(LAST, term);
      if (name.equals(LAST)) {
        unnamed = next;
      } else if (isName(name)) {
        unused.put(name, next);
      }
      if (more() && !take(";")) {
        throw error("expected +, -, *, / or ^ before \"" + line.substring(at) + "\"");
      }
    }
  }

  private String target() {
    Matcher target = Lines.TARGET.matcher(line).region(at, line.length());
    if (!target.lookingAt()) {
      if (dialect.needsNames()) {
        throw error("expected \"name = ...\", with no brackets on the left. " + HOW_TO_CONTINUE);
      }
      return LAST;
    }
    String keyword = target.group(1);
    if (keyword != null && !dialect.keywords().contains(keyword)) {
      throw error(
          "\""
              + keyword
              + "\" cannot stand before a name"
              + (dialect.keywords().isEmpty() ? "" : ": only " + dialect.keywords() + " can"));
    }
    String name = (keyword == null ? "" : keyword + " ") + target.group(2);
    if (fixed.containsKey(name) || defined.containsKey(name)) {
      throw error("\"" + name + "\" has a meaning already");
    }
    at = target.end();
    return name;
  }

  private int conditional() {
    enter();
    int term = either();
    if (take("?")) {
      int then = conditional();
      expect(":");
      term = graph.choose(term, then, conditional());
    }
    depth--;
    return term;
  }

  private int either() {
    int term = both();
    while (take("||")) {
      term = graph.choose(term, graph.constant(1), both());
    }
    return term;
  }

  private int both() {
    int term = comparison();
    while (take("&&")) {
      term = graph.when(term, comparison());
    }
    return term;
  }

  /** 1 if it holds, and else 0. As in mathematics, a < b < c means both. */
  private int comparison() {
    int left = sum();
    int holds = -1;
    for (String relation = relation(); !relation.isEmpty(); relation = relation()) {
      int right = sum();
      int link =
          switch (relation) {
            case "<" -> graph.apply(Operation.LESS, left, right);
            case ">" -> graph.apply(Operation.LESS, right, left);
            case "<=" -> graph.apply(Operation.AT_MOST, left, right);
            case ">=" -> graph.apply(Operation.AT_MOST, right, left);
            case "==" -> graph.apply(Operation.EQUAL, left, right);
            default -> graph.not(graph.apply(Operation.EQUAL, left, right));
          };
      holds = holds < 0 ? link : graph.when(holds, link);
      left = right;
    }
    return holds < 0 ? left : holds;
  }

  private String relation() {
    return Stream.of("<=", ">=", "==", "!=", "<", ">").filter(this::take).findFirst().orElse("");
  }

  private int sum() {
    int term = product();
    while (true) {
      if (take("+")) {
        term = graph.add(term, product());
      } else if (take("-")) {
        term = graph.subtract(term, product());
      } else {
        return term;
      }
    }
  }

  private int product() {
    int term = signedPower();
    while (true) {
      if (take("*")) {
        term = graph.multiply(term, signedPower());
      } else if (take("/")) {
        term = graph.divide(term, signedPower());
      } else {
        return term;
      }
    }
  }

  private int signedPower() {
    enter();
    int term;
    if (take("-")) {
      term = graph.negative(signedPower());
    } else if (take("+")) {
      term = signedPower();
    } else {
      term = atom();
      if (take("^") || take("**")) {
        term = graph.power(term, signedPower());
      }
    }
    depth--;
    return term;
  }

  private int atom() {
    if (take("(")) {
      int term = conditional();
      expect(")");
      return term;
    }
    Matcher number = NUMBER.matcher(line).region(at, line.length());
    if (number.lookingAt()) {
      at = number.end();
      return graph.constant(Double.parseDouble(number.group()));
    }
    Matcher word = Lines.NAME.matcher(line).region(at, line.length());
    if (!word.lookingAt()) {
      throw error("expected a number, a name or \"(\"");
    }
    at = word.end();
    return more() && line.charAt(at) == '(' ? call(word.group()) : named(word.group());
  }

  private int call(String name) {
    IntBinaryOperator ofMany = functions.ofMany.get(name);
    IntBinaryOperator ofTwo = functions.ofTwo.getOrDefault(name, ofMany);
    if (ofTwo != null) {
      expect("(");
      int term = conditional();
      expect(",");
      do {
        term = ofTwo.applyAsInt(term, conditional());
      } while (ofMany != null && take(","));
      expect(")");
      return term;
    }
    Dialect.Call own = dialect.functions().get(name);
    if (own != null) {
      int argument = atom();
      try {
        return own.apply(argument, defined);
      } catch (IllegalArgumentException refusal) {
        throw error(String.valueOf(refusal.getMessage()));
      }
    }
    IntUnaryOperator ofOne = functions.ofOne.get(name);
    if (ofOne != null) {
      return ofOne.applyAsInt(atom());
    }
    throw error(
        "\"%s\" is no function. The functions are %s. A product needs its *, and a choice is test ? a : b"
            .formatted(
                name,
                Stream.concat(functions.names(), dialect.functions().keySet().stream())
                    .collect(Collectors.joining(", "))));
  }

  private int named(String name) {
    Integer term =
        defined.getOrDefault(name, fixed.getOrDefault(name, dialect.inherited().get(name)));
    if (term != null) {
      unused.remove(name);
      return term;
    }
    List<String> known =
        Stream.concat(fixed.keySet().stream(), dialect.inherited().keySet().stream())
            .filter(other -> !other.equals("π") && !other.equals("γ"))
            .toList();
    throw error(
        "\"%s\" is not %s or %s, and no earlier line defines it"
            .formatted(
                name,
                String.join(", ", known.subList(0, known.size() - 1)),
                known.get(known.size() - 1)));
  }

  private void enter() {
    if (++depth > DEEPEST) {
      throw error("the formula is nested more than " + DEEPEST / 2 + " deep");
    }
  }

  private void expect(String symbol) {
    if (!take(symbol)) {
      throw error("expected \"" + symbol + "\"");
    }
  }

  private boolean more() {
    while (at < line.length() && line.charAt(at) == ' ') {
      at++;
    }
    return at < line.length();
  }

  private boolean take(String symbol) {
    boolean found = more() && line.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  private IllegalArgumentException error(String cause) {
    return current.error(cause);
  }
}
