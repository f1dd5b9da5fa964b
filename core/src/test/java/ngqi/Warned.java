package ngqi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ngqi.solver.Solution;

/** Checks a solution's warnings. */
public final class Warned {
  private Warned() {}

  /** It has one warning, with these words. */
  public static void assertWarns(Solution solution, String... words) {
    assertEquals(1, solution.warnings().size(), solution::toString);
    for (String word : words) {
      assertTrue(solution.warnings().get(0).contains(word), solution::toString);
    }
  }

  /** It has converged, and has none. */
  public static Solution assertQuiet(Solution solution) {
    assertTrue(solution.converged() && solution.warnings().isEmpty(), solution::toString);
    return solution;
  }
}
