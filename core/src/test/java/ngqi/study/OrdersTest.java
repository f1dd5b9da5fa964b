package ngqi.study;

import static ngqi.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Third order means a fitted order of at least 2.7, and second order one from 1.7 to 2.4. */
@Tag("slow")
class OrdersTest {
  private static final Grid[] CUBES = {Grids.cube(9), Grids.cube(13), Grids.cube(17)};

  private static void assertOrder(int order, Convergence study, Scheme scheme, Variable variable) {
    double fitted = study.fittedOrder(scheme, variable);
    assertTrue(
        study.converged() && (order == 3 ? fitted >= 2.7 : fitted >= 1.7 && fitted <= 2.4),
        scheme + " has order " + fitted + "\n" + study);
  }

  @Test
  void theSteadyCubeNeedsBothCorrections() {
    Scheme noFlux = Scheme.NGQI2_FC.withSourceCorrection(true).withFluxCorrection(false);
    Scheme noSource = Scheme.NGQI2_FC.withSourceCorrection(false);
    Scheme noLimiter = Scheme.NGQI2_FC.withDistanceWeighting(2).withFitGuard(true);
    Convergence study =
        Study.of(Problems.steadyCube())
            .grids(CUBES)
            .schemes(
                Scheme.NGQI2_FC,
                Scheme.NGQI2_FC_COMPACT,
                Scheme.NGQI2_FC_LIMITED,
                noFlux,
                noSource,
                noLimiter)
            .run();
    assertOrder(3, study, Scheme.NGQI2_FC, Variable.U);
    assertOrder(3, study, Scheme.NGQI2_FC_COMPACT, Variable.U);
    assertOrder(3, study, Scheme.NGQI2_FC_LIMITED, Variable.U);
    assertOrder(2, study, noFlux, Variable.U);
    assertOrder(2, study, noSource, Variable.U);
    assertEquals(
        1,
        study.errors(Scheme.NGQI2_FC_LIMITED, Variable.U)[2]
            / study.errors(noLimiter, Variable.U)[2],
        0.1);
  }

  @Test
  void aSourceWithFittedGradientsIsThirdOrderToo() {
    Problem problem =
        Problems.steadyCube().withSource(Problems.steadyCube().source().orElseThrow()::at);
    assertOrder(3, Study.of(problem).grids(CUBES).run(), Scheme.NGQI2_FC, Variable.U);
  }

  @Test
  void theUnsteadyCubeNeedsTheFluxCorrectionAndTheMassMatrix() {
    Scheme noFlux = Scheme.NGQI2_FC.withFluxCorrection(false);
    Scheme noMass = Scheme.NGQI2_FC.withMassIterations(0);
    Convergence study =
        Study.of(Problems.unsteadyCube())
            .grids(CUBES)
            .schemes(Scheme.NGQI2_FC, noFlux, noMass)
            .solver(solver -> solver.cfl(1.9))
            .run();
    assertOrder(3, study, Scheme.NGQI2_FC, Variable.DENSITY);
    assertOrder(2, study, noFlux, Variable.DENSITY);
    assertOrder(2, study, noMass, Variable.DENSITY);
    double[] errors = study.errors(Scheme.NGQI2_FC, Variable.U);
    assertTrue(Orders.observed(study.spacings(), errors)[0] >= 2.7, study::toString);
    assertTrue(study.errors(noFlux, Variable.U)[0] > 2 * errors[0], study::toString);
    assertTrue(study.errors(noMass, Variable.U)[0] > 2 * errors[0], study::toString);
  }

  @Test
  void theLimiterLeavesTheVortexThirdOrder() {
    Convergence study =
        Study.of(Problems.vortex())
            .grids(Grids.centeredCube(9), Grids.centeredCube(13), Grids.centeredCube(17))
            .schemes(Scheme.NGQI2_FC, Scheme.NGQI2_FC_COMPACT, Scheme.NGQI2_FC_LIMITED)
            .run();
    for (Scheme scheme : study.schemes()) {
      assertOrder(3, study, scheme, Variable.U);
    }
    assertTrue(
        study.errors(Scheme.NGQI2_FC_LIMITED, Variable.U)[2]
            < 1.1 * study.errors(Scheme.NGQI2_FC, Variable.U)[2]);
  }

  @Test
  void marchingAveragesIsThirdOrderAndAsGoodAsTheMassIteration() {
    Scheme iterated = Scheme.NGQI2_FC_COMPACT.withCellAverages(false).withFitGuard(false);
    Convergence study =
        Study.of(Problems.unsteadyCube())
            .grids(CUBES)
            .schemes(Scheme.NGQI2_FC_COMPACT, iterated)
            .solver(solver -> solver.cfl(1.9))
            .run();
    assertOrder(3, study, Scheme.NGQI2_FC_COMPACT, Variable.DENSITY);
    for (int i = 0; i < CUBES.length; i++) {
      assertEquals(
          1,
          study.errors(Scheme.NGQI2_FC_COMPACT, Variable.U)[i]
              / study.errors(iterated, Variable.U)[i],
          0.1);
    }
  }

  @Test
  void ordersAreSlopesOnLogAxes() {
    double[] spacings = {1, 0.5, 0.25};
    double[] errors = {32, 8, 1};
    assertArrayEquals(new double[] {2, 3}, Orders.observed(spacings, errors), 1e-13);
    assertEquals(2.5, Orders.fitted(spacings, errors), 1e-13);
    assertRefused(() -> Orders.fitted(spacings, new double[3]), "errors[0]");
    assertRefused(() -> Study.of(Problems.vortex()).grids(CUBES[0], CUBES[0]), "two or more sizes");
  }
}
