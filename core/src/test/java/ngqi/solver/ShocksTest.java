package ngqi.solver;

import static ngqi.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The limited preset against exact answers. The validation has many more. */
@Tag("slow")
class ShocksTest {
  private static final Problem SOD =
      Problems.shockTube(new State(1, 0, 0, 0, 1), new State(0.125, 0, 0, 0, 0.1), 0.2);
  private static final Grid TUBE = Grids.tube(100, 2);

  @Test
  void theExactSolutionHasTheTextbookValues() {
    Flow exact = SOD.exact().orElseThrow();
    assertArrayEquals(
        new double[] {0.42632, 0.92745, 0, 0, 0.30313},
        exact.at(new Vec3(0.6, 0, 0), 0.2).primitive(),
        1e-5);
    assertEquals(0.26557, exact.at(new Vec3(0.8504, 0, 0), 0.2).density(), 1e-5);
    assertEquals(0.125, exact.at(new Vec3(0.8505, 0, 0), 0.2).density());
    State inFan = exact.at(new Vec3(0.4, 0, 0), 0.2);
    assertEquals(-0.5, inFan.u() - inFan.soundSpeed(), 1e-13);
    assertRefused(
        () -> Problems.shockTube(new State(1, -9, 0, 0, 1), new State(1, 9, 0, 0, 1), 0.1),
        "vacuum");
  }

  @Test
  void aStrongDoubleRarefactionStaysPositive() {
    Problem apart =
        Problems.shockTube(new State(1, -2, 0, 0, 0.4), new State(1, 2, 0, 0, 0.4), 0.15);
    assertThrows(DivergenceException.class, Solver.of(apart, TUBE, Scheme.NGQI2_FC)::solve);
    Solution run = Solver.of(apart, TUBE, Scheme.NGQI2_FC_LIMITED).solve();
    double density = Arrays.stream(run.values(Variable.DENSITY)).min().orElseThrow();
    double pressure = Arrays.stream(run.values(Variable.PRESSURE)).min().orElseThrow();
    System.out.printf("%s%n  least density %.2e, least pressure %.2e%n", run, density, pressure);
    assertTrue(run.converged() && density > 0 && pressure > 0);
    assertTrue(run.error(Variable.DENSITY).l1() < 0.02);
  }

  @Test
  void aRampMakesTheObliqueShockOfTheory() {
    State stream = State.freeStream(2, 0, 0);
    Problem problem =
        Problems.freeStream(stream)
            .withBoundary("inflow", BoundaryConditions.supersonicInflow(stream))
            .withBoundary("outflow", BoundaryConditions.supersonicOutflow())
            .withOtherBoundaries(BoundaryConditions.slip());
    Solution run =
        Solver.of(problem, Grids.read("../grids/ramp.msh"), Scheme.NGQI2_FC_LIMITED)
            .orders(6)
            .solve();

    // The weak root of the θ-β-M relation for Mach 2 and 10°.
    double angle = Math.toRadians(39.3139);
    double normalMach = 2 * Math.sin(angle);
    assertEquals(
        Math.tan(Math.toRadians(10)),
        2 / Math.tan(angle) * (normalMach * normalMach - 1) / (4 * (1.4 + Math.cos(2 * angle)) + 2),
        1e-5);
    double ratio = 1 + 7.0 / 6 * (normalMach * normalMach - 1);
    double halfWay = (1 + ratio) / 2 * stream.pressure();
    double measuredAngle =
        Math.atan2(0.5, shockPlace(run, 0.7, halfWay) - shockPlace(run, 0.2, halfWay));
    double measuredRatio =
        IntStream.range(0, 40)
                .mapToDouble(
                    i -> run.at(new Vec3(1 + i / 100.0, 0.075, 0.2 + i / 200.0)).pressure())
                .average()
                .orElseThrow()
            / stream.pressure();
    System.out.printf(
        "%s%n  angle %.2f, pressure ratio %.4f against %.4f%n",
        run, Math.toDegrees(measuredAngle), measuredRatio, ratio);
    assertTrue(run.converged());
    assertEquals(angle, measuredAngle, Math.toRadians(1));
    assertEquals(ratio, measuredRatio, 0.01 * ratio);
  }

  private static double shockPlace(Solution run, double z, double pressure) {
    return IntStream.range(0, 1500)
        .mapToDouble(i -> i / 1000.0)
        .filter(x -> run.at(new Vec3(x, 0.075, z)).pressure() > pressure)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void cellsFallBackAtASharpEdgeAndNotInTheCornersOfABox() {
    State stream = State.freeStream(0.5, 2, 0);
    Problem problem =
        Problems.freeStream(stream).withOtherBoundaries(BoundaryConditions.farField(stream));
    Function<Grid, Solution> start =
        grid -> Solver.of(problem, grid, Scheme.NGQI2_FC_LIMITED).solve();
    assertEquals(0, start.apply(Grids.bump(10, 3, 4)).fallenBackCells().length);
    Solution wing = start.apply(Grids.read("../grids/wing.msh"));
    int nearTrailingEdge =
        wing.grid().nearestNode(new Vec3(0.8 + 0.6 * Math.tan(Math.PI / 6), 0.6, 0));
    for (int cell : wing.grid().cellsAround(nearTrailingEdge)) {
      assertTrue(Arrays.binarySearch(wing.fallenBackCells(), cell) >= 0);
      assertEquals(0, wing.limiterFactors()[cell]);
    }
  }

  @Test
  void theSteadySolverRetreatsWhereThePapersBreaksDown() {
    State stream = State.freeStream(1.5, 0, 0);
    Problem problem =
        Problems.freeStream(stream)
            .withBoundary("wall", BoundaryConditions.slip())
            .withBoundary("far", BoundaryConditions.farField(stream));
    Grid grid = Grids.curvedWall(7);
    assertThrows(
        DivergenceException.class, Solver.of(problem, grid, Scheme.NGQI2_FC).cfl(1e5)::solve);
    assertTrue(Solver.of(problem, grid, Scheme.NGQI2_FC_LIMITED).cfl(1e5).solve().converged());
  }
}
