package ngqi.paper.internal.experiment;

import static ngqi.gas.Variable.DENSITY;
import static ngqi.gas.Variable.ENTROPY;
import static ngqi.gas.Variable.U;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.paper.internal.run.AccuracyRun;
import ngqi.paper.internal.run.BumpRun;
import ngqi.paper.internal.run.Duct;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Slab;
import ngqi.paper.internal.run.Verification;
import ngqi.paper.internal.run.Vortex;
import ngqi.paper.internal.run.Workshop;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Figure 5's claims are held by the command's test, Figure 7's by the core's OrdersTest, and Figure
 * 8's by its notebook.
 */
@Tag("slow")
class SmallGridClaimsTest {
  private static final List<Integer> SIZES = List.of(9, 13);

  private final Workshop workshop = new Workshop(solver -> solver.threads(1));
  private final Map<Run, Measures> done = new HashMap<>();
  private final Results results = run -> done.computeIfAbsent(run, r -> r.compute(workshop));

  private static void holds(Rule rule, Check check) {
    assertTrue(rule.holds(check.value()), check + " fails " + rule);
  }

  private static Series wall(Verification test) {
    return Series.of(test.name(), test, Scheme.NGQI2_FC, new Refinement(SIZES, List.of()));
  }

  @Test
  void nodalNormalsComeCloseToAnExactWallAndFaceNormalsDoNot() {
    Series nodal = wall(Verification.WALL_NODAL_NORMALS);
    Series face = wall(Verification.WALL_FACE_NORMALS);
    holds(Rule.THIRD_ORDER, nodal.order(results, DENSITY));

    // The face normals' second-order error is only emerging on these grids.
    holds(Rule.atLeast("ratio", 1.25), face.over(nodal, results, U));
    holds(Rule.atMost("ratio", 1.15), nodal.over(wall(Verification.WALL_DIRICHLET), results, U));
  }

  @Test
  void theUnsteadyFiguresMakeTheRunsWhoseOrdersAreTestedElsewhere() {
    assertSameRuns(Verification.UNSTEADY_CUBE, Problems.unsteadyCube(), Grids.cube(5));
    assertSameRuns(Verification.SHORT_VORTEX, Problems.vortex(), Grids.centeredCube(5));
  }

  private void assertSameRuns(Verification test, Problem problem, Grid grid) {
    double[] direct =
        Stream.of(
                Scheme.NGQI2.withMassIterations(2),
                Scheme.NGQI2_FC.withMassIterations(0),
                Scheme.NGQI2_FC)
            .mapToDouble(scheme -> Solver.of(problem, grid, scheme).solve().error(U).l1())
            .toArray();
    List<Series> series = Lineups.unsteady(test, new Refinement(List.of(5, 6), List.of()));
    assertArrayEquals(
        direct, Series.errors(series.stream().map(s -> s.main().get(0)).toList(), results, U));
  }

  @Test
  void theBumpsEntropyErrorFallsWithTheQuadraticFit() {
    List<Run> runs =
        Lineups.FOUR.stream()
            .<Run>map(s -> new BumpRun(new Duct(25, 3, 5), s, BumpRun.PAPER_ORDERS))
            .toList();
    double[] errors = Series.errors(runs, results, ENTROPY);
    assertTrue(Math.max(errors[2], errors[3]) < Math.min(errors[0], errors[1]));
  }

  @Test
  void theVortexLastsInADeepBoxAndBreaksUpInAThinOne() {
    assertEquals(Claim.REPRODUCED, survival(8));
    assertEquals(Claim.NOT, survival(1));
  }

  private String survival(double depth) {
    Slab slab = new Slab(25, 2, 14, 3.5, 5.2, depth, 1);
    return new VortexVariant("", slab, true, List.of(Scheme.FANG1), Vortex.DISSIPATION, Vortex.CFL)
        .survival(results)
        .verdict();
  }

  @Test
  void theFullSetAsksOnlyForItsOwnRunsAndShowsThreeSeeds() {
    Experiment cube = new SteadyCube(Size.FULL);
    Results shrunk =
        run -> {
          assertTrue(cube.runs().contains(run));
          AccuracyRun full = (AccuracyRun) run;
          return results.of(
              new AccuracyRun(full.test(), full.scheme(), full.n() / 4 + 2, full.seed()));
        };
    String spread = cube.chapter(shrunk).listings().get(0).rows().get(4).get(3);
    assertEquals(3, Arrays.stream(spread.split(", ", -1)).map(Double::valueOf).distinct().count());
  }
}
