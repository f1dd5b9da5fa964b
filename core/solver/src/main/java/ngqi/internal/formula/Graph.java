package ngqi.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Expressions in x, y, z, t and any further variables as one graph, in which equal terms are stored
 * once and a term comes after its operands. Differentiating a term adds the terms of its
 * derivative: that is automatic differentiation, done once for all points.
 */
public final class Graph {
  public static final List<String> VARIABLES = List.of("x", "y", "z", "t");
  public static final int TIME = 3;

  /** A constant keeps its value, and a variable its axis, in {@code value}. */
  record Node(Operation operation, int a, int b, double value) {}

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> ids = new HashMap<>();

  public int constant(double value) {
    return intern(new Node(Operation.CONSTANT, -1, -1, value + 0.0));
  }

  public int variable(int axis) {
    return intern(new Node(Operation.VARIABLE, -1, -1, axis));
  }

  public int add(int a, int b) {
    return is(a, 0) ? b : is(b, 0) ? a : apply(Operation.ADD, Math.min(a, b), Math.max(a, b));
  }

  public int subtract(int a, int b) {
    return is(b, 0) ? a : apply(Operation.SUBTRACT, a, b);
  }

  public int multiply(int a, int b) {
    if (is(a, 0) || is(b, 1)) {
      return a;
    }
    return is(b, 0) || is(a, 1) ? b : apply(Operation.MULTIPLY, Math.min(a, b), Math.max(a, b));
  }

  public int divide(int a, int b) {
    // Halving is common, and a product is faster and just as exact.
    return is(a, 0) || is(b, 1)
        ? a
        : is(b, 2) ? multiply(a, constant(0.5)) : apply(Operation.DIVIDE, a, b);
  }

  int negative(int term) {
    return multiply(constant(-1), term);
  }

  int when(int test, int value) {
    return is(value, 0) ? value : apply(Operation.WHEN, test, value);
  }

  int not(int test) {
    return apply(Operation.EQUAL, test, constant(0));
  }

  int choose(int test, int then, int otherwise) {
    return add(when(test, then), when(not(test), otherwise));
  }

  public int power(int base, int exponent) {

    Node node = nodes.get(exponent);
    double nearest = Math.rint(2 * node.value()) / 2;
    // 1 / (gamma - 1) misses 2.5 by rounding alone.
    if (node.operation() == Operation.CONSTANT
        && node.value() != nearest
        && Math.abs(node.value() / nearest - 1) < 1e-15) {
      return power(base, constant(nearest));
    }
    double halves = 2 * node.value();
    if (node.operation() != Operation.CONSTANT
        || halves != Math.rint(halves)
        || halves < 0
        || halves > 16) {
      return apply(Operation.POWER, base, exponent);
    }
    // A root stays inside its power. Apart, its infinite slope at 0 would make the product's NaN.
    if (nodes.get(base).operation() == Operation.SQRT && node.value() >= 2) {
      return power(nodes.get(base).a(), constant(node.value() / 2));
    }
    if (halves % 2 != 0) {
      return apply(Operation.HALF_POWER, base, exponent);
    }
    int product = constant(1);
    for (int i = 1; i < halves; i += 2) {
      product = multiply(product, base);
    }
    return product;
  }

  /** A function of one argument holds it as both operands. */
  int call(Operation function, int argument) {
    return apply(function, argument, argument);
  }

  int apply(Operation operation, int a, int b) {
    Node first = nodes.get(a);
    Node second = nodes.get(b);
    if (first.operation() == Operation.CONSTANT && second.operation() == Operation.CONSTANT) {
      return constant(operation.of(first.value(), second.value()));
    }
    return intern(new Node(operation, a, b, 0));
  }

  public boolean is(int term, double constant) {
    return nodes.get(term).operation() == Operation.CONSTANT && nodes.get(term).value() == constant;
  }

  public int abs(int term) {
    return call(Operation.ABS, term);
  }

  public boolean isConstant(int term) {
    return nodes.get(term).operation() == Operation.CONSTANT;
  }

  /** Whether a term has any of the variables from one number up to another. */
  public boolean uses(int term, int from, int to) {
    boolean[] needed = needed(term);
    return IntStream.rangeClosed(0, term)
        .filter(id -> needed[id])
        .mapToObj(nodes::get)
        .anyMatch(n -> n.operation() == Operation.VARIABLE && n.value() >= from && n.value() < to);
  }

  /** The term with another in the place of each variable. */
  public int substitute(int term, IntUnaryOperator termOfVariable) {
    boolean[] needed = needed(term);
    int[] images = new int[term + 1];
    for (int id = 0; id <= term; id++) {
      Node node = nodes.get(id);
      if (needed[id] && node.a() >= 0) {
        images[id] = simplified(node.operation(), images[node.a()], images[node.b()]);
      } else if (needed[id]) {
        boolean variable = node.operation() == Operation.VARIABLE;
        images[id] = variable ? termOfVariable.applyAsInt((int) node.value()) : id;
      }
    }
    return images[term];
  }

