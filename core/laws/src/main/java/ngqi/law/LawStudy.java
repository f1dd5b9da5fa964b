package ngqi.law;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import ngqi.grid.Grid;
import ngqi.internal.checks.Require;
import ngqi.scheme.Scheme;
import ngqi.solver.internal.InputChecks;
import ngqi.study.Orders;

/**
 * One problem of your own law, solved on several grids. Lists and arrays run from the coarsest grid
 * to the finest. A quantity is as in {@link LawSolution}.
 */
public final class LawStudy {
  private final List<LawSolution> solutions;

  private LawStudy(List<LawSolution> solutions) {
    this.solutions = solutions;
  }

  /** Solves on two or more grids of different sizes, in any order. */
  public static LawStudy run(LawProblem problem, Scheme scheme, Grid... grids) {
    return run(problem, scheme, solver -> solver, grids);
  }

  /** The same with each run's solver changed, as in {@code solver -> solver.cfl(2)}. */
  public static LawStudy run(
      LawProblem problem, Scheme scheme, UnaryOperator<LawSolver> settings, Grid... grids) {
    if (Require.given("problem", problem).exact == null) {
      throw new IllegalArgumentException(
          "\""
              + problem.name()
              + "\" has no exact solution, so it has no error to study. Give it withExact(...).");
    }
    // Every solver is made before any runs, so that a wrong grid is refused at once.
    List<LawSolver> solvers =
        InputChecks.fromCoarseToFine(grids).stream()
            .map(grid -> LawSolver.of(problem, grid, scheme))
            .map(Require.given("settings", settings))
            .toList();
    return new LawStudy(solvers.stream().map(LawSolver::solve).toList());
  }

  public List<LawSolution> solutions() {
    return solutions;
  }

  /** Whether every run converged. If not, some errors are not the scheme's alone. */
  public boolean converged() {
    return solutions.stream().allMatch(LawSolution::converged);
  }

  /** Each grid's {@link Grid#spacing}. */
  public double[] spacings() {
    return solutions.stream().mapToDouble(solution -> solution.grid().spacing()).toArray();
  }

  /** The L1 error on each grid. */
  public double[] errors(String quantity) {
    return solutions.stream().mapToDouble(solution -> solution.error(quantity).l1()).toArray();
  }

  /** The order fitted over all grids. */
  public double fittedOrder(String quantity) {
    return Orders.fitted(spacings(), errors(quantity));
  }

  @Override
  public String toString() {
    LawSolution first = solutions.get(0);
    StringBuilder text =
        new StringBuilder("L1 errors, " + first.problem().name() + ", " + first.scheme());
    text.append(converged() ? "" : " (NOT CONVERGED)");
    for (String variable : first.problem().law().variables()) {
      double[] errors = errors(variable);
      text.append('\n').append(variable).append(':');
      Arrays.stream(errors)
          .forEach(error -> text.append(String.format(Locale.ROOT, " %.3e", error)));
      if (Arrays.stream(errors).allMatch(error -> error > 0)) {
        text.append(String.format(Locale.ROOT, ", order %.2f", Orders.fitted(spacings(), errors)));
      }
    }
    solutions
        .get(solutions.size() - 1)
        .warnings()
        .forEach(warning -> text.append("\nWarning: ").append(warning));
    return text.toString();
  }
}
