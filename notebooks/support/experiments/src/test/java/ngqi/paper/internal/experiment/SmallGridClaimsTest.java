package ngqi.paper.internal.experiment;

import static ngqi.gas.Variable.DENSITY;
import static ngqi.gas.Variable.ENTROPY;
import static ngqi.gas.Variable.U;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ngqi.paper.internal.run.AccuracyRun;
import ngqi.paper.internal.run.BumpRun;
import ngqi.paper.internal.run.Duct;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Slab;
import ngqi.paper.internal.run.Verification;
import ngqi.paper.internal.run.Vortex;
import ngqi.paper.internal.run.Workshop;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Figure 5's claims are held by the command's test. */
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
  void theUnsteadyCubeNeedsBothCorrections() {
    List<Series> series =
        Lineups.unsteady(Verification.UNSTEADY_CUBE, new Refinement(SIZES, List.of()));
    holds(Rule.THIRD_ORDER, series.get(2).order(results, U));
    // The finer grid is dear, so the two that lack a part run on the coarser alone.
    double[] errors = Series.errors(series.stream().map(s -> s.main().get(0)).toList(), results, U);
    assertTrue(Math.min(errors[0], errors[1]) > 2 * errors[2], Arrays.toString(errors));
  }

  @Test
  void theShortVortexNeedsOnlyTheFluxCorrection() {
    List<Series> series =
        Lineups.unsteady(Verification.SHORT_VORTEX, new Refinement(SIZES, List.of()));
    holds(Rule.NOT_THIRD_ORDER, series.get(0).order(results, U));
    holds(Rule.THIRD_ORDER, series.get(1).order(results, U));
    holds(new Rule("ratio", 0.9, 1.1), series.get(1).over(series.get(2), results, U));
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
