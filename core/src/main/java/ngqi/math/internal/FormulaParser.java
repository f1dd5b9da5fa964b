package ngqi.math.internal;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lines of the form {@code name = expression} into a {@link Graph}, by recursive descent. */
public final class FormulaParser {
  /** The name under which the last line's value is found. */
  public static final String LAST = "";

  private static final int DEEPEST = 200;
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern TARGET = Pattern.compile("(" + NAME + ")\\s*=");
  private static final Map<String, Double> CONSTANTS =
      Map.of("pi", Math.PI, "π", Math.PI, "gamma", 1.4, "γ", 1.4);

  private final Graph graph;
  private final Map<String, Integer> defined = new LinkedHashMap<>();
  private String line = "";
  private int lineNumber;
  private int at;
  private int depth;

  private FormulaParser(Graph graph) {
    this.graph = graph;
  }

  /** Returns the term of each name. */
  public static Map<String, Integer> parse(String text, Graph graph) {
    FormulaParser parser = new FormulaParser(graph);
    // Text pasted from a paper or an editor brings its own minus signs, dots and spaces.
    String plain =
        Require.given("formulas", text)
            .replace('−', '-')
            .replaceAll("[·×]", "*")
            .replaceAll("[\\h\\uFEFF]", " ");
    plain.lines().forEach(parser::readLine);
    if (parser.defined.isEmpty()) {
      throw new IllegalArgumentException("formulas: the text holds no formula");
    }
    return parser.defined;
  }

  private void readLine(String text) {
    line = text.replaceFirst("(#|//).*", "").strip();
    lineNumber++;
    at = 0;
    while (more()) {
      String name = LAST;
      Matcher target = TARGET.matcher(line).region(at, line.length());
      if (target.lookingAt()) {
        name = target.group(1);
        if (Graph.VARIABLES.contains(name)
            || CONSTANTS.containsKey(name)
            || defined.containsKey(name)) {
          throw error("\"" + name + "\" has a meaning already");
        }
        at = target.end();
      }
      int term = sum();
      defined.put(name, term);
      defined.put(LAST, term);
      if (more() && !take(";")) {
        throw error("expected +, -, *, / or ^ before \"" + line.substring(at) + "\"");
      }
    }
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
    if (++depth > DEEPEST) {
      throw error("the formula is nested more than " + DEEPEST + " deep");
    }
    int term;
    if (take("-")) {
      term = graph.multiply(graph.constant(-1), signedPower());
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
      int term = sum();
      if (!take(")")) {
        throw error("expected \")\"");
      }
      return term;
    }
    Matcher number = NUMBER.matcher(line).region(at, line.length());
    if (number.lookingAt()) {
      at = number.end();
      return graph.constant(Double.parseDouble(number.group()));
    }
    Matcher word = NAME.matcher(line).region(at, line.length());
    if (!word.lookingAt()) {
      throw error("expected a number, a name or \"(\"");
    }
    at = word.end();
    return more() && line.charAt(at) == '(' ? call(word.group()) : named(word.group());
  }

  private int call(String name) {
    EnumSet<Operation> functions = EnumSet.range(Operation.EXP, Operation.SIGN);
    for (Operation function : functions) {
      if (function.name().toLowerCase(Locale.ROOT).equals(name)) {
        int argument = atom();
        return graph.apply(function, argument, argument);
      }
    }
    throw error(
        "\""
            + name
            + "\" is no function. The functions are "
            + functions.toString().toLowerCase(Locale.ROOT)
            + ", and a product needs its *");
  }

  private int named(String name) {
    Integer term = defined.get(name);
    Double constant = CONSTANTS.get(name);
    if (term != null) {
      return term;
    }
    if (constant != null) {
      return graph.constant(constant);
    }
    if (Graph.VARIABLES.contains(name)) {
      return graph.variable(Graph.VARIABLES.indexOf(name));
    }
    throw error("\"" + name + "\" is not x, y, z, t, pi or gamma, and no earlier line defines it");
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
    return new IllegalArgumentException(
        "Formula line " + lineNumber + ", \"" + line + "\": " + cause + ".");
  }
}
