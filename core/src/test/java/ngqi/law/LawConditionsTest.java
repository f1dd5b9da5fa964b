package ngqi.law;

import static ngqi.Refusals.assertRefused;
import static ngqi.law.Laws.HEAT;
import static ngqi.law.Laws.WALL;
import static ngqi.law.Laws.max;
import static ngqi.law.Laws.solver;
import static ngqi.law.Laws.square;
import static ngqi.law.Laws.water;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ngqi.grid.Grid;
import ngqi.grid.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LawConditionsTest {
  private static final Grid SQUARE = square(6);
  private static final LawProblem INSULATED =
      HEAT.startingFrom("T = 0").withOtherBoundaries("outside T = T");

  @ParameterizedTest
  @ValueSource(strings = {"gradient T = 0", "gradient T = 2", "flux T = T - 3"})
  void aConditionMayDifferFromFaceToFace(String rest) {
    LawProblem plate = INSULATED.withBoundary("top", "outside T = 0");
    String mixed = "outside T = x < 0.5 ? 1 : T" + (rest.endsWith("0") ? "" : "; " + rest);
    Grid split = SQUARE.withBoundary("hot", (x, n) -> n.y() < -0.9 && x.x() < 0.5);
    assertArrayEquals(
        solver(plate.withBoundary("hot", "outside T = 1").withBoundary("bottom", rest), split)
            .solve()
            .values("T"),
        solver(plate.withBoundary("bottom", mixed), SQUARE).solve().values("T"),
        1e-9);
  }

  /** The diffusive flux is exact for a quadratic. */
  @ParameterizedTest
  @ValueSource(
      strings = {"gradient T = 2 + y", "flux T = -2 - y", "flux T = 5 * (T - 2 - y + y^2) - 2 - y"})
  void aGradientOrAFluxIsImposed(String right) {
    LawProblem problem =
        HEAT.solvedBy("T = 1 + x^2 + x * y - y^2")
            .withInitial("T = 0")
            .withBoundary("right", right);
    LawSolution run = solver(problem, SQUARE).tolerance(1e-9).solve();
    assertTrue(run.converged() && run.error("T").max() < 1e-6, run + " " + run.error("T"));
  }

  @Test
  void aGivenFluxIsAllThatEnters() {
    LawProblem heated = INSULATED.withBoundary("left", "flux T = -3 * y^2").withEndTime(0.002);
    assertEquals(0.002, solver(heated, SQUARE).solve().total("T"), 1e-14);
    LawProblem cooled =
        INSULATED.withInitial("T = 1").withBoundary("left", "flux T = 2000 * T").withEndTime(0.002);
    assertEquals(1, max(solver(cooled, square(4)).solve().values("T")), 0.05);
  }

  @Test
  void aSlipWallTakesNoMomentumAndANoSlipOneDoes() {
    LawProblem shear =
        water(9.81, "diffusion hu = 0.02; diffusion hv = 0.02")
            .startingFrom("h = 1; hu = 0.1 * sin(pi*y); hv = 0")
            .withEndTime(0.1);
    Grid channel = Grids.rectangle(0, 0.25, 0, 1, 3, 12).withPeriodic("left", "right");
    LawSolver slip = solver(shear.withOtherBoundaries(WALL), channel);
    double start = slip.maxSteps(0).solve().total("hu");
    assertEquals(1, slip.solve().total("hu") / start, 1e-6);
    LawProblem sticky = shear.withOtherBoundaries("outside hu = -hu; outside hv = -hv");
    assertEquals(
        Math.exp(-0.002 * Math.PI * Math.PI),
        solver(sticky, channel).solve().total("hu") / start,
        2e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          outside h = 2; outside_hu = 2            | "outside_hu"
          outsidehu = 2; outside h = 2             | "outsidehu"
          HU = 2; outside h = 2                    | "HU"
          outside h = 2; inflow = 2                | "inflow"
          g = 2; outside h = 2                     | cannot change the law
          outside h = 2; outside h = 3             | meaning already
          gradient h = 1                           | "diffusion h = ..."
          outside hu = 1; flux hu = 1              | sets it on every face
          gradient hu = 1; flux hu = 1             | cannot both hold
          """)
  void aLineThatWouldDoNothingIsRefused(String lines, String words) {
    LawProblem problem = water(1, "diffusion hu = 1").startingFrom("h = 1; hu = 0; hv = 0");
    assertRefused(() -> problem.withOtherBoundaries(lines), words);
  }

  @Test
  void aSpareConstantIsAllowedButNotOneThatSeemsToChangeTheLaw() {
    LawProblem lake =
        water(1, "")
            .startingFrom("spare = 2; g = 1; h = 1; hu = 0; hv = 0")
            .withOtherBoundaries("spare = 2; " + WALL);
    assertEquals(1, solver(lake, SQUARE).solve().values("h")[0], 1e-12);
    assertRefused(() -> lake.withInitial("g = 2; h = 1; hu = 0; hv = 0"), "\"g\"", "cannot change");
  }

  @ParameterizedTest
  @CsvSource({
    "x < 0.5 ? 1 : 1000, true",
    "1 + (x > 0.5), true",
    "1e-9 + x^2, false",
    "exp(8 * x), false"
  })
  void aJumpInTheDiffusivityIsReported(String nu, boolean jumps) {
    LawProblem problem =
        Law.of("variables c; flux c = 0; speed = 0; diffusion c = " + nu)
            .startingFrom("c = x")
            .withOtherBoundaries("outside c = x");
    assertEquals(
        jumps,
        solver(problem, SQUARE).maxSteps(0).solve().toString().contains("diffusivity of c jumps"));
  }
}
