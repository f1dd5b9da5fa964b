package ngqi.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solution;
import ngqi.solver.Solver;

/**
 * Runs with the default settings, from the grid's file to the end, alone or beside another release.
 * Each gives its steps. Public API only.
 */
public final class WholeRuns implements Supplier<Map<String, IntSupplier>> {
  static final double TRANSONIC_MACH = 0.8;
  static final double TRANSONIC_ATTACK = 1.25;

  @Override
  public Map<String, IntSupplier> get() {
    Map<String, IntSupplier> runs = new LinkedHashMap<>();
    runs.put("Subsonic aerofoil", () -> subsonicAerofoil(shipped("naca0012")).steps());
    runs.put("Sphere", () -> sphere(shipped("sphere")).steps());
    runs.put("Wing", () -> wing(shipped("wing")).steps());
    runs.put("Vortex, compact", () -> vortex(13, Scheme.NGQI2_FC_COMPACT).steps());
    runs.put("Vortex, limited", () -> vortex(13, Scheme.NGQI2_FC_LIMITED).steps());
    return runs;
  }

  static Path shipped(String name) {
    return Processes.ROOT.resolve("grids/" + name + ".msh");
  }

  static Solution subsonicAerofoil(Path grid) {
    return solve(around("aerofoil", State.freeStream(0.5, 2)), grid, Scheme.NGQI2_FC_COMPACT);
  }

  static Solution transonicAerofoil(Path grid) {
    return solve(
        around("aerofoil", State.freeStream(TRANSONIC_MACH, TRANSONIC_ATTACK)),
        grid,
        Scheme.NGQI2_FC_LIMITED);
  }

  static Solution sphere(Path grid) {
    return solve(around("sphere", State.freeStream(0.3, 0, 0)), grid, Scheme.NGQI2_FC_COMPACT);
  }

  private static Solution wing(Path grid) {
    Problem problem =
        around("wing", State.freeStream(0.84, 3, 0))
            .withBoundary("symmetry", BoundaryConditions.symmetry());
    return solve(problem, grid, Scheme.NGQI2_FC_LIMITED);
  }

  static Solution vortex(int nodes, Scheme scheme) {
    return solve(Problems.vortex(), Grids.centeredCube(nodes), scheme);
  }

  private static Problem around(String body, State stream) {
    return Problems.freeStream(stream)
        .withBoundary(body, BoundaryConditions.curvedSlip())
        .withBoundary("far", BoundaryConditions.farField(stream));
  }

  private static Solution solve(Problem problem, Path grid, Scheme scheme) {
    return solve(problem, Grids.read(grid), scheme);
  }

  private static Solution solve(Problem problem, Grid grid, Scheme scheme) {
    Solution run = Solver.of(problem, grid, scheme).threads(1).progress(Progress.SILENT).solve();
    if (!run.converged()) {
      throw new IllegalStateException(run.toString());
    }
    return run;
  }

  static void run(List<Path> jars) {
    if (jars.isEmpty()) {
      Report.table("Whole runs", "Run", "Steps", "Seconds");
      new WholeRuns()
          .get()
          .forEach((name, run) -> Report.row(name, run.getAsInt(), Timing.of(run::getAsInt)));
    }
    for (Path jar : jars) {
      Map<String, IntSupplier> theirs = Release.get(jar, WholeRuns.class);
      Report.table(
          "Whole runs, beside " + jar.getFileName(),
          "Run",
          "Steps",
          "The other's",
          "Seconds",
          "Against the other's");
      new WholeRuns()
          .get()
          .forEach((name, own) -> compare(name, own, Objects.requireNonNull(theirs.get(name))));
    }
  }

  private static void compare(String name, IntSupplier own, IntSupplier other) {
    // These first runs also warm the JVM.
    int steps = own.getAsInt();
    int otherSteps = other.getAsInt();
    Rounds rounds =
        new Rounds(() -> new double[] {Timing.of(own::getAsInt), Timing.of(other::getAsInt)});
    Report.row(name, steps, otherSteps, rounds.median(0), rounds.ratio(0, 1));
  }
}
