package ngqi.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.UnaryOperator;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.law.Law;
import ngqi.law.LawProblem;
import ngqi.law.LawStudy;
import ngqi.math.Vec3;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.study.internal.GridFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A reported order means what it says, or the study says why not. */
class StudyWarningsTest {
  private static final Scheme SCHEME = Scheme.NGQI2_FC_COMPACT;
  private static final Problem WAVE =
      Problems.manufactured("rho = 1 + 0.1 * sin(2 * pi * (x - t)); u = 1; v = 0; w = 0; p = 1")
          .withEndTime(0.02);
  private static final Law CARRIED =
      Law.of("variables a, b; flux a = a * nx; flux b = b * nx; speed = nx");

  private static Grid strip(int nx, int ny) {
    return Grids.rectangle(0, 1, 0, 0.25, nx, ny);
  }

  private static Grid box(int nx, int ny, int nz) {
    return Grids.box(Vec3.ZERO, new Vec3(1, 1, 1), nx, ny, nz, 1);
  }

  private static Grid arc(int around, int outward) {
    return Grids.rectangle(0, 1.5 * Math.PI, 1, 2, around, outward)
        .mapped(p -> new Vec3(p.y() * Math.cos(p.x()), -p.y() * Math.sin(p.x()), p.z()));
  }

  private static Convergence study(Problem problem, Grid... grids) {
    return Study.of(problem).grids(grids).schemes(SCHEME).run();
  }