  private int simplified(Operation operation, int a, int b) {
    return switch (operation) {
      case ADD -> add(a, b);
      case SUBTRACT -> subtract(a, b);
      case MULTIPLY -> multiply(a, b);
      case DIVIDE -> divide(a, b);
      default -> apply(operation, a, b);
    };
  }

  public int derivative(int term, int axis) {
    return change(term, variable -> constant(variable == axis ? 1 : 0));
  }

  /** The first-order change of a term, given that of each variable. */
  public int change(int term, IntUnaryOperator changeOfVariable) {
    boolean[] needed = needed(term);
    int[] slopes = new int[term + 1];
    for (int id = 0; id <= term; id++) {
      if (needed[id]) {
        Node node = nodes.get(id);
        slopes[id] =
            switch (node.operation()) {
              case CONSTANT -> constant(0);
              case VARIABLE -> changeOfVariable.applyAsInt((int) node.value());
              default -> chainRule(id, slopes[node.a()], slopes[node.b()]);
            };
      }
    }
    return slopes[term];
  }

  private int chainRule(int id, int da, int db) {
    Node node = nodes.get(id);
    int a = node.a();
    int b = node.b();
    return switch (node.operation()) {
      case ADD -> add(da, db);
      case SUBTRACT -> subtract(da, db);
      case MULTIPLY -> add(multiply(da, b), multiply(a, db));
      case DIVIDE -> divide(subtract(da, multiply(id, db)), b);
      case POWER, HALF_POWER ->
          add(
              multiply(da, multiply(b, power(a, subtract(b, constant(1))))),
              multiply(db, multiply(id, call(Operation.LOG, a))));
      case EXP -> multiply(id, da);
      case LOG -> divide(da, a);
      case SQRT -> divide(da, add(id, id));
      case SIN -> multiply(call(Operation.COS, a), da);
      case COS -> negative(multiply(call(Operation.SIN, a), da));
      case TAN -> multiply(add(constant(1), multiply(id, id)), da);
      case TANH -> multiply(subtract(constant(1), multiply(id, id)), da);
      case ATAN -> divide(da, add(constant(1), multiply(a, a)));
      case ATAN2 ->
          divide(subtract(multiply(b, da), multiply(a, db)), add(multiply(a, a), multiply(b, b)));
      case ASIN -> divide(da, call(Operation.SQRT, subtract(constant(1), multiply(a, a))));
      case ACOS ->
          divide(negative(da), call(Operation.SQRT, subtract(constant(1), multiply(a, a))));
      case SINH -> multiply(call(Operation.COSH, a), da);
      case COSH -> multiply(call(Operation.SINH, a), da);
      case ASINH -> divide(da, call(Operation.COSH, id));
      case ACOSH -> divide(da, call(Operation.SINH, id));
      case ATANH -> divide(da, subtract(constant(1), multiply(a, a)));
      case ERF -> multiply(slopeOfErf(a), da);
      case ERFC -> multiply(slopeOfErf(a), negative(da));
      case EXPM1 -> multiply(call(Operation.EXP, a), da);
      case LOG1P -> divide(da, add(constant(1), a));
      case LOG10 -> divide(da, multiply(constant(Math.log(10)), a));
      case CBRT -> divide(da, multiply(constant(3), multiply(id, id)));
      case ABS -> multiply(call(Operation.SIGN, a), da);
      case WHEN -> when(a, db);
      case FLOOR, CEIL, ROUND, SIGN, LESS, AT_MOST, EQUAL, CONSTANT, VARIABLE -> constant(0);
    };
  }

  private int slopeOfErf(int a) {
    return multiply(
        constant(ErrorFunction.SLOPE_AT_ZERO), call(Operation.EXP, negative(multiply(a, a))));
  }

  /** Marks the given terms and all that they are made of. */
  boolean[] needed(int... terms) {
    boolean[] needed = new boolean[nodes.size()];
    for (int term : terms) {
      needed[term] = true;
    }
    for (int id = needed.length - 1; id >= 0; id--) {
      if (needed[id] && nodes.get(id).a() >= 0) {
        needed[nodes.get(id).a()] = true;
        needed[nodes.get(id).b()] = true;
      }
    }
    return needed;
  }

  Node node(int id) {
    return nodes.get(id);
  }

  private int intern(Node node) {
    return ids.computeIfAbsent(
        node,
        added -> {
          nodes.add(added);
          return nodes.size() - 1;
        });
  }
}
