package ngqi.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.Problem;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solver;

/**
 * A run or a few, and what is measured on them.
 *
 * @param tested whether the test suite runs it too, which has no time for every variant
 */
record Case(String name, boolean tested, Supplier<List<Row>> rows) {
  /** Default settings, but one thread, because cases run side by side. */
  static Solver solver(Problem problem, Grid grid, Scheme scheme) {
    return quiet(Solver.of(problem, grid, scheme));
  }

  static Solver quiet(Solver solver) {
    return solver.threads(1).progress(Progress.SILENT);
  }

  static Grid shippedGrid(String name) {
    return Grids.read(shipped(name));
  }

  static Path shipped(String name) {
    return Path.of(System.getProperty("ngqi.root", "."), "grids", name);
  }

  static String nameOf(Scheme preset) {
    return preset.fallBack() ? "limited" : "compact";
  }

  @Override
  public String toString() {
    return name;
  }
}
