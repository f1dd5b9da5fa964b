package ngqi.solver;

import static ngqi.problem.BoundaryConditions.farField;
import static ngqi.problem.BoundaryConditions.freeStream;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import ngqi.Mix;
import ngqi.Samples;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.output.Solutions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Limiter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold whichever features meet. Each seed draws its own mix of them. */
class PropertiesTest {
  @ParameterizedTest
  @MethodSource("ngqi.Mix#anyPreset")
  void aUniformFlowStaysUniform(Mix mix) {
    State stream = State.of(1.3, mix.drift().times(mix.seed() % 3 == 0 ? 10 : 2), 0.9);
    Problem problem =
        Problems.startingFrom(Flow.uniform(stream))
            .withGamma(mix.gamma())
            .withOtherBoundaries(mix.seed() % 2 == 0 ? farField(stream) : freeStream(stream));
    problem = mix.viscosity() > 0 ? problem.withViscosity(mix.viscosity(), 0.72) : problem;
    for (Problem each : List.of(problem, problem.withEndTime(0.05))) {
      Solution s = mix.solver(each).solve();
      assertTrue(s.converged());
      for (int cell = 0; cell < mix.grid().cellCount(); cell++) {
        assertArrayEquals(stream.primitive(), s.state(cell).primitive(), 1e-12);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("ngqi.Mix#ownPresets")
  void onlySourcesChangeTheTotals(Mix mix) {
    Problem problem = mix.closed();
    double[] start = mix.solver(problem.withEndTime(0.05)).maxSteps(0).solve().totals();
    double[] end = mix.solver(problem.withEndTime(0.05)).solve().totals();
    assertEquals(start[0], end[0], 1e-13);
    if (mix.heating() == 0) {
      assertEquals(start[4], end[4], 1e-13);
      double[] first = mix.solver(problem).maxSteps(0).solve().totals();
      double[] later = mix.solver(problem).maxSteps(3).solve().totals();
      assertEquals(first[0], later[0], 1e-11);
      assertEquals(first[4], later[4], 1e-11);
    }
    for (int axis = 0; axis < 3 && mix.grid().boundaryNames().isEmpty(); axis++) {
      // The source's average and the mass are two rules for one integral.
      assertEquals(
          start[1 + axis] + 0.05 * start[0] * mix.gravity().get(axis),
          end[1 + axis],
          mix.heating() == 0 ? 1e-13 : 1e-5);
    }
  }

  @ParameterizedTest
  @MethodSource("ngqi.Mix#anyPreset")
  void unitsAndRotationChangeNothing(Mix mix) {
    Samples draw = new Samples(-mix.seed());
    double length = Math.pow(10, draw.between(-3, 3));
    double density = Math.pow(10, draw.between(-3, 3));
    double speed = Math.pow(10, draw.between(-2, 3));
    // A slab's depth follows its width along x and y, and the limiter takes u, v and w one by one.
    boolean followsAxes = mix.grid().dimensions() == 2 || mix.scheme().limiter() != Limiter.NONE;
    Vec3 axis = followsAxes ? new Vec3(0, 0, 1) : draw.vector().unit();
    double angle = followsAxes ? Math.PI / 2 * (1 + mix.seed() % 3) : draw.between(0, 6);
    UnaryOperator<Vec3> turn = v -> Samples.rotate(v, axis, angle);
    UnaryOperator<Vec3> back = v -> Samples.rotate(v, axis, -angle);
    Grid moved = mix.grid().mapped(x -> turn.apply(x).times(length));
    Solution plain = mix.solver(mix.closed().withEndTime(0.03)).solve();
    Solution other =
        Solver.of(
                mix.closed(length, density, speed, turn, back).withEndTime(0.03 * length / speed),
                moved,
                mix.scheme())
            .solve();
    assertEquals(plain.steps(), other.steps());
    assertEquals(plain.warnings().size(), other.warnings().size());

    for (int cell = 0; cell < mix.grid().cellCount(); cell++) {

      State s =
          other.state(
              nearestCell(moved, turn.apply(mix.grid().cell(cell).centroid()).times(length)));
      assertArrayEquals(
          plain.state(cell).primitive(),
          State.of(
                  s.density() / density,
                  back.apply(s.velocity()).times(1 / speed),
                  s.pressure() / (density * speed * speed))
              .primitive(),
          1e-10);
    }
  }

  private static int nearestCell(Grid grid, Vec3 centroid) {
    return Arrays.stream(grid.cell(grid.locate(centroid).orElseThrow()).nodes())
        .flatMap(node -> Arrays.stream(grid.cellsAround(node)))
        .boxed()
        .min(
            Comparator.comparingDouble(cell -> grid.cell(cell).centroid().minus(centroid).length()))
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("ngqi.Mix#anyPreset")
  void aRestartedRunEqualsAnUnbrokenOne(Mix mix, @TempDir Path folder) {
    Path file = folder.resolve("paused.vtu");
    for (Problem problem : List.of(mix.closed().withEndTime(1), mix.closed())) {
      Solutions.write(mix.solver(problem).maxSteps(2).solve(), file);
      Grid read = Grids.read(file);
      Solution resumed =
          Solver.of(problem, read, mix.scheme())
              .progress(Progress.SILENT)
              .startFrom(Solutions.read(file, problem, read, mix.scheme()))
              .maxSteps(4)
              .solve();
      Solution whole = mix.solver(problem).maxSteps(4).solve();
      assertArrayEquals(whole.values(Variable.PRESSURE), resumed.values(Variable.PRESSURE));
      assertArrayEquals(whole.totals(), resumed.totals());
    }
  }
}
