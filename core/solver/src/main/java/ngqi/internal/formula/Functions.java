package ngqi.internal.formula;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** The functions that every formula may call, as terms of a graph. */
final class Functions {
  final Map<String, IntUnaryOperator> ofOne = new LinkedHashMap<>();
  final Map<String, IntBinaryOperator> ofTwo = new LinkedHashMap<>();

  /** These take two arguments or more. */
  final Map<String, IntBinaryOperator> ofMany = new LinkedHashMap<>();

  Functions(Graph g) {
    for (Operation function : EnumSet.range(Operation.EXP, Operation.SIGN)) {
      ofOne.put(function.name().toLowerCase(Locale.ROOT), a -> g.call(function, a));
    }
    ofOne.put("ln", a -> g.call(Operation.LOG, a));
    ofOne.put("log2", a -> g.divide(g.call(Operation.LOG, a), g.constant(Math.log(2))));
    ofOne.put("signum", a -> g.call(Operation.SIGN, a));
    ofTwo.put("atan2", (a, b) -> g.apply(Operation.ATAN2, a, b));
    ofTwo.put("pow", g::power);
    ofTwo.put("hypot", (a, b) -> g.call(Operation.SQRT, g.add(g.multiply(a, a), g.multiply(b, b))));
    ofTwo.put(
        "mod", (a, b) -> g.subtract(a, g.multiply(b, g.call(Operation.FLOOR, g.divide(a, b)))));
    ofMany.put("min", (a, b) -> g.choose(g.apply(Operation.LESS, a, b), a, b));
    ofMany.put("max", (a, b) -> g.choose(g.apply(Operation.LESS, a, b), b, a));
  }

  Stream<String> names() {
    return Stream.of(ofOne, ofTwo, ofMany).flatMap(functions -> functions.keySet().stream());
  }
}
