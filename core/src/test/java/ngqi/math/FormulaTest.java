package ngqi.math;

import static ngqi.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import ngqi.problem.Flow;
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
        "abs(x - z) * sign(y)",
        "asin(x*y) + acos(x - y) * atan2(y, x - z)",
        "sinh(x*y) * cosh(z) + asinh(x - z) + acosh(z + x) + atanh(x*y)",
        "erf(x*y) + erfc(2*z - x) + pow(z, x) + hypot(x, y)",
        "log10(x) + log2(y) + log1p(x*z) + expm1(x*y) + cbrt(x - z)",
        "floor(z) * x + ceil(x) * y + round(y) + mod(5*x, y)"
      })
  void derivativesMatchDifferences(String text) {
    for (Formula f : List.of(Formula.of(text), Formula.of(text).derivative("x"))) {
      Vec3 step = new Vec3(1, -2, 3).times(1e-6);
      double difference = (f.at(POINT.plus(step)) - f.at(POINT.minus(step))) / 2;
      assertEquals(difference, f.gradient(POINT).dot(step), 1e-13);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "atan2(1, -1) / pi | 0.75",
        "pow(2, 10) + hypot(3, 4) | 1029",
        "asin(0.5) + acos(0.5) - pi / 2 + 1 | 1",
        "cosh(x)^2 - sinh(x)^2 | 1",
        "asinh(sinh(-2)) * acosh(cosh(3)) * atanh(tanh(0.5)) | -3",
        "erf(-0.5) | -0.5204998778130465",
        "erf(2) | 0.9953222650189527",
        "erfc(1.5) | 0.033894853524689274",
        "erfc(5) | 1.5374597944280351e-12",
        "floor(-1.5) + 10 * ceil(1.5) + 100 * round(2.5) + mod(-1, 3) | 320",
        "log10(1000) + log2(8) + ln(1) + cbrt(-8) | 4"
      })
  void knowsTheUsualFunctions(String text, double value) {
    assertEquals(value, Formula.of(text).at(POINT), 1e-13 * Math.abs(value));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 + x\n + y",
        "1 + x +\r\n y",
        "1 + x # one\r\n\r\n// and\r\n+y",
        "4 - x\n-y - 1",
        "4\n * 0.5",
        "max(1,\n 2\n)",
        "1 + \\\n 1",
        "x < y\n ? 2\n : 3",
        "f = 3\n  -x - y",
        "a = 1\n - x\nb = a + x\n1 + b",
        "a = -2\n-a",
        "spare = 1;\n-(-2)"
      })
  void aFormulaMayGoOnOverLines(String text) {
    assertEquals(2, Formula.of(text).at(POINT), 1e-15);
  }

  @Test
  void everyLineIsUsedOrRefused() {
    String start = "rho = 1; u = 0; v = 0; w = 0\np = 1";
    assertEquals(1.5, Flow.of(start + "\n    + 0.5*exp(-x^2)").at(Vec3.ZERO, 0).pressure());
    assertRefused(() -> Flow.of(start + "\n 0.5*x"), "line 3", "cannot go on");
    assertRefused(() -> Flow.of(start + ";\n + 0.5*x"), "line 3", "cannot go on");
    assertRefused(() -> Flow.of(start + "\np = 2"), "line 3", "meaning already");
    assertRefused(() -> Flow.of(start + "\nρ = 2"), "both");
    assertRefused(() -> Formula.of("1 + x\ny"), "line 1", "nothing uses");
    assertRefused(() -> Formula.of("f = x\n-y"), "line 2", "Indent it");
    assertRefused(() -> Formula.of("f = (x\ng = 1"), "line 1", "\")\"");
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
