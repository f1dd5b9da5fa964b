package ngqi.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.problem.Problem;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.study.internal.ErrorSeries;
import ngqi.study.internal.GridFamily;
import ngqi.study.internal.RunWarnings;

/** The result of a {@link Study}. Lists and arrays run from the coarsest grid to the finest. */
public final class Convergence {
  private final Problem problem;
  private final List<Grid> grids;
  private final GridFamily family;
  private final List<Scheme> schemes;
  private final List<Solution> solutions;

  Convergence(
      Problem problem,
      List<Grid> grids,
      GridFamily family,
      List<Scheme> schemes,
      List<Solution> solutions) {
    this.family = family;
    this.problem = problem;
    this.grids = grids;
    this.schemes = schemes;
    this.solutions = solutions;
  }

  public Problem problem() {
    return problem;
  }

  public List<Grid> grids() {
    return grids;
  }

  public List<Scheme> schemes() {
    return schemes;
  }

  /**
   * Each grid's {@link Grid#spacing}. If the grids are refined along some axes alone, it is the
   * spacing along those.
   */
  public double[] spacings() {
    return family.spacings();
  }

  public List<Solution> solutions(Scheme scheme) {
    if (scheme == null || !schemes.contains(scheme)) {
      throw new IllegalArgumentException(
          "scheme " + scheme + " is not in this study, which has " + schemes);
    }
    return solutions.stream().filter(solution -> solution.scheme().equals(scheme)).toList();
  }

  /** Whether every run converged. If not, some errors are not the scheme's alone. */
  public boolean converged() {
    return solutions.stream().allMatch(Solution::converged);
  }

  /**
   * What makes the orders doubtful: grids that are not refined evenly or cover different domains,
   * runs that did not converge, and the runs' own warnings. The summary shows them too.
   */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(family.warnings());
    for (Scheme scheme : schemes) {
      RunWarnings.of(solutions(scheme), Solution::grid, Solution::converged, Solution::warnings)
          .forEach(warning -> all.add(scheme.name() + ". " + warning));
    }
    return List.copyOf(all);
  }

  /** The L1 error on each grid. */
  public double[] errors(Scheme scheme, Variable variable) {
    return solutions(scheme).stream()
        .mapToDouble(solution -> solution.error(variable).l1())
        .toArray();
  }

  /**
   * The order between each grid and the next, or NaN where an error is round-off. On irregular
   * grids these scatter.
   */
  public double[] observedOrders(Scheme scheme, Variable variable) {
    return series(scheme, variable).observed();
  }

  /** The order fitted over all grids, or NaN if an error is round-off. See {@link #warnings}. */
  public double fittedOrder(Scheme scheme, Variable variable) {
    return series(scheme, variable).fitted();
  }

  private ErrorSeries series(Scheme scheme, Variable variable) {
    return ErrorSeries.of(spacings(), solutions(scheme), variable);
  }

  @Override
  public String toString() {
    Variable variable = problem.exact().isPresent() ? Variable.U : Variable.ENTROPY;
    StringBuilder text =
        new StringBuilder("L1 error in " + variable.label() + ", " + problem.name());
    for (Scheme scheme : schemes) {
      text.append('\n').append(scheme).append(':');
      ErrorSeries series = series(scheme, variable);
      for (int i = 0; i < grids.size(); i++) {
        text.append(String.format(Locale.ROOT, " %.3e", series.error(i)));
        text.append(solutions(scheme).get(i).converged() ? "" : " (NOT CONVERGED)");
      }
      text.append(", ").append(series.describeOrder());
    }
    warnings().forEach(warning -> text.append("\nWarning: ").append(warning));
    return text.toString();
  }
}
