package ngqi.solver;

import static ngqi.problem.BoundaryConditions.farField;
import static ngqi.problem.BoundaryConditions.freeStream;
import static ngqi.problem.BoundaryConditions.noSlip;
import static ngqi.problem.BoundaryConditions.slip;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold whichever features meet. Each seed draws its own mix of them. */
class PropertiesTest {
  private static final List<Scheme> PRESETS =
      List.of(
          Scheme.NGQI2_FC_COMPACT,
          Scheme.NGQI2_FC_LIMITED,
          Scheme.NGQI2_FC,
          Scheme.NGQI2,
          Scheme.NGQI1,
          Scheme.FANG2,
          Scheme.FANG1);

  /** {@code drift} is a velocity, and {@code gravity} is zero if there is no source. */
  record Mix(
      int seed,
      Scheme scheme,
      Grid grid,
      double gamma,
      double viscosity,
      Vec3 drift,
      Vec3 gravity,
      double heating) {
    /** The seeds take the presets in turn, from the first so many. */
    static Mix of(int seed, int presets) {
      Samples draw = new Samples(seed);
      Grid square = Grids.rectangle(0, 1, 0, 1, 6, 5, seed);
      Grid grid =
          switch ((int) draw.between(0, 5)) {
            case 0 -> square;
            case 1 -> square.withPeriodic("left", "right");
            case 2 -> square.withPeriodic("left", "right").withPeriodic("bottom", "top");
            case 3 -> Grids.cube(5, seed);
            default -> Grids.periodicCube(6, seed);
          };
      UnaryOperator<Vec3> inPlane = v -> new Vec3(v.x(), v.y(), grid.dimensions() == 2 ? 0 : v.z());
      boolean driven = draw.between(0, 1) < 0.5;
      return new Mix(
          seed,
          PRESETS.get(seed % presets),
          grid,
          draw.between(0, 1) < 0.5 ? 1.4 : 5.0 / 3,
          draw.between(0, 1) < 0.5 ? 0 : draw.between(0.005, 0.02),
          inPlane.apply(draw.vector()).times(0.2),
          inPlane.apply(draw.vector()).times(driven ? 0.3 : 0),
          driven ? draw.between(0, 1) : 0);
    }

    State wave(Vec3 x) {
      double bump = 0.05 * Math.sin(2 * Math.PI * x.x()) * Math.cos(2 * Math.PI * (x.y() + x.z()));
      return State.of(1 + bump, drift.times(1 + 3 * bump), 1 - bump);
    }

    /** Between walls, where the grid has boundaries. */
    Problem closed() {
      return closed(1, 1, 1, v -> v, v -> v);
    }

    /** In other units of length, density and speed, and turned. */
    Problem closed(
        double length,
        double density,
        double speed,
        UnaryOperator<Vec3> turn,
        UnaryOperator<Vec3> back) {
      Flow flow =
          (x, t) -> {
            State s = wave(back.apply(x).times(1 / length));
            return State.of(
                density * s.density(),
                turn.apply(s.velocity()).times(speed),
                density * speed * speed * s.pressure());
          };
      Problem problem =
          Problems.startingFrom(flow)
              .withGamma(gamma)
              .withOtherBoundaries(viscosity > 0 ? noSlip() : slip());
      if (viscosity > 0) {
        problem = problem.withViscosity(viscosity * density * speed * length, 0.72);
      }
      Vec3 g = turn.apply(gravity).times(speed * speed / length);
      double heat = heating * density * Math.pow(speed, 3) / length;
      return heating == 0
          ? problem
          : problem
              .withSource((x, t) -> new double[] {0, 0, 0, 0, heat})
              .withStateSource(
                  (s, x, t) ->
                      new double[] {
                        0,
                        s.density() * g.x(),
                        s.density() * g.y(),
                        s.density() * g.z(),
                        s.density() * s.velocity().dot(g)
                      });
    }

    Solver solver(Problem problem) {
      return Solver.of(problem, grid, scheme).threads(1).progress(Progress.SILENT);
    }

    @Override
    public String toString() {
      return "seed %d: %s, %s, viscosity %.3f, heating %.2f"
          .formatted(seed, scheme, grid, viscosity, heating);
    }
  }

  static Stream<Mix> anyPreset() {
    return IntStream.range(0, Integer.getInteger("ngqi.seeds", 21))
        .mapToObj(seed -> Mix.of(seed, PRESETS.size()));
  }

  static Stream<Mix> ownPresets() {
    return IntStream.range(0, Integer.getInteger("ngqi.seeds", 16))
        .mapToObj(seed -> Mix.of(1000 + seed, 2));
  }

