package ngqi.course;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.math.Vec3;
import org.ejml.simple.SimpleMatrix;

/**
 * An answer's result against the right one, and against what known mistakes would give. Each is a
 * number, a boolean, a Vec3, a State, a SimpleMatrix, or an array of them.
 */
final class Comparison {
  private static final double TOLERANCE = 1e-8;
  private static final int MOST_SHOWN = 12;

  private final double[] given;
  private final double[] right;
  private final double unit;
  private String diagnosis = "";

  Comparison(Object given, Object right) {
    this(given, right, 1);
  }

  /** {@code unit} is the size of a usual result. */
  Comparison(Object given, Object right, double unit) {
    this.unit = unit;
    this.given = numbers(given);
    this.right = numbers(right);
    Fault.unless(
        this.given.length == this.right.length,
        "It must return " + this.right.length + " numbers, not " + this.given.length + ".");
    Fault.unless(Arrays.stream(this.given).allMatch(Double::isFinite), "It gives NaN or infinity.");
  }

  /** What to say if the result is this wrong one. The first mistake that fits is told. */
  Comparison mistake(Object wrong, String whatIsOff) {
    if (diagnosis.isEmpty() && gives(numbers(wrong))) {
      diagnosis = whatIsOff;
    }
    return this;
  }

  /** Throws a fault unless the result is right. If no mistake fits, it recalls the method. */
  void require(String method) {
    require("", method);
  }

  void require(String finding, String method) {
    mistake(Arrays.stream(right).map(value -> -value).toArray(), "The sign is reversed.");
    if (!agrees()) {
      String values = "It gives " + text(given) + " where " + text(right) + " is right.";
      String reminder =
          method.isEmpty()
              ? ""
              : " No known mistake gives that, so compare your steps with these. " + method;
      throw new Fault(finding + (diagnosis.isEmpty() ? values + reminder : diagnosis));
    }
  }

  boolean agrees() {
    return gives(right);
  }

  private boolean gives(double[] values) {
    return IntStream.range(0, given.length)
        .allMatch(i -> Math.abs(given[i] - values[i]) <= TOLERANCE * (unit + Math.abs(values[i])));
  }

  private static String text(double[] values) {
    String list =
        Arrays.stream(values)
            .limit(MOST_SHOWN)
            .mapToObj(value -> String.format(Locale.ROOT, "%.6g", value))
            .collect(Collectors.joining(", "));
    return values.length == 1 ? list : "(" + list + (values.length > MOST_SHOWN ? ", …)" : ")");
  }

  static double[] numbers(Object value) {
    if (value instanceof Boolean yes) {
      return new double[] {yes ? 1 : 0};
    }
    if (value instanceof Number number) {
      return new double[] {number.doubleValue()};
    }
    if (value instanceof Vec3 vector) {
      return new double[] {vector.x(), vector.y(), vector.z()};
    }
    if (value instanceof State state) {
      return state.primitive();
    }
    if (value instanceof SimpleMatrix matrix) {
      return IntStream.range(0, matrix.getNumElements()).mapToDouble(matrix::get).toArray();
    }
    Fault.unless(
        value != null && value.getClass().isArray(),
        "Its result must be made of numbers, booleans, vectors, states or matrices.");
    return IntStream.range(0, Array.getLength(value))
        .mapToObj(i -> numbers(Array.get(value, i)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}
