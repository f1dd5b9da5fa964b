package ngqi.law;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.internal.formula.Dialect;
import ngqi.internal.formula.FormulaParser;
import ngqi.internal.formula.Graph;
import ngqi.internal.formula.Tape;

/**
 * A law's text as terms of a graph. The graph grows with all that is derived from it, so whatever
 * derives more reads the text anew, and no graph is shared between threads.
 */
final class Terms {
  // The graph's variables after x, y, z and t. Three whole states follow them.
  static final int NORMAL = 4;
  static final int STEP = 7;
  static final int HELD_SPEED = 10;
  static final int STATE = 11;

  private static final List<String> NORMALS = List.of("nx", "ny", "nz");

  /** "boundary" is an array in every VTU file. */
  private static final List<String> TAKEN =
      List.of("x", "y", "z", "t", "pi", "π", "nx", "ny", "nz", "speed", "boundary");

  /** After a comma, the names may go on in the next line. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?m)(?:^|(?<=;))[\\h\\uFEFF]*variables(?:\\h*[:=]|\\h)((?:,\\s*+(?![^;\\r\\n]*=)|[^;\\r\\n])*);?");

  final Graph graph = new Graph();
  final List<String> variables;
  final int size;
  final int leftState;
  final int rightState;
  final int[] flux;
  final int speed;
  final int[] source;
  final int[] diffusion;
  private final Map<String, Integer> defined;

  Terms(String text) {
    Matcher declaration = DECLARATION.matcher(text.replaceAll("(#|//).*", ""));
    variables = names(declaration);
    size = variables.size();
    leftState = STATE + size;
    rightState = leftState + size;
    Map<String, Dialect.Call> functions =
        new TreeMap<>(
            Map.of(
                "left", (term, known) -> onSide(leftState, ofOneState(term)),
                "right", (term, known) -> onSide(rightState, ofOneState(term)),
                "mean", (term, known) -> mean(ofOneState(term)),
                "jump", (term, known) -> jump(ofOneState(term)),
                "flux", this::fluxOf));
    List<String> keywords = List.of("flux", "source", "diffusion", "numerical");
    defined =
        FormulaParser.parse(
            declaration.replaceFirst(found -> found.group().replaceAll("\\V", "")),
            graph,
            new Dialect(
                stateAndNormal(), Map.of(), keywords, functions, true, this::faultOfUnused));
    requireOfVariables(defined);
    keywords.forEach(this::requireNoLookAlike);
    flux = IntStream.range(0, size).map(v -> required("flux " + variables.get(v))).toArray();
    speed = graph.abs(required("speed"));
    source = optional("source");
    diffusion = optional("diffusion");
    requireWhatEachMaySee();
  }

  private static List<String> names(Matcher declaration) {
    if (!declaration.find() || declaration.group(1).isBlank()) {
      throw new IllegalArgumentException(
          "A law needs a line that names its variables, such as \"variables h, hu, hv\".");
    }
    List<String> names =
        List.of(declaration.group(1).replaceAll("[\\h\\v,]+", " ").strip().split(" "));
    for (String name : names) {
      String fault =
          !FormulaParser.isName(name)
              ? "is no name: use letters, digits and _"
              : TAKEN.contains(name)
                  ? "has a meaning already"
                  : names.indexOf(name) != names.lastIndexOf(name) ? "is named twice" : "";
      if (!fault.isEmpty()) {
        throw new IllegalArgumentException("The variable \"" + name + "\" " + fault + ".");
      }
    }
    if (declaration.find()) {
      throw new IllegalArgumentException("A law has one line of variables, but this one has more.");
    }
    return names;
  }

  private Map<String, Integer> stateAndNormal() {
    Map<String, Integer> terms = new LinkedHashMap<>();
    variables.forEach(name -> terms.put(name, variable(variables.indexOf(name))));
    NORMALS.forEach(name -> terms.put(name, graph.variable(NORMAL + NORMALS.indexOf(name))));
    return terms;
  }

  int variable(int v) {
    return graph.variable(STATE + v);
  }

  private int fluxOf(int term, Map<String, Integer> known) {
    for (int v = 0; v < size; v++) {
      Integer found = known.get("flux " + variables.get(v));
      if (term == variable(v) && found != null) {
        return found;
      }
    }
    throw new IllegalArgumentException(
        "flux(...) takes a variable whose flux is on an earlier line");
  }

  private int ofOneState(int term) {
    if (usesSides(term)) {
      throw new IllegalArgumentException("left, right, mean and jump cannot hold one another");
    }
    return term;
  }

  void requireOfVariables(Map<String, Integer> lines) {
    for (String key : lines.keySet()) {
      if (key.contains(" ") && !variables.contains(key.split(" ", -1)[1])) {
        throw new IllegalArgumentException(
            "\"" + key + "\" names no variable of the law, which has " + variables + ".");
      }
    }
  }

  /** "source = ..." and "source_u = ..." only name terms, which nothing would read. */
  private void requireNoLookAlike(String keyword) {
    boolean unused =
        variables.stream().noneMatch(name -> defined.containsKey(keyword + " " + name));
    for (String name : variables) {
      String meant = keyword + " " + name;
      for (String key : defined.keySet()) {
        boolean alike =
            key.equalsIgnoreCase(keyword)
                ? unused
                : key.replace("_", "").equalsIgnoreCase(keyword + name);
        refuseIf(
            alike && !defined.containsKey(meant),
            key,
            "only names a term: write \"" + meant + " = ...\"");
      }
    }
  }

