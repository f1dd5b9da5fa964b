package ngqi.study;

import static ngqi.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.law.Law;
import ngqi.law.LawStudy;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtrapolationTest {
  private static final double[] H = {0.4, 0.3, 0.2, 0.1};

  private static Grid[] seedsOf(int... sizes) {
    return IntStream.range(0, 2 * sizes.length)
        .mapToObj(
            i ->
                Grids.rectangle(0, 1, 0, 1, sizes[i / 2], sizes[i / 2], i % 2 + 1)
                    .withPeriodic("left", "right")
                    .withPeriodic("bottom", "top"))
        .toArray(Grid[]::new);
  }

  @Test
  void aPowerLawGivesItsLimitAndItsOrder() {
    Extrapolation limit =
        Orders.extrapolated(H, Arrays.stream(H).map(h -> 7 - 2 * Math.pow(h, 2.345)).toArray());
    assertEquals(7, limit.value(), 1e-9);
    assertEquals(2.345, limit.order(), 1e-6);
    assertEquals(1.25 * 2 * Math.pow(0.1, 2.345), limit.uncertainty(), 1e-6);
    assertEquals(List.of(), limit.warnings());
  }

  private static void assertNoOrder(double[] spacings, double[] values, String words) {
    Extrapolation limit = Orders.extrapolated(spacings, values);
    assertFalse(limit.hasOrder());
    assertTrue(limit.toString().contains(words), limit::toString);
    assertEquals(values[values.length - 1], limit.value());
    assertTrue(Double.isFinite(limit.uncertainty()));
  }

  @Test
  void dataThatFixNoOrderSaySo() {
    assertNoOrder(H, new double[] {1, 1.2, 0.9, 1.1}, "fix no order");
    assertNoOrder(H, new double[] {1, 2, 4, 16}, "do not settle");
    assertNoOrder(H, new double[] {1, 1, 1, 1}, "round-off");
    assertNoOrder(new double[] {0.2, 0.1}, new double[] {1, 2}, "three sizes");
    Extrapolation three = Orders.extrapolated(new double[] {4, 2, 1}, new double[] {16, 4, 1});
    assertEquals(2, three.order(), 1e-6);
    assertTrue(three.warnings().get(0).contains("nothing checks"));
    assertRefused(() -> Orders.extrapolated(H, new double[] {1, 2, 3, Double.NaN}), "values");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 3})
  void theUncertaintyCoversScatterAndAHigherTerm(double order) {
    Random random = new Random(1);
    double[] spacings = IntStream.range(0, 12).mapToDouble(i -> H[i / 3]).toArray();
    int withOrder = 0;
    int covered = 0;
    for (int trial = 0; trial < 100; trial++) {
      double[] values =
          Arrays.stream(spacings)
              .map(h -> Math.pow(h, order) * (1 - h + 0.1 * random.nextGaussian()))
              .toArray();
      Extrapolation limit = Orders.extrapolated(spacings, values);
      withOrder += limit.hasOrder() ? 1 : 0;
      covered += Math.abs(limit.value()) <= limit.uncertainty() ? 1 : 0;
    }
    assertTrue(covered >= 95 && (order < 2 || withOrder >= 75), covered + ", " + withOrder);
  }

  @Test
  void aStudyTakesSeedsAndNeedsNoExactSolution() {
    Problem wave =
        Problems.startingFrom(Flow.of("rho = 2 + sin(2*pi*x); u = 1; v = 0; w = 0; p = 1"))
            .withEndTime(0.25);
    Convergence study =
        Study.of(wave).grids(seedsOf(18, 8, 12)).schemes(Scheme.NGQI2_FC_COMPACT).run();
    // The wave keeps its shape, so its mean square stays 1/2.
    Extrapolation limit =
        study.extrapolated(
            Scheme.NGQI2_FC_COMPACT,
            run -> run.integral((state, point) -> Math.pow(state.density() - 2, 2)));
    assertEquals(0.5, limit.value(), limit.uncertainty());
    assertTrue(limit.uncertainty() < 0.005 && limit.order() > 2.5, limit::toString);
    assertTrue(study.toString().contains("no exact solution"), study::toString);
    assertRefused(() -> study.values(Scheme.NGQI2_FC_COMPACT, run -> Double.NaN), "384 cells");
    Grid twice = Grids.cube(4);
    assertRefused(() -> Study.of(wave).grids(twice, twice, Grids.cube(5)), "twice");
  }

  @Test
  void seedsHaveOrdersBetweenSizesOnly() {
    Problem wave =
        Problems.manufactured("rho = 2 + sin(2*pi*(x - t)); u = 1; v = 0; w = 0; p = 1")
            .withEndTime(0.1);
    double[] orders =
        Study.of(wave)
            .grids(seedsOf(8, 16))
            .run()
            .observedOrders(Scheme.NGQI2_FC, Variable.DENSITY);
    assertTrue(
        Double.isNaN(orders[0]) && orders[1] > 2.5 && orders[2] > 2.5, Arrays.toString(orders));
  }

  @Test
  void aLawsStudyExtrapolatesAndPassesOnItsWarnings() {
    var decay =
        Law.of("variables u; flux u = u * nx; speed = nx")
            .startingFrom("u = sin(2*pi*x)")
            .withEndTime(0.25);
    LawStudy study = LawStudy.run(decay, Scheme.NGQI2_FC_COMPACT, seedsOf(8, 12, 18));
    Extrapolation limit =
        study.extrapolated(run -> Arrays.stream(run.values("u")).max().orElseThrow());
    assertEquals(1, limit.value(), limit.uncertainty());
    assertTrue(limit.uncertainty() < 0.2, limit::toString);
    LawStudy paused =
        LawStudy.run(decay, Scheme.NGQI2_FC, solver -> solver.maxSteps(1), seedsOf(8, 12));
    assertTrue(paused.extrapolated(run -> run.total("u")).toString().contains("Not converged"));
  }
}
