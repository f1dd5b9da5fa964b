package ngqi.bench;

import java.nio.file.Path;
import java.util.function.Function;
import ngqi.solver.Solution;

/** How the time per cell of a steady run grows with the grid. */
final class Scaling {
  private Scaling() {}

  static void run() {
    if (!Gmsh.isInstalled("scaling")) {
      return;
    }
    Report.table(
        "Steady runs on finer grids",
        "Run",
        "Cells",
        "Finer",
        "Iterations",
        "Finer",
        "µs a cell",
        "Finer, against that");
    compare("Subsonic aerofoil", "naca0012", 0.55, WholeRuns::subsonicAerofoil);
    compare("Transonic aerofoil", "naca0012", 0.55, WholeRuns::transonicAerofoil);
    compare("Sphere", "sphere", 0.65, WholeRuns::sphere);
  }

  private static void compare(
      String title, String name, double spacing, Function<Path, Solution> run) {
    Gmsh.withGrid(
        name, spacing, ".msh", finer -> compare(title, WholeRuns.shipped(name), finer, run));
  }

  private static void compare(String title, Path coarse, Path fine, Function<Path, Solution> run) {
    Solution first = run.apply(coarse);
    Solution second = run.apply(fine);
    int few = first.grid().cellCount();
    int many = second.grid().cellCount();
    Rounds rounds =
        new Rounds(
            () ->
                new double[] {
                  1e6 * Timing.of(() -> run.apply(coarse)) / few,
                  1e6 * Timing.of(() -> run.apply(fine)) / many
                });
    Report.row(
        title, few, many, first.steps(), second.steps(), rounds.median(0), rounds.ratio(1, 0));
  }
}