  /** Other unused terms may be meant as quantities. */
  private Optional<String> faultOfUnused(String name, Map<String, Integer> lines) {
    String letters = name.replace("_", "");
    return Stream.of("source", "diffusion")
        .flatMap(
            keyword ->
                variables.stream()
                    .filter(variable -> letters.equalsIgnoreCase(variable + keyword))
                    .map(variable -> keyword + " " + variable))
        .filter(meant -> !lines.containsKey(meant))
        .findFirst()
        .map(meant -> "It only names a term: write \"" + meant + " = ...\"");
  }

  private int required(String key) {
    Integer term = defined.get(key);
    if (term == null) {
      throw new IllegalArgumentException(
          "The law needs a line \"%s = ...\", with %s along the unit normal (nx, ny, nz)."
              .formatted(key, key.equals("speed") ? "the speed of the fastest wave" : "the flux"));
    }
    return term;
  }

  private int[] optional(String keyword) {
    return variables.stream()
        .mapToInt(name -> defined.getOrDefault(keyword + " " + name, graph.constant(0)))
        .toArray();
  }

  private void requireWhatEachMaySee() {
    defined.forEach(
        (key, term) -> {
          if (key.startsWith("numerical ")) {
            refuseIf(
                usesState(term),
                key,
                "has two states: put each variable in left(...), right(...), mean(...) or jump(...)");
          } else if (key.contains(" ") || key.equals("speed")) {
            refuseIf(
                usesSides(term),
                key,
                "has one state: only a numerical flux has a left and a right");
          }
          if (key.startsWith("source ") || key.startsWith("diffusion ")) {
            refuseIf(usesNormal(term), key, "belongs to no face, and so cannot use nx, ny or nz");
          }
          if (key.startsWith("flux ")) {
            refuseIf(
                !usesNormal(term) && !graph.is(term, 0),
                key,
                "needs the normal: write Fx * nx + Fy * ny + Fz * nz");
          }
        });
  }

  static void refuseIf(boolean wrong, String key, String cause) {
    if (wrong) {
      throw new IllegalArgumentException("\"" + key + "\" " + cause + ".");
    }
  }

  boolean usesState(int term) {
    return graph.uses(term, STATE, leftState);
  }

  private boolean usesSides(int term) {
    return graph.uses(term, leftState, rightState + size);
  }

  private boolean usesNormal(int term) {
    return graph.uses(term, NORMAL, STEP);
  }

  /** The term with other terms in the place of the variables from {@code first} on. */
  int with(int term, int first, int... others) {
    return graph.substitute(
        term, i -> i >= first && i < first + others.length ? others[i - first] : graph.variable(i));
  }

  /** A term of the state whose variables start at {@code side}. */
  int onSide(int side, int term) {
    return with(term, STATE, IntStream.range(side, side + size).map(graph::variable).toArray());
  }

