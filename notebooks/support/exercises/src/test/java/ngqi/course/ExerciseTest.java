package ngqi.course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import ngqi.math.Vec3;
import org.junit.jupiter.api.Test;

class ExerciseTest {
  @Test
  void nullIsUnanswered() {
    assertEquals("○ Exercise 1.1 is not answered yet.", Exercise.check("1.1", (Vec3[] x) -> null));
  }

  @Test
  void aBrokenAnswerGetsAVerdictAndNoException() {
    assertSays(
        "It threw java.lang.ArrayIndexOutOfBounds", Exercise.check("1.1", (Vec3[] x) -> x[4]));
    assertSays("must return a Number, not a Vec3", Exercise.check("1.1", (Vec3[] x) -> x[0]));
    assertSays("NaN", Exercise.check("1.1", (Vec3[] x) -> Double.NaN));
    assertSays("Keep the parameters", Exercise.check("1.1", (String x) -> 1));
    assertSays("Keep the parameters", Exercise.check("1.1", (Vec3[] x, Vec3 y) -> 1));
    assertSays(
        "3 numbers, not 1", Exercise.check("9.2", (Object a, Object b, Object x) -> new double[1]));
  }

  @Test
  void anUnknownMistakeShowsBothValues() {
    assertSays(
        "It gives 7.00000 where 2.70000 is right",
        Exercise.check("1.2", (double[] h, double[] e) -> 7));
  }

  @Test
  void anAnswerMayOverwriteItsArguments() {
    String verdict =
        Exercise.check(
            "1.1",
            (Vec3[] x) -> {
              Arrays.setAll(x, i -> i == 3 ? x[3] : x[i].minus(x[3]));
              return Math.abs(x[0].cross(x[1]).dot(x[2])) / 6;
            });
    assertTrue(verdict.startsWith("✓"), verdict);
  }

  @Test
  void anUnknownExerciseIsRefused() {
    for (String id : List.of("1.9", "99.1", "0.1", "one", "")) {
      Exception refusal =
          assertThrows(IllegalArgumentException.class, () -> Exercise.check(id, (Object x) -> 1));
      assertTrue(refusal.getMessage().contains("no exercise \"" + id + "\""));
    }
  }

  private static void assertSays(String diagnosis, String verdict) {
    assertTrue(verdict.startsWith("✗") && verdict.contains(diagnosis), verdict);
  }
}
