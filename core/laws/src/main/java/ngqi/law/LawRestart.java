package ngqi.law;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import ngqi.grid.Grid;
import ngqi.grid.internal.files.VtuWriter;
import ngqi.output.internal.RestartFile;
import ngqi.solver.internal.driver.Result;

/** A law's part of a {@link RestartFile}. */
final class LawRestart {
  private LawRestart() {}

  static void add(VtuWriter writer, LawProblem problem, Grid grid, Result result) {
    RestartFile.add(writer, grid, layout(problem.law()), result, problem.isSteady());
  }

  static Result read(Path file, LawProblem problem, Grid grid) {
    RestartFile saved = new RestartFile(file);
    OptionalDouble variables = saved.optionalNumber("variables");
    if (variables.isEmpty()) {
      throw new IllegalArgumentException(
          file + " holds a solution of the built-in equations: use Solutions.read.");
    }
    if (variables.getAsDouble() != mark(problem.law())) {
      throw new IllegalArgumentException(
          "%s was computed with other variables than %s, or with those in another order."
              .formatted(file, problem.law().variables()));
    }
    return saved.read(grid, layout(problem.law()), problem.endTime());
  }

  /** A number that tells lists of variables apart, and is the same in every JVM. */
  private static double mark(Law law) {
    return Integer.toUnsignedLong(String.join(",", law.variables()).hashCode());
  }

  private static RestartFile.Layout layout(Law law) {
    int size = law.variables().size();
    return new RestartFile.Layout(
        "variables",
        mark(law),
        "state",
        size,
        size,
        u -> Arrays.stream(u).allMatch(Double::isFinite));
  }
}