  int mean(int term) {
    return graph.multiply(
        graph.constant(0.5), graph.add(onSide(leftState, term), onSide(rightState, term)));
  }

  int jump(int term) {
    return graph.subtract(onSide(rightState, term), onSide(leftState, term));
  }

  /** The user's numerical flux of a variable, if there is one. */
  int numericalOr(int v, int otherwise) {
    return defined.getOrDefault("numerical " + variables.get(v), otherwise);
  }

  private Map<String, Integer> named(IntPredicate wanted) {
    Map<String, Integer> terms = new LinkedHashMap<>(defined);
    terms.entrySet().removeIf(e -> !FormulaParser.isName(e.getKey()) || !wanted.test(e.getValue()));
    return terms;
  }

  /** Reads lines that give each variable in x, y, z and t. */
  int[] profile(String formulas) {
    Map<String, Integer> constants = named(term -> !graph.uses(term, NORMAL, rightState + size));
    Map<String, Integer> lines =
        FormulaParser.parse(
            formulas,
            graph,
            new Dialect(Map.of(), constants, List.of(), Map.of(), true, this::faultOfHiding));
    return FormulaParser.termsOf(variables, lines::get);
  }

  /** Reads lines that may use the state, the normal and the law's terms. */
  Map<String, Integer> atFace(String formulas, List<String> keywords, Dialect.Unused unused) {
    return FormulaParser.parse(
        formulas,
        graph,
        new Dialect(
            stateAndNormal(), named(term -> !usesSides(term)), keywords, Map.of(), true, unused));
  }

  /** A line that only gives one of the law's terms another value seems meant to change the law. */
  Optional<String> faultOfHiding(String name, Map<String, Integer> lines) {
    Integer own = defined.get(name);
    return own == null || own.equals(lines.get(name))
        ? Optional.empty()
        : Optional.of(
            "It cannot change the law's term of that name: only the variables "
                + variables
                + " can be set");
  }

  /** The derivatives of some terms by so many variables from the first, column by column. */
  IntStream columns(int[] of, int firstVariable, int count) {
    return IntStream.range(0, count * of.length)
        .map(i -> graph.derivative(of[i % of.length], firstVariable + i / of.length));
  }

  /** The change of a term, when the state changes by the right state and x by the step. */
  int change(int term) {
    return graph.change(
        term,
        i ->
            i >= STATE
                ? graph.variable(rightState + i - STATE)
                : i < 3 ? graph.variable(STEP + i) : graph.constant(0));
  }

  Tape tape(IntStream... results) {
    return new Tape(graph, Stream.of(results).flatMapToInt(terms -> terms).toArray());
  }

  /** Reads a formula of the variables, the law's other terms, x, y, z and t. */
  int quantity(String formula) {
    Map<String, Integer> known = named(term -> !usesSides(term) && !usesNormal(term));
    variables.forEach(name -> known.put(name, variable(variables.indexOf(name))));
    return Objects.requireNonNull(
        FormulaParser.parse(
                formula,
                graph,
                new Dialect(Map.of(), known, List.of(), Map.of(), false, Dialect.Unused.HARMLESS))
            .get(FormulaParser.LAST));
  }

  /**
   * For each variable, the parts of ∂u/∂t + div F − s of a profile, which add up to zero if it is a
   * solution.
   */
  int[][] imbalance(int[] profile) {
    int[][] parts = new int[size][8];
    for (int v = 0; v < size; v++) {
      parts[v][0] = graph.derivative(profile[v], Graph.TIME);
      parts[v][1] = graph.subtract(graph.constant(0), with(source[v], STATE, profile));
      for (int axis = 0; axis < 3; axis++) {
        int[] normal = {graph.constant(0), graph.constant(0), graph.constant(0)};
        normal[axis] = graph.constant(1);
        parts[v][2 + axis] =
            graph.derivative(with(with(flux[v], NORMAL, normal), STATE, profile), axis);
        int diffusive =
            graph.multiply(with(diffusion[v], STATE, profile), graph.derivative(profile[v], axis));
        parts[v][5 + axis] = graph.subtract(graph.constant(0), graph.derivative(diffusive, axis));
      }
    }
    return parts;
  }

  /** Room for all of the graph's variables. */
  double[] newInputs() {
    return new double[rightState + size];
  }
}
