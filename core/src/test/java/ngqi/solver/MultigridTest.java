package ngqi.solver;

import static ngqi.problem.BoundaryConditions.curvedSlip;
import static ngqi.problem.BoundaryConditions.farField;
import static ngqi.problem.BoundaryConditions.symmetry;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;
import ngqi.output.Forces;
import ngqi.output.Solutions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Scheme;
import ngqi.solver.internal.EulerEquations;
import ngqi.solver.internal.driver.Model;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MultigridTest {
  private static final Scheme FIRST_ORDER =
      Scheme.FANG1.withInterpolation(Interpolation.CONSTANT).withFitGuard(true);
  private static final State STREAM = State.freeStream(0.3, 20);

  /** A weak disturbance has to leave the domain, which sweeps do a few cells at a time. */
  private static final Problem DISTURBED =
      Problems.startingFrom(
              (p, t) -> State.of(STREAM.density(), STREAM.velocity(), 1.001 * STREAM.pressure()))
          .withOtherBoundaries(farField(STREAM));

  private static int iterationsForSixOrders(Grid grid, boolean multigrid) {
    Workers workers = new Workers(1);
    EulerEquations equations = new EulerEquations(DISTURBED, grid, FIRST_ORDER, workers);
    Model model = new Model(equations, FIRST_ORDER, workers);
    DefectCorrection solver = model.newDefectCorrection(10, multigrid);
    double[] u = equations.toConserved(equations.initialState());
    model.work.load(u);
    model.residual.evaluate(0);
    int count = 0;
    while (count < 500
        && IntStream.range(0, grid.cellCount())
            .anyMatch(
                cell ->
                    Math.abs(model.work.w.values[5 * cell + 4] / STREAM.pressure() - 1) > 1e-9)) {
      solver.iterate(u.clone(), 1e4, u);
      count++;
    }
    return count;
  }

  @Test
  void aCycleDoesTheWorkOfManySweepsOnAnyGrid() {
    Grid coarse = Grids.rectangle(0, 1, 0, 1, 12, 12);
    Grid fine = Grids.rectangle(0, 1, 0, 1, 48, 48);
    Grid stretched = fine.mapped(p -> new Vec3(p.x(), Math.expm1(5 * p.y()) / 100, p.z()));
    int few = iterationsForSixOrders(coarse, true);
    for (Grid grid : List.of(fine, stretched)) {
      int cycles = iterationsForSixOrders(grid, true);
      assertTrue(cycles <= 2 * few, cycles + " against " + few);
      assertTrue(iterationsForSixOrders(grid, false) > 5 * cycles);
    }
    assertTrue(iterationsForSixOrders(Grids.cube(10), true) <= 2 * few);
  }

  @Test
  void itFindsThePapersSolution() {
    Solver solver =
        Solver.of(Problems.steadyCube(), Grids.cube(7), Scheme.NGQI2_FC).progress(Progress.SILENT);
    assertArrayEquals(
        solver.solve().values(Variable.U),
        solver.accelerated(true).solve().values(Variable.U),
        1e-10);
  }

  @Test
  void aGridMayHaveSeparateParts() {
    Grid part = Grids.cube(3);
    int count = part.nodeCount();
    Vec3[] nodes = new Vec3[2 * count];
    Arrays.setAll(nodes, i -> part.node(i % count).plus(new Vec3(i < count ? 0 : 5, 0, 0)));
    int[][] cells = new int[2 * part.cellCount()][];
    Arrays.setAll(
        cells,
        i -> Arrays.stream(part.cell(i / 2).nodes()).map(node -> node + i % 2 * count).toArray());
    assertTrue(iterationsForSixOrders(Grids.of(nodes, cells), true) < 5);
  }

  private static Solver around(String grid, String body, State stream, Scheme scheme) {
    return Solver.of(problem(body, stream), Grids.read("../grids/" + grid + ".msh"), scheme)
        .progress(Progress.SILENT);
  }

  private static Problem problem(String body, State stream) {
    return Problems.freeStream(stream)
        .withBoundary(body, curvedSlip())
        .withBoundary("far", farField(stream));
  }

  /** The coarse grids' correction is rough there, so GMRES needs more sweeps. */
  @Test
  @Tag("slow")
  void aThinSlabConvergesAsFast() {
    Problem problem =
        problem("wing", State.freeStream(0.5, 2, 0)).withBoundary("symmetry", symmetry());
    Solution run =
        Solver.of(problem, Grids.read("../grids/aerofoil.msh"), Scheme.NGQI2_FC_COMPACT)
            .progress(Progress.SILENT)
            .solve();
    assertTrue(run.converged() && run.steps() <= 15, "" + run);
  }

  /** Freezing the limiter moves this lift by 0.5%. */
  @Test
  @Tag("slow")
  void aTransonicAnswerDoesNotDependOnThePath() {
    Solver solver =
        around("naca0012", "aerofoil", State.freeStream(0.85, 1), Scheme.NGQI2_FC_LIMITED);
    Solution run = solver.solve();
    Forces first = Forces.on(run, 1, "aerofoil");
    Solution slower =
        around("naca0012", "aerofoil", State.freeStream(0.8, 2), Scheme.NGQI2_FC_LIMITED).solve();
    for (Solver other : List.of(solver.cfl(2).sweeps(15), solver.startFrom(slower))) {
      Forces second = Forces.on(other.solve(), 1, "aerofoil");
      assertEquals(1, second.lift() / first.lift(), 2e-4);
      assertEquals(1, second.drag() / first.drag(), 2e-4);
    }
    assertFalse(run.limiterFrozen());
    // By then Newton's method takes the limiter in.
    Solution paused = solver.maxSteps(run.steps() - 2).solve();
    assertArrayEquals(run.values(Variable.U), solver.startFrom(paused).solve().values(Variable.U));
  }

  @Test
  @Tag("slow")
  void aFrozenLimiterIsReportedAndSaved(@TempDir Path folder) {
    State stream = State.freeStream(0.8, 0, 0);
    Solution run = around("sphere", "sphere", stream, Scheme.NGQI2_FC_LIMITED).solve();
    assertTrue(run.limiterFrozen() && run.toString().contains("with a frozen limiter"), "" + run);
    Path file = folder.resolve("run.vtu");
    Solutions.write(run, file);
    assertTrue(Solutions.read(file, run.problem(), run.grid(), run.scheme()).limiterFrozen());
  }

  /** Without dissipation in the matrix, the sweeps diverge at the stagnation point. */
  @Test
  @Tag("slow")
  void theSphereConvergesAtHighCflNumbersAlikeOnAnyThreads() {
    Solver solver =
        around("sphere", "sphere", State.freeStream(0.3, 0, 0), Scheme.NGQI2_FC_COMPACT);
    Solution run = solver.threads(1).solve();
    assertTrue(run.converged() && run.steps() <= 13, "" + run);
    assertFalse(run.limiterFrozen());
    Solution paused = solver.threads(3).maxSteps(6).solve();
    assertArrayEquals(
        run.values(Variable.U), solver.threads(2).startFrom(paused).solve().values(Variable.U));
  }
}
