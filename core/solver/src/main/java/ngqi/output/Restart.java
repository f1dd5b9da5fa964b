package ngqi.output;

import static ngqi.internal.euler.Euler.SIZE;

import java.nio.file.Path;
import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.grid.internal.files.VtuWriter;
import ngqi.internal.euler.Euler;
import ngqi.output.internal.RestartFile;
import ngqi.problem.Problem;
import ngqi.solver.Solution;
import ngqi.solver.internal.driver.Result;

/** A gas's part of a {@link RestartFile}. */
final class Restart {
  private Restart() {}

  static void add(Solution solution, VtuWriter writer) {
    Problem problem = solution.problem();
    RestartFile.add(
        writer,
        solution.grid(),
        layout(problem.gas()),
        SolutionAccess.contentOf(solution).result(),
        problem.isSteady());
  }

  static Result read(Path file, Problem problem, Grid grid) {
    RestartFile saved = new RestartFile(file);
    if (saved.optionalNumber("variables").isPresent()) {
      throw new IllegalArgumentException(
          file + " holds a solution of your own law: use LawSolution.read.");
    }
    double gamma = saved.optionalNumber("gamma").orElse(State.GAMMA);
    if (gamma != problem.gas().gamma()) {
      throw new IllegalArgumentException(
          "%s was computed with γ = %s, but the problem has %s. Give it withGamma(%s)."
              .formatted(file, gamma, problem.gas().gamma(), gamma));
    }
    return saved.read(grid, layout(problem.gas()), problem.endTime());
  }

  /** The parts of its residual are those of mass, momentum and energy. */
  private static RestartFile.Layout layout(Gas gas) {
    Euler euler = new Euler(gas.gamma());
    return new RestartFile.Layout(
        "gamma",
        gas.gamma(),
        "conserved",
        SIZE,
        3,
        conserved -> {
          double[] primitive = new double[SIZE];
          euler.toPrimitive(conserved, primitive, 0);
          return Euler.isPhysical(primitive, 0);
        });
  }
}
