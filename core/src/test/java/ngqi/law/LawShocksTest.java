package ngqi.law;

import static ngqi.law.Laws.BURGERS;
import static ngqi.law.Laws.WALL;
import static ngqi.law.Laws.max;
import static ngqi.law.Laws.min;
import static ngqi.law.Laws.ring;
import static ngqi.law.Laws.solver;
import static ngqi.law.Laws.square;
import static ngqi.law.Laws.water;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.scheme.Limiter;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LawShocksTest {
  private static final Scheme LIMITED = Scheme.NGQI2_FC_LIMITED;

  /** Stoker's solution for depths of 1 and 0.1 with g = 1, at s = x / t. */
  private static double[] stoker(double s) {
    double low = 0.1;
    double high = 1;
    for (int i = 0; i < 60; i++) {
      double h = (low + high) / 2;
      boolean tooShallow = 2 * (1 - Math.sqrt(h)) > (h - 0.1) * Math.sqrt((h + 0.1) / (0.2 * h));
      low = tooShallow ? h : low;
      high = tooShallow ? high : h;
    }
    double u = 2 * (1 - Math.sqrt(low));
    double c = Math.max(Math.sqrt(low), Math.min(1, (2 - s) / 3));
    return s > low * u / (low - 0.1)
        ? new double[] {0.1, 0, 0}
        : new double[] {c * c, c * c * 2 * (1 - c), 0};
  }

  private static LawProblem dam(double length, double depth, double g) {
    return water(g, "")
        .startingFrom("h = (x < %s ? 1 : 0.1) * %s; hu = 0; hv = 0".formatted(length / 2, depth))
        .withOtherBoundaries(WALL)
        .withEndTime(0.25 * length / Math.sqrt(g * depth));
  }

  @Test
  void aDamBreakMatchesStokersSolutionInAnyUnits() {
    LawProblem problem = dam(1, 1, 1).withExact((p, t) -> stoker((p.x() - 0.5) / t));
    LawSolution run = solver(problem, Grids.rectangle(0, 1, 0, 0.1, 30, 3), LIMITED).solve();
    assertTrue(
        run.error("h").l1() < 0.015 && run.error("hu").l1() < 0.015,
        run.error("h") + " " + run.error("hu"));
    assertEquals(0.1, min(run.values("h")), 0.001);
    assertEquals(1, max(run.values("h")), 0.006);
    assertEquals(stoker(0.6)[0], run.at("h", new Vec3(0.65, 0.05, 0)), 0.01);
    assertEquals(List.of(), run.warnings());
    LawSolution film =
        solver(dam(1000, 1e-3, 9.81), Grids.rectangle(0, 1000, 0, 100, 30, 3), LIMITED).solve();
    assertArrayEquals(run.values("h"), film.values("1000 * h"), 1e-6);
  }

  /** No water is faster than 2 √(g h), the speed of the front. */
  @Test
  void noFilmShootsAheadOnANearlyDryBed() {
    LawProblem problem =
        dam(1, 1, 1).withInitial("h = x < 0.5 ? 1 : 1e-6; hu = 0; hv = 0").withEndTime(0.15);
    LawSolution run = solver(problem, Grids.rectangle(0, 1, 0, 0.1, 30, 3), LIMITED).solve();
    assertTrue(
        min(run.values("h")) > 0 && max(run.values("hu / h")) < 2.2,
        "" + max(run.values("hu / h")));
    assertEquals(4.0 / 9, run.at("h", new Vec3(0.5, 0.05, 0)), 0.04);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void burgersShockAndFanMatchTheExactOnes(boolean periodic) {
    LawProblem problem =
        BURGERS
            .startingFrom("u = 0.2 < x < 0.6")
            .withExact("u = x < 0.6 + t / 2 ? max(0, min(1, (x - 0.2) / t)) : 0")
            .withEndTime(0.25);
    LawSolution run =
        periodic
            ? solver(problem, ring(30, 3), LIMITED).solve()
            : solver(problem.withOtherBoundaries("outside u = u"), Grids.tube(30, 2, 5), LIMITED)
                .solve();
    assertTrue(run.error("u").l1() < 0.025, run.error("u").toString());
    assertEquals(0, min(run.values("u")), 0.01);
    assertEquals(1, max(run.values("u")), 0.011);
  }

  /** Here hv holds nothing but errors, which must not set off the limiter. */
  @Test
  void aSmoothWaveIsNotLimited() {
    LawProblem wave =
        water(9.81, "")
            .manufactured("h = 1 + 0.1 * sin(2*pi*(x - t)); hu = 0.3 * h; hv = 0")
            .withEndTime(0.01);
    double unlimited =
        solver(wave, ring(16, 4), LIMITED.withLimiter(Limiter.NONE)).solve().error("h").l1();
    assertEquals(1, solver(wave, ring(16, 4), LIMITED).solve().error("h").l1() / unlimited, 0.02);
  }

  @Test
  void aSteadyShockConvergesAndOvershootsByLittleOfItsRange() {
    LawProblem problem =
        Law.of("variables u; flux u = u^2 / 2 * nx + u * ny; speed = abs(u * nx + ny)")
            .startingFrom("u = 0")
            .withOtherBoundaries("outside u = 1.5 - 2 * x")
            .withBoundary("top", "outside u = u");
    LawSolution run = solver(problem, square(8), LIMITED).solve();
    assertTrue(run.converged(), run.toString());
    assertEquals(1.5, max(run.values("u")), 0.04 * 2);
    // Where the shock meets the boundary. Other grids give 0.5 to 7%, with or without weighting.
    assertEquals(-0.5, min(run.values("u")), 0.07 * 2);
  }

  @Test
  void aMessageNamesAShockOnlyWhereWavesMeet() {
    LawProblem step =
        BURGERS
            .startingFrom("u = x < 0.5")
            .withOtherBoundaries("outside u = x < 0.5")
            .withEndTime(1);
    assertTrue(solver(step, square(4)).maxSteps(0).solve().toString().contains("shock"));
    String fan = solver(step.withInitial("u = x > 0.5"), square(4)).maxSteps(0).solve().toString();
    assertTrue(fan.contains("u jumps") && !fan.contains("shock"), fan);
    LawProblem runaway =
        Law.of("variables u; flux u = 0; speed = 0; source u = -1 - sqrt(u)")
            .startingFrom("u = 1")
            .withEndTime(2);
    String message =
        assertThrows(LawSolver.Diverged.class, solver(runaway, ring(3, 3))::solve).getMessage();
    assertFalse(message.contains("shock") || message.contains("jump"), message);
  }
}
