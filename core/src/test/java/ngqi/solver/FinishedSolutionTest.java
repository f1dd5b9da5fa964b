package ngqi.solver;

import static ngqi.Refusals.assertRefused;
import static ngqi.Warned.assertQuiet;
import static ngqi.Warned.assertWarns;
import static ngqi.problem.BoundaryConditions.curvedSlip;
import static ngqi.problem.BoundaryConditions.dirichlet;
import static ngqi.problem.BoundaryConditions.farField;
import static ngqi.problem.BoundaryConditions.noSlip;
import static ngqi.problem.BoundaryConditions.slip;
import static ngqi.problem.BoundaryConditions.supersonicOutflow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import ngqi.gas.Fluxes;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.output.Forces;
import ngqi.output.Solutions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A variable that a lambda reads may change after the run, as it does in a sweep. */
class FinishedSolutionTest {
  private static final Grid GRID = Grids.rectangle(0, 1, 0, 1, 4, 6);
  private static final State STREAM = State.freeStream(0.2, 0);

  private double knob;

  private static String everything(Solution s) {
    int face = GRID.boundaryFaces("top")[0];
    return Arrays.deepToString(
        new Object[] {
          s,
          s.totals(),
          s.errors(Variable.U),
          s.flowThrough("top"),
          s.flowThrough("left"),
          s.viscousStress(face),
          s.heatFlux(face),
          Forces.on(s, 1, "top").force(),
          Forces.byFlux(s, 1, "top", "left").force(),
          s.integral((state, x) -> state.u())
        });
  }

  @Test
  void keepsWhatItNeedsFromEveryLambda(@TempDir Path folder) {
    Flow flow = (x, t) -> new State(1, knob, 0, 0, (0.8 + knob) / 1.4);
    Problem base =
        Problems.freeStream(STREAM)
            .withExact(Flow.uniform(STREAM))
            .withViscosity(0.1, 0.72)
            .withOtherBoundaries(farField(STREAM));
    Scheme scheme = Scheme.NGQI2_FC_LIMITED;
    Map<Problem, Scheme> runs = new LinkedHashMap<>();
    Stream.of(
            base.withExact(flow),
            base.withInitial(flow).withBoundary("right", supersonicOutflow()).withEndTime(0.01),
            base.withBoundary("top", noSlip().moving((x, t) -> new Vec3(knob, 0, 0))),
            base.withBoundary("top", slip(x -> new Vec3(knob, 1, 0))),
            base.withBoundary("left", dirichlet(flow)),
            base.withBoundary("left", (s, x, n, t) -> flow.at(x, t)),
            base.withStateSource((s, x, t) -> new double[] {0, Math.sqrt(0.3 - knob), 0, 0, 0}))
        .forEach(problem -> runs.put(problem, scheme));
    runs.put(
        base,
        Scheme.NGQI2_FC.withFlux(
            (l, r, n) -> (knob < 0.3 ? Fluxes.ROE : Fluxes.RUSANOV).flux(l, r, n)));
    runs.forEach(
        (problem, by) -> {
          Solver solver =
              Solver.of(
                      problem.withInitial(
                          problem.isSteady() ? Flow.uniform(State.freeStream(0.25, 0)) : flow),
                      GRID,
                      by)
                  .maxSteps(3)
                  .progress(Progress.SILENT);
          knob = 0.2;
          Solution early = solver.solve();
          Solution late = solver.solve();
          Solutions.write(early, folder.resolve("a.vtu"));
          Solution read = Solutions.read(folder.resolve("a.vtu"), problem, GRID, by);
          String right = everything(early);
          knob = 0.4;
          assertEquals(right, everything(late));
          assertEquals(right, everything(read));
        });
  }

  @Test
  void aFileReadWithAnotherProblemIsNotConverged(@TempDir Path folder) {
    Grid grid = GRID.mapped(x -> x.plus(new Vec3(0, 0.05 * (1 - x.y()) * Math.sin(3 * x.x()), 0)));
    Function<State, Problem> in =
        stream ->
            Problems.freeStream(stream)
                .withOtherBoundaries(farField(stream))
                .withBoundary("bottom", curvedSlip());
    Path file = folder.resolve("a.vtu");
    Problem problem = in.apply(STREAM);
    for (Scheme scheme : List.of(Scheme.NGQI2_FC_COMPACT, Scheme.NGQI2_FC_LIMITED)) {
      Solutions.write(Solver.of(problem, grid, scheme).solve(), file);
      assertQuiet(Solutions.read(file, problem, grid, scheme));
      assertQuiet(
          Solutions.read(
              file, problem.withInitial(Flow.uniform(new State(2, 0, 0, 0, 1))), grid, scheme));
      for (Solution other :
          List.of(
              Solutions.read(file, in.apply(State.freeStream(0.21, 0)), grid, scheme),
              Solutions.read(file, problem.withViscosity(0.01, 0.72), grid, scheme),
              Solutions.read(file, problem, grid, Scheme.FANG1))) {
        assertFalse(other.converged());
        assertWarns(other, "does not solve this problem");
      }
      assertRefused(
          () -> Solutions.read(file, problem.withBoundary("bottom", noSlip()), grid, scheme),
          "no viscosity");
    }
  }

  @Test
  void theEntropyErrorHasNoUnits() {
    Grid grid = GRID.mapped(x -> x.plus(new Vec3(0, 0.05 * (1 - x.y()) * Math.sin(3 * x.x()), 0)));
    double[] errors =
        Stream.of(STREAM, new State(1.2, 0.2 * Math.sqrt(1.4e5 / 1.2), 0, 0, 1e5))
            .map(
                stream ->
                    Problems.freeStream(stream)
                        .withOtherBoundaries(farField(stream))
                        .withBoundary("bottom", curvedSlip()))
            .mapToDouble(
                p ->
                    Solver.of(p, grid, Scheme.NGQI2_FC_COMPACT)
                        .solve()
                        .error(Variable.ENTROPY)
                        .l1())
            .toArray();
    assertEquals(1, errors[1] / errors[0], 1e-5);
  }

  @Test
  void anIntegralIsExactForQuadraticsWithAnyScheme() {
    Function<String, Problem> of =
        rho ->
            Problems.startingFrom(Flow.of("rho = " + rho + "; u = 0; v = 0; w = 0; p = 1"))
                .withOtherBoundaries(slip());
    for (Grid grid : List.of(GRID, Grids.cube(6))) {
      for (Scheme scheme : List.of(Scheme.FANG1, Scheme.FANG2, Scheme.NGQI1, Scheme.NGQI2_FC)) {
        Solution s =
            Solver.of(of.apply("1 + x^2"), grid, scheme)
                .maxSteps(0)
                .progress(Progress.SILENT)
                .solve();
        assertEquals(4.0 / 3, s.integral((state, x) -> state.density()), 1e-12, scheme.name());
      }
      Solution limited =
          Solver.of(of.apply("x < 0.5 ? 1 : 9").withEndTime(0.01), grid, Scheme.NGQI2_FC_LIMITED)
              .solve();
      assertEquals(4.0 / 3, limited.integral((state, x) -> 1 + x.x() * x.x()), 1e-12);
    }
  }
}
