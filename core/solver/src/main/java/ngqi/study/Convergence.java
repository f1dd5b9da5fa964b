package ngqi.study;

import java.util.List;
import java.util.Locale;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.problem.Problem;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;

/** The result of a {@link Study}. Lists and arrays run from the coarsest grid to the finest. */
public final class Convergence {
  private final Problem problem;
  private final List<Grid> grids;
  private final List<Scheme> schemes;
  private final List<Solution> solutions;

  Convergence(Problem problem, List<Grid> grids, List<Scheme> schemes, List<Solution> solutions) {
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

  /** Each grid's {@link Grid#spacing}. */
  public double[] spacings() {
    return grids.stream().mapToDouble(Grid::spacing).toArray();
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

  /** The L1 error on each grid. */
  public double[] errors(Scheme scheme, Variable variable) {
    return solutions(scheme).stream()
        .mapToDouble(solution -> solution.error(variable).l1())
        .toArray();
  }

  /** The order between each grid and the next. On irregular grids these scatter. */
  public double[] observedOrders(Scheme scheme, Variable variable) {
    return Orders.observed(spacings(), errors(scheme, variable));
  }

  /** The order fitted over all grids. */
  public double fittedOrder(Scheme scheme, Variable variable) {
    return Orders.fitted(spacings(), errors(scheme, variable));
  }

  @Override
  public String toString() {
    Variable variable = problem.exact().isPresent() ? Variable.U : Variable.ENTROPY;
    StringBuilder text =
        new StringBuilder("L1 error in " + variable.label() + ", " + problem.name());
    for (Scheme scheme : schemes) {
      text.append('\n').append(scheme).append(':');
      boolean measurable = true;
      for (Solution solution : solutions(scheme)) {
        double error = solution.error(variable).l1();
        measurable &= error > 0;
        text.append(
            String.format(
                Locale.ROOT, " %.3e%s", error, solution.converged() ? "" : " (NOT CONVERGED)"));
      }
      if (measurable) {
        text.append(String.format(Locale.ROOT, ", order %.2f", fittedOrder(scheme, variable)));
      }
    }
    return text.toString();
  }
}
