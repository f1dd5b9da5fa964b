package ngqi.gas;

import static ngqi.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.output.Solutions;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.ErrorNorms;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import ngqi.study.Convergence;
import ngqi.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing may mean air once a problem has another γ. */
class OtherGasTest {
  private static final double GAMMA = 5.0 / 3;
  private static final Gas GAS = new Gas(GAMMA);
  private static final State LEFT = new State(1, 0, 0, 0, 1);
  private static final State RIGHT = new State(0.125, 0, 0, 0, 0.1);
  private static final Problem TUBE = Problems.shockTube(LEFT, RIGHT, 0.2).withGamma(GAMMA);

  @TempDir Path folder;

  @Test
  void theExactRiemannSolutionObeysTheJumpAndTheIsentrope() {
    Flow exact = TUBE.exact().orElseThrow();
    State expanded = exact.at(new Vec3(0.6, 0, 0), 0.2);
    State shocked = exact.at(new Vec3(0.8, 0, 0), 0.2);
    assertEquals(expanded.pressure(), shocked.pressure(), 1e-12);
    assertEquals(1, expanded.pressure() / Math.pow(expanded.density(), GAMMA), 1e-10);
    assertEquals(3 * Math.sqrt(GAMMA), expanded.u() + 3 * GAS.soundSpeed(expanded), 1e-10);
    double ratio = shocked.pressure() / RIGHT.pressure();
    assertEquals((4 * ratio + 1) / (ratio + 4), shocked.density() / RIGHT.density(), 1e-10);
    assertEquals(
        (shocked.pressure() - 0.1) * (8 - 1 / shocked.density()), shocked.u() * shocked.u(), 1e-10);
  }

  @Test
  void everyFluxFollowsThatSolutionAndNotAirs() {
    Grid grid = Grids.tube(60, 2);
    Flow air = Problems.shockTube(LEFT, RIGHT, 0.2).exact().orElseThrow();
    for (NumericalFlux flux : List.of(Fluxes.ROE, Fluxes.HLLC, Fluxes.RUSANOV)) {
      Solution solution = Solver.of(TUBE, grid, Scheme.NGQI2_FC_LIMITED.withFlux(flux)).solve();
      Vec3 plateau = new Vec3(0.76, grid.cell(0).centroid().y(), grid.cell(0).centroid().z());
      // Single cells scatter by up to 0.03 behind the shock, so the whole plateau is judged.
      double[] inU = solution.errors(Variable.U);
      double[] errors =
          IntStream.range(0, inU.length)
              .filter(cell -> Math.abs(grid.cell(cell).centroid().x() - 0.7) < 0.1)
              .mapToDouble(cell -> inU[cell])
              .toArray();
      assertEquals(0, Arrays.stream(errors).average().orElseThrow(), 0.002);
      assertEquals(0, ErrorNorms.of(errors).l2(), 0.012);
      assertTrue(air.at(plateau, 0.2).u() - solution.at(plateau).u() > 0.06);
      assertTrue(
          solution.error(Variable.DENSITY).l1() < 0.012,
          solution.error(Variable.DENSITY).toString());
    }
  }

  /** The isentropic vortex holds for one γ alone, so a hidden 1.4 would stop the convergence. */
  @Test
  void smoothFlowsStayThirdOrder() {
    Problem steady =
        Problems.manufactured(
                "rho = 1 + 0.3*sin(2*x + 3*y); u = 0.5; v = 0.2*gamma; w = 0; p = rho^gamma")
            .withGamma(GAMMA);
    Convergence study =
        Study.of(steady)
            .grids(Grids.rectangle(0, 1, 0, 1, 12, 12), Grids.rectangle(0, 1, 0, 1, 24, 24))
            .schemes(Scheme.NGQI2_FC_COMPACT)
            .run();
    assertEquals(3, study.fittedOrder(Scheme.NGQI2_FC_COMPACT, Variable.PRESSURE), 0.3);
    assertEquals(0.2 * GAMMA, steady.initial().at(Vec3.ZERO, 0).v(), 1e-15);

    Problem vortex = Problems.vortex().withGamma(GAMMA).withEndTime(0.2);
    Convergence moving =
        Study.of(vortex)
            .grids(
                Stream.of(48, 72)
                    .map(n -> Grids.slab(new Vec3(-4, -4, -4), new Vec3(4, 4, 4), n, 1, n, 1))
                    .toArray(Grid[]::new))
            .schemes(Scheme.NGQI2_FC_COMPACT)
            .run();
    assertEquals(3, moving.fittedOrder(Scheme.NGQI2_FC_COMPACT, Variable.DENSITY), 0.3);
  }

  @Test
  void aStreamPassesTheFarFieldAndIsReportedInItsGas() {
    State stream = GAS.freeStream(0.7, 10, 5);
    Problem problem =
        Problems.freeStream(stream)
            .withOtherBoundaries(BoundaryConditions.farField(stream))
            .withGamma(GAMMA);
    Solution solution =
        Solver.of(
                problem.withInitial(Flow.uniform(GAS.freeStream(0.6, 0, 0))),
                Grids.cube(5),
                Scheme.NGQI2_FC_COMPACT)
            .orders(8)
            .solve();
    assertEquals(List.of(), solution.warnings());
    Arrays.stream(solution.nodeValues(Variable.MACH))
        .forEach(mach -> assertEquals(0.7, mach, 1e-6));
    Arrays.stream(solution.values(Variable.ENTROPY))
        .forEach(entropy -> assertEquals(0, entropy, 1e-6));
    assertEquals(0.6 / (GAMMA - 1) + 0.49 / 2, solution.totals()[4], 1e-6);
  }

  @Test
  void aRestartKnowsItsGas() {
    Grid grid = Grids.tube(10, 2);
    Path file = folder.resolve("tube.vtu");
    Solution solution = Solver.of(TUBE.withEndTime(0.01), grid, Scheme.NGQI2_FC_LIMITED).solve();
    Solutions.write(solution, file);
    assertArrayEquals(
        solution.values(Variable.MACH),
        Solutions.read(file, TUBE, grid, Scheme.NGQI2_FC_LIMITED).values(Variable.MACH));
    assertRefused(
        () -> Solutions.read(file, TUBE.withGamma(1.4), grid, Scheme.NGQI2_FC_LIMITED), "γ");
    assertRefused(
        () -> Solver.of(TUBE.withGamma(1.4), grid, Scheme.NGQI2_FC_LIMITED).startFrom(solution),
        "γ");
  }

  @Test
  void whatMeansAirIsRefusedOrDoubted() {
    assertRefused(() -> TUBE.withGamma(1), "above 1");
    assertRefused(() -> TUBE.withGamma(Double.NaN), "above 1");
    Scheme ofAir =
        Scheme.FANG1.withFlux((left, right, normal) -> Fluxes.ROE.flux(left, right, normal));
    assertRefused(() -> Solver.of(TUBE, Grids.tube(10, 2), ofAir).solve(), "gas.numericalFlux");
    State air = State.freeStream(1.05, 0, 0);
    Problem stream = Problems.freeStream(air).withGamma(GAMMA).withEndTime(0.01);
    assertRefused(
        () ->
            stream
                .withOtherBoundaries(BoundaryConditions.supersonicInflow(air))
                .conditions(Grids.cube(5)),
        "supersonic");
    Solution doubted =
        Solver.of(
                stream.withOtherBoundaries(BoundaryConditions.farField(air)),
                Grids.cube(5),
                Scheme.FANG1)
            .solve();
    assertTrue(doubted.warnings().toString().contains("freeStream"), doubted.warnings().toString());
  }
}