  private static void assertWarns(String words, Grid... grids) {
    List<String> warnings = new GridFamily(List.of(grids)).warnings();
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(words), warnings.toString());
  }

  @Test
  void gridsRefinedInXAloneGiveTheOrderAgainstDx() {
    Convergence study = study(WAVE, strip(10, 4), strip(20, 4), strip(40, 4));
    double[] dx = {0.1, 0.05, 0.025};
    double[] errors = study.errors(SCHEME, Variable.DENSITY);
    assertEquals(Orders.fitted(dx, errors), study.fittedOrder(SCHEME, Variable.DENSITY), 1e-9);
    assertArrayEquals(
        Orders.observed(dx, errors), study.observedOrders(SCHEME, Variable.DENSITY), 1e-9);
    assertTrue(study.toString().contains("Warning: The grids are refined in x alone"));

    LawProblem law = CARRIED.manufactured("a = sin(3 * (x - t)); b = 1").withEndTime(0.02);
    LawStudy own = LawStudy.run(law, SCHEME, strip(10, 4), strip(20, 4), strip(40, 4));
    assertEquals(Orders.fitted(dx, own.errors("a")), own.fittedOrder("a"), 1e-9);
    assertEquals(study.warnings(), own.warnings());
  }

  @Test
  void gridsRefinedInTwoDirectionsOfThreeHaveTheSpacingOfThose() {
    Grid[] slabs = {box(4, 2, 4), box(6, 2, 6), box(12, 2, 12)};
    assertWarns("in x and z alone", slabs);
    double[] h = new GridFamily(List.of(slabs)).spacings();
    assertArrayEquals(new double[] {1.5, 3}, new double[] {h[0] / h[1], h[0] / h[2]}, 1e-9);
  }

  @Test
  void otherUnevenRefinementsAreNamed() {
    String uneven = "more in one direction";
    assertWarns(uneven, strip(8, 4), strip(32, 8));
    assertWarns(uneven, strip(8, 4), strip(16, 4), strip(16, 8));
    assertWarns(uneven, arc(24, 4), arc(24, 16));
    assertWarns(uneven, arc(12, 4), arc(48, 4));
    UnaryOperator<Vec3> turn = p -> new Vec3(p.x() - p.y(), p.x() + p.y(), p.z());
    assertWarns(uneven, strip(16, 4).mapped(turn), strip(32, 4).mapped(turn));
  }

  @Test
  void gridsOfDifferentDomainsAreNamed() {
    String other = "do not cover the same domain";
    assertWarns(other, Grids.cube(4), Grids.centeredCube(6));
    assertWarns(other, strip(8, 4), Grids.cube(6));
    // The spacing is the same on both, so there is not even a slope.
    Convergence longer = study(WAVE, strip(8, 4), Grids.rectangle(0, 2, 0, 0.25, 16, 4));
    assertTrue(longer.toString().contains("no order\nWarning: The grids " + other), "" + longer);
  }

  @Test
  void theUsualFamiliesRaiseNoAlarm() {
    UnaryOperator<Vec3> stretch = p -> new Vec3(p.x(), p.y(), Math.expm1(4.3 * p.z()));
    for (List<Grid> grids :
        List.of(
            List.of(Grids.cube(3), Grids.cube(4), Grids.cube(5, 7), Grids.cube(9)),
            List.of(Grids.cube(5).mapped(stretch), Grids.cube(9).mapped(stretch)),
            List.of(Grids.curvedWall(4), Grids.curvedWall(7)),
            List.of(Grids.bump(32, 2, 6), Grids.bump(48, 3, 9)),
            List.of(Grids.bump(50, 3, 10), Grids.bump(66, 4, 15), Grids.bump(82, 6, 20)),
            List.of(Grids.tube(20, 2), Grids.tube(40, 2), Grids.tube(80, 3)),
            List.of(arc(8, 2), arc(12, 3), arc(32, 8)))) {
      GridFamily family = new GridFamily(grids);
      assertEquals(List.of(), family.warnings(), grids.toString());
      assertArrayEquals(grids.stream().mapToDouble(Grid::spacing).toArray(), family.spacings());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rho = 1; u = 0.3; p = 1", "rho = 1.2; u = 0; p = 101325"})
  void roundOffHasNoOrderInAnyUnits(String state) {
    Problem uniform = Problems.manufactured(state + "; v = 0; w = 0").withEndTime(1e-3);
    Convergence study = study(uniform, Grids.cube(4), Grids.cube(5));
    for (Variable variable : Variable.values()) {
      assertEquals(Double.NaN, study.fittedOrder(SCHEME, variable), variable.label());
      assertArrayEquals(new double[] {Double.NaN}, study.observedOrders(SCHEME, variable));
    }
    assertTrue(study.toString().endsWith("round-off, so no order"), study.toString());
  }

  @Test
  void aTraceKeepsItsOrderAndAnErrorOfZeroHasNone() {
    double[] orders = new double[2];
    for (int i = 0; i < 2; i++) {
      String trace = "a = " + (i == 0 ? "1" : "1e-14") + " * sin(3 * (x - t)); b = " + i;
      LawProblem problem = CARRIED.manufactured(trace).withEndTime(0.02);
      LawStudy study = LawStudy.run(problem, SCHEME, strip(16, 4), strip(32, 8));
      orders[i] = study.fittedOrder("a");
      assertEquals(Double.NaN, study.fittedOrder("b"));
      assertEquals(Double.NaN, study.fittedOrder("b - " + i));
      assertTrue(study.toString().endsWith("round-off, so no order"), study.toString());
    }
    assertTrue(orders[0] > 2);
    assertEquals(orders[0], orders[1], 1e-3);
  }

  @Test
  void runsThatDidNotConvergeOrHaveWarningsAreNamed() {
    Convergence cut =
        Study.of(Problems.steadyCube())
            .grids(Grids.cube(4), Grids.cube(5))
            .solver(solver -> solver.maxSteps(1).progress(Progress.SILENT))
            .run();
    assertTrue(cut.warnings().get(0).contains("Not converged on 162 and 384 cells"), "" + cut);
    Problem tube = Problems.shockTube(new State(1, 0, 0, 0, 1), new State(0.3, 0, 0, 0, 1), 0.001);
    Convergence jump = study(tube, Grids.tube(10, 2), Grids.tube(20, 2));
    String ofFinest = jump.solutions(SCHEME).get(1).warnings().get(0);
    assertTrue(jump.toString().contains("On 480 cells: " + ofFinest), jump.toString());
  }
}
