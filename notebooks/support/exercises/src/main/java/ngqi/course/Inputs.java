package ngqi.course;

import java.util.Arrays;
import java.util.Random;
import java.util.regex.Pattern;
import ngqi.gas.State;
import ngqi.math.Formula;
import ngqi.math.Vec3;
import org.ejml.simple.SimpleMatrix;

/**
 * The numbers on which an answer is tried. First they are as a checker writes them, so that a
 * mistake always gets the same words. Then they are random, so that memorized results fail.
 */
final class Inputs {
  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");

  private final Random random;
  private final double spread;

  private Inputs(Random random, double spread) {
    this.random = random;
    this.spread = spread;
  }

  static Inputs fixed() {
    return new Inputs(new Random(1), 0);
  }

  /** Each number is within 10% of what is written. */
  static Inputs varied() {
    return new Inputs(new Random(), 0.1);
  }

  double near(double value) {
    return value * (1 + spread * (2 * random.nextDouble() - 1));
  }

  double[] array(double... values) {
    return Arrays.stream(values).map(this::near).toArray();
  }

  Vec3 vector(double x, double y, double z) {
    return new Vec3(near(x), near(y), near(z));
  }

  State state(double density, double u, double v, double w, double pressure) {
    return State.of(near(density), vector(u, v, w), near(pressure));
  }

  SimpleMatrix matrix(double[][] rows) {
    return new SimpleMatrix(Arrays.stream(rows).map(this::array).toArray(double[][]::new));
  }

  /** Its whole numbers stay as they are. */
  Formula formula(String text) {
    return Formula.of(
        DECIMAL.matcher(text).replaceAll(number -> "" + near(Double.parseDouble(number.group()))));
  }

  /** Of a grid. */
  long seed() {
    return spread == 0 ? 1 : random.nextInt(1_000_000);
  }
}