  @ParameterizedTest
  @MethodSource("anyPreset")
  void aUniformFlowStaysUniform(Mix mix) {
    State stream = State.of(1.3, mix.drift.times(mix.seed % 3 == 0 ? 10 : 2), 0.9);
    Problem problem =
        Problems.startingFrom(Flow.uniform(stream))
            .withGamma(mix.gamma)
            .withOtherBoundaries(mix.seed % 2 == 0 ? farField(stream) : freeStream(stream));
    problem = mix.viscosity > 0 ? problem.withViscosity(mix.viscosity, 0.72) : problem;
    for (Problem each : List.of(problem, problem.withEndTime(0.05))) {
      Solution s = mix.solver(each).solve();
      assertTrue(s.converged());
      for (int cell = 0; cell < mix.grid.cellCount(); cell++) {
        assertArrayEquals(stream.primitive(), s.state(cell).primitive(), 1e-12);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("ownPresets")
  void onlySourcesChangeTheTotals(Mix mix) {
    Problem problem = mix.closed();
    double[] start = mix.solver(problem.withEndTime(0.05)).maxSteps(0).solve().totals();
    double[] end = mix.solver(problem.withEndTime(0.05)).solve().totals();
    assertEquals(start[0], end[0], 1e-13);
    if (mix.heating == 0) {
      assertEquals(start[4], end[4], 1e-13);
      double[] first = mix.solver(problem).maxSteps(0).solve().totals();
      double[] later = mix.solver(problem).maxSteps(3).solve().totals();
      assertEquals(first[0], later[0], 1e-11);
      assertEquals(first[4], later[4], 1e-11);
    }
    for (int axis = 0; axis < 3 && mix.grid.boundaryNames().isEmpty(); axis++) {
      // The source's average and the mass are two rules for one integral.
      assertEquals(
          start[1 + axis] + 0.05 * start[0] * mix.gravity.get(axis),
          end[1 + axis],
          mix.heating == 0 ? 1e-13 : 1e-5);
    }
  }

  @ParameterizedTest
  @MethodSource("anyPreset")
  void unitsAndRotationChangeNothing(Mix mix) {
    Samples draw = new Samples(-mix.seed);
    double length = Math.pow(10, draw.between(-3, 3));
    double density = Math.pow(10, draw.between(-3, 3));
    double speed = Math.pow(10, draw.between(-2, 3));
    // A slab's depth follows its width along x and y, and the limiter takes u, v and w one by one.
    boolean followsAxes = mix.grid.dimensions() == 2 || mix.scheme.limiter() != Limiter.NONE;
    Vec3 axis = followsAxes ? new Vec3(0, 0, 1) : draw.vector().unit();
    double angle = followsAxes ? Math.PI / 2 * (1 + mix.seed % 3) : draw.between(0, 6);
    UnaryOperator<Vec3> turn = v -> Samples.rotate(v, axis, angle);
    UnaryOperator<Vec3> back = v -> Samples.rotate(v, axis, -angle);
    Grid moved = mix.grid.mapped(x -> turn.apply(x).times(length));
    Solution plain = mix.solver(mix.closed().withEndTime(0.03)).solve();
    Solution other =
        Solver.of(
                mix.closed(length, density, speed, turn, back).withEndTime(0.03 * length / speed),
                moved,
                mix.scheme)
            .solve();
    assertEquals(plain.steps(), other.steps());
    assertEquals(plain.warnings().size(), other.warnings().size());

    for (int cell = 0; cell < mix.grid.cellCount(); cell++) {

      State s =
          other.state(nearestCell(moved, turn.apply(mix.grid.cell(cell).centroid()).times(length)));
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
  @MethodSource("anyPreset")
  void aRestartedRunEqualsAnUnbrokenOne(Mix mix, @TempDir Path folder) {
    Path file = folder.resolve("paused.vtu");
    for (Problem problem : List.of(mix.closed().withEndTime(1), mix.closed())) {
      Solutions.write(mix.solver(problem).maxSteps(2).solve(), file);
      Grid read = Grids.read(file);
      Solution resumed =
          Solver.of(problem, read, mix.scheme)
              .progress(Progress.SILENT)
              .startFrom(Solutions.read(file, problem, read, mix.scheme))
              .maxSteps(4)
              .solve();
      Solution whole = mix.solver(problem).maxSteps(4).solve();
      assertArrayEquals(whole.values(Variable.PRESSURE), resumed.values(Variable.PRESSURE));
      assertArrayEquals(whole.totals(), resumed.totals());
    }
  }
}
