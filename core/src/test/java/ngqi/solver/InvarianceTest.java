package ngqi.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ngqi.Samples;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The answer belongs to the flow and the cells, not to axes, units, numbering or threads. */
class InvarianceTest {
  private static final Grid GRID = Grids.curvedWall(6);
  private static final Flow FLOW = Problems.vortex().exact().orElseThrow();

  static List<Scheme> schemes() {
    return List.of(Scheme.FANG1, Scheme.NGQI2_FC, Scheme.NGQI2_FC_COMPACT);
  }

  private static Solution run(Grid grid, Flow flow, double endTime, Scheme scheme) {
    Problem problem =
        Problems.startingFrom(flow)
            .withBoundary("far", BoundaryConditions.dirichlet(flow))
            .withBoundary("wall", BoundaryConditions.slip());
    return Solver.of(problem.withEndTime(endTime), grid, scheme).solve();
  }

  private static void assertSameFlow(
      Solution expected, Solution actual, UnaryOperator<Vec3> move, UnaryOperator<Vec3> turn) {
    assertEquals(expected.steps(), actual.steps());
    for (int cell = 0; cell < GRID.cellCount(); cell++) {
      State state = expected.state(cell);
      State other =
          actual.state(actual.grid().locate(move.apply(GRID.cell(cell).centroid())).orElseThrow());
      assertArrayEquals(
          State.of(state.density(), turn.apply(state.velocity()), state.pressure()).primitive(),
          other.primitive(),
          1e-11);
    }
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void rotation(Scheme scheme) {
    Vec3 axis = new Samples(1).vector().unit();
    UnaryOperator<Vec3> turn = v -> Samples.rotate(v, axis, 1.1);
    Flow turned =
        (p, t) -> {
          State state = FLOW.at(Samples.rotate(p, axis, -1.1), t);
          return State.of(state.density(), turn.apply(state.velocity()), state.pressure());
        };
    assertSameFlow(
        run(GRID, FLOW, 0.1, scheme), run(GRID.mapped(turn), turned, 0.1, scheme), turn, turn);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e6})
  void scale(double unit) {
    Flow scaled = (p, t) -> FLOW.at(p.times(1 / unit), t / unit);
    Grid grid = GRID.mapped(p -> p.times(unit));
    for (Scheme scheme : List.of(Scheme.NGQI2_FC, Scheme.NGQI2_FC_LIMITED)) {
      assertSameFlow(
          run(GRID, FLOW, 0.1, scheme),
          run(grid, scaled, 0.1 * unit, scheme),
          p -> p.times(unit),
          v -> v);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSteadyRunInOtherUnits(boolean accelerated) {
    Solution[] runs = new Solution[2];
    for (int i = 0; i < 2; i++) {
      // Millimetres, and sea-level air in SI units.
      double length = i == 0 ? 1 : 1000;
      State stream =
          i == 0
              ? State.freeStream(0.3, 0, 0)
              : new State(1.2, 0.3 * 340, 0, 0, 1.2 * 340 * 340 / 1.4);
      Problem problem =
          Problems.freeStream(stream)
              .withOtherBoundaries(BoundaryConditions.farField(stream))
              .withBoundary("wall", BoundaryConditions.slip());
      runs[i] =
          Solver.of(problem, Grids.bump(12, 2, 4).mapped(p -> p.times(length)), Scheme.FANG1)
              .accelerated(accelerated)
              .orders(9)
              .solve();
      assertTrue(runs[i].converged());
    }
    assertEquals(runs[0].steps(), runs[1].steps(), 1);
    assertEquals(
        runs[0].at(new Vec3(0.7, 0, 0.1)).mach(), runs[1].at(new Vec3(700, 0, 100)).mach(), 1e-8);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void numbering(Scheme scheme) {
    Random random = new Random(4);
    List<Integer> order = new ArrayList<>(IntStream.range(0, GRID.nodeCount()).boxed().toList());
    Collections.shuffle(order, random);
    List<int[]> cells = new ArrayList<>();
    for (int cell = 0; cell < GRID.cellCount(); cell++) {
      List<Integer> nodes =
          new ArrayList<>(Arrays.stream(GRID.cell(cell).nodes()).mapToObj(order::indexOf).toList());
      Collections.shuffle(nodes, random);
      cells.add(nodes.stream().mapToInt(Integer::intValue).toArray());
    }
    Collections.shuffle(cells, random);
    Grid shuffled =
        Grids.of(order.stream().map(GRID::node).toArray(Vec3[]::new), cells.toArray(new int[0][]))
            .withBoundary("far", (p, n) -> true)
            .withBoundary("wall", (p, n) -> Math.hypot(p.x(), p.z()) < 0.5);
    assertSameFlow(run(GRID, FLOW, 0.1, scheme), run(shuffled, FLOW, 0.1, scheme), p -> p, v -> v);
  }

  @Test
  void threads() {
    List<Function<Grid, Solver>> solvers =
        List.of(
            grid -> Solver.of(Problems.unsteadyCube(), grid, Scheme.NGQI2_FC),
            grid -> Solver.of(Problems.steadyCube(), grid, Scheme.NGQI2_FC),
            grid -> Solver.of(Problems.steadyCube(), grid, Scheme.NGQI2_FC_LIMITED));
    for (Function<Grid, Solver> solver : solvers) {
      Solution[] runs =
          IntStream.of(1, 2, 5)
              .mapToObj(
                  n ->
                      solver
                          .apply(Grids.cube(9))
                          .threads(n)
                          .maxSteps(4)
                          .progress(Progress.SILENT)
                          .solve())
              .toArray(Solution[]::new);
      for (Variable variable : Variable.values()) {
        assertArrayEquals(runs[0].values(variable), runs[1].values(variable));
        assertArrayEquals(runs[0].values(variable), runs[2].values(variable));
      }
    }
  }
}
