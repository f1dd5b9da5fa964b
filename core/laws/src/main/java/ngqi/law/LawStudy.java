package ngqi.law;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ngqi.grid.Grid;
import ngqi.internal.checks.Require;
import ngqi.scheme.Scheme;
import ngqi.solver.ErrorNorms;
import ngqi.study.Extrapolation;
import ngqi.study.Orders;
import ngqi.study.internal.ErrorSeries;
import ngqi.study.internal.GridFamily;
import ngqi.study.internal.Runs;

/**
 * One problem of your own law, solved on several grids. Lists and arrays run from the coarsest grid
 * to the finest. A quantity is as in {@link LawSolution}.
 */
public final class LawStudy {
  private final List<LawSolution> solutions;
  private final GridFamily family;

  private LawStudy(List<LawSolution> solutions, GridFamily family) {
    this.solutions = solutions;
    this.family = family;
  }

  /** Solves on grids of two or more sizes, in any order. A size may have several seeds. */
  public static LawStudy run(LawProblem problem, Scheme scheme, Grid... grids) {
    return run(problem, scheme, solver -> solver, grids);
  }

  /** The same with each run's solver changed, as in {@code solver -> solver.cfl(2)}. */
  public static LawStudy run(
      LawProblem problem, Scheme scheme, UnaryOperator<LawSolver> settings, Grid... grids) {
    List<Grid> sorted = GridFamily.fromCoarseToFine(grids);
    // Every solver is made before any runs, so that a wrong grid is refused at once.
    List<LawSolver> solvers =
        sorted.stream()
            .map(grid -> LawSolver.of(problem, grid, scheme))
            .map(Require.given("settings", settings))
            .toList();
    GridFamily family = new GridFamily(sorted);
    family.printWarnings();
    return new LawStudy(solvers.stream().map(LawSolver::solve).toList(), family);
  }

  public List<LawSolution> solutions() {
    return solutions;
  }

  /** Whether every run converged. If not, some errors are not the scheme's alone. */
  public boolean converged() {
    return solutions.stream().allMatch(LawSolution::converged);
  }

  /** As {@link ngqi.study.Convergence#warnings}. */
  public List<String> warnings() {
    List<String> ofRuns =
        Runs.warnings(solutions, LawSolution::grid, LawSolution::converged, LawSolution::warnings);
    return Stream.concat(family.warnings().stream(), ofRuns.stream()).toList();
  }

  /** As {@link ngqi.study.Convergence#spacings}. */
  public double[] spacings() {
    return family.spacings();
  }

  /** Any number on each grid, as in {@code s -> s.total("u")}. */
  public double[] values(ToDoubleFunction<LawSolution> number) {
    return Runs.values(solutions, LawSolution::grid, number);
  }

  /** That number at zero spacing, with its order and its uncertainty. */
  public Extrapolation extrapolated(ToDoubleFunction<LawSolution> number) {
    return Orders.extrapolated(spacings(), values(number)).withWarnings(warnings());
  }

  /** The L1 error on each grid. */
  public double[] errors(String quantity) {
    return solutions.stream().mapToDouble(solution -> solution.error(quantity).l1()).toArray();
  }

  /** The order fitted over all grids, or NaN if an error is round-off. See {@link #warnings}. */
  public double fittedOrder(String quantity) {
    return series(quantity).fitted();
  }

  private ErrorSeries series(String quantity) {
    double[] sizes = solutions.stream().mapToDouble(run -> size(run, quantity)).toArray();
    return new ErrorSeries(spacings(), errors(quantity), sizes);
  }

  /**
   * A quantity has its own scale, however small. But one that is little more than its error, as a
   * momentum that should be 0, is rounded as the variables that it comes from.
   */
  private static double size(LawSolution run, String quantity) {
    double own = ErrorNorms.of(run.values(quantity)).l1();
    return own > 2 * run.error(quantity).l1()
        ? own
        : run.problem().law().variables().stream()
            .mapToDouble(variable -> ErrorNorms.of(run.values(variable)).l1())
            .reduce(own, Math::max);
  }

  @Override
  public String toString() {
    LawSolution first = solutions.get(0);
    if (first.problem().exact == null) {
      return Runs.withoutErrors(
          first.problem().name(), solutions.stream().map(LawSolution::grid).toList(), warnings());
    }
    StringBuilder text =
        new StringBuilder("L1 errors, " + first.problem().name() + ", " + first.scheme());
    text.append(converged() ? "" : " (NOT CONVERGED)");
    for (String variable : first.problem().law().variables()) {
      text.append('\n').append(variable).append(':');
      Arrays.stream(errors(variable))
          .forEach(error -> text.append(String.format(Locale.ROOT, " %.3e", error)));
      text.append(", ").append(series(variable).describeOrder());
    }
    warnings().forEach(warning -> text.append("\nWarning: ").append(warning));
    return text.toString();
  }
}
