package ngqi.course;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.math.Vec3;
import org.ejml.simple.SimpleMatrix;

/**
 * An answer's result against the right one, and against what known mistakes would give. Each is a
 * number, a double[], a Vec3, a State or a SimpleMatrix.
 */
final class Comparison {
  private static final double TOLERANCE = 1e-8;

  private final double[] given;
  private final double[] right;
  private String diagnosis = "";

  Comparison(Object given, Object right) {
    this.given = numbers(given);
    this.right = numbers(right);
    Fault.unless(
        this.given.length == this.right.length,
        "It must return " + this.right.length + " numbers, not " + this.given.length + ".");
    Fault.unless(
        Arrays.stream(this.given).allMatch(Double::isFinite),
        "It gives NaN or infinity. Look for a division by zero: in Java, 1 / 2 is 0.");
  }

  /** What to say if the result is this wrong one. The first mistake that fits is told. */
  Comparison mistake(Object wrong, String whatIsOff) {
    if (diagnosis.isEmpty() && gives(numbers(wrong))) {
      diagnosis = whatIsOff;
    }
    return this;
  }

  /** Throws a fault unless the result is right. The hint is for mistakes that are not known. */
  void require(String hint) {
    require("", hint);
  }

  void require(String finding, String hint) {
    mistake(Arrays.stream(right).map(value -> -value).toArray(), "The sign is reversed.");
    Fault.unless(
        gives(right),
        finding
            + (diagnosis.isEmpty()
                ? "It gives " + text(given) + " where " + text(right) + " is right. " + hint
                : diagnosis));
  }

  private boolean gives(double[] values) {
    return IntStream.range(0, given.length)
        .allMatch(i -> Math.abs(given[i] - values[i]) <= TOLERANCE * (1 + Math.abs(values[i])));
  }

  private static String text(double[] values) {
    String list =
        Arrays.stream(values)
            .mapToObj(value -> String.format(Locale.ROOT, "%.6g", value))
            .collect(Collectors.joining(", "));
    return values.length == 1 ? list : "(" + list + ")";
  }

  private static double[] numbers(Object value) {
    if (value instanceof Number number) {
      return new double[] {number.doubleValue()};
    }
    if (value instanceof Vec3 vector) {
      return new double[] {vector.x(), vector.y(), vector.z()};
    }
    if (value instanceof State state) {
      return state.primitive();
    }
    return value instanceof SimpleMatrix matrix
        ? IntStream.range(0, matrix.getNumElements()).mapToDouble(matrix::get).toArray()
        : (double[]) value;
  }
}
