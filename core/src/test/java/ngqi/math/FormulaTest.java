package ngqi.math;

import static ngqi.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  @Test
  void aPowerAboveOneIsFlatAtZero() {
    for (String power :
        new String[] {
          "x^2.5", "x^1.5", "x^2.3", "(x*x + y*y)^1.5", "sqrt(x*x + y*y)^3", "sqrt(x*x + z*z)^2"
        }) {
      assertEquals(0, Formula.of(power).gradient(Vec3.ZERO).length(), power);
    }
    assertEquals(20, Formula.of("x^2.5").gradient(new Vec3(4, 0, 0)).x(), 1e-14);
    assertEquals(125, Formula.of("sqrt(x*x + y*y)^3").at(new Vec3(3, 4, 0)), 1e-13);
  }

  private static final Vec3 POINT = new Vec3(0.3, 0.7, 1.1);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + 2 * 3 | 7",
        "-2^2 | -4",
        "2^3^2 | 512",
        "2**-1 | 0.5",
        "8 / 4 / 2 | 1",
        "1 - 2 - 3 | -4",
        "a = 2; b = a * a; b + x | 4.3",
        "1e1 − 2·.5 # ten less one | 9",
        "(-x)^3 | -0.027",
        "(10 * x + 1)^2.5 | 32"
      })
  void readsAsMathematicsDoes(String text, double value) {
    assertEquals(value, Formula.of(text).at(POINT), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(x*y) / (1 + z^2)",
        "log(x + z) * sqrt(y)",
        "sin(x) * cos(y*z) + tan(x)",
        "tanh(x - y) + atan(z*x)",
        "x^y + z^-1.3 + y^2.5",
        "abs(x - z) * sign(y)"
      })
  void derivativesMatchDifferences(String text) {
    for (Formula f : List.of(Formula.of(text), Formula.of(text).derivative("x"))) {
      Vec3 step = new Vec3(1, -2, 3).times(1e-6);
      double difference = (f.at(POINT.plus(step)) - f.at(POINT.minus(step))) / 2;
      assertEquals(difference, f.gradient(POINT).dot(step), 1e-13);
    }
  }

  @Test
  void takesTimeAndWindowsLineEnds() {
    assertEquals(
        1.2, Formula.of("\uFEFFa = x * t^2\r\n\r\n\ta\r\n").derivative("t").at(POINT, 2), 1e-15);
  }

  @Test
  void mistakesAreNamed() {
    assertRefused(() -> Formula.of("a = 1\nb = q + 1"), "line 2", "\"q\"");
    assertRefused(() -> Formula.of("2 x"), "expected +");
    assertRefused(() -> Formula.of("sinn(x)"), "sinn", "sin,");
    assertRefused(() -> Formula.of("(x + 1"), "\")\"");
    assertRefused(() -> Formula.of("x = 1"), "meaning already");
    assertRefused(() -> Formula.of(" # nothing"), "no formula");
    assertRefused(() -> Formula.of("(".repeat(10_000)), "nested");
  }
}
