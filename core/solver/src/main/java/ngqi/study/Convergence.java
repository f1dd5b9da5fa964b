package ngqi.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.problem.Problem;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.study.internal.ErrorSeries;
import ngqi.study.internal.GridFamily;
import ngqi.study.internal.Runs;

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
    // Equal schemes may be there under several names.
    int which =
        IntStream.range(0, schemes.size())
            .filter(
                i -> schemes.get(i).equals(scheme) && schemes.get(i).name().equals(scheme.name()))
            .findFirst()
            .orElse(schemes.indexOf(scheme));
    return IntStream.range(0, grids.size())
        .mapToObj(grid -> solutions.get(schemes.size() * grid + which))
        .toList();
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
      warningsOfRuns(scheme).forEach(warning -> all.add(scheme.name() + ". " + warning));
    }
    List<String> names = schemes.stream().map(Scheme::name).toList();
    names.stream()
        .distinct()
        .filter(name -> Collections.frequency(names, name) > 1)
        .forEach(
            name ->
                all.add(
                    "Several schemes are called \""
                        + name
                        + "\": tell them apart by withName(...)."));
    return List.copyOf(all);
  }

  private List<String> warningsOfRuns(Scheme scheme) {
    return Runs.warnings(
        solutions(scheme), Solution::grid, Solution::converged, Solution::warnings);
  }

  /** Any number on each grid, as in {@code s -> Forces.on(s, 1, "wing").lift()}. */
  public double[] values(Scheme scheme, ToDoubleFunction<Solution> number) {
    return Runs.values(solutions(scheme), Solution::grid, number);
  }

  /** That number at zero spacing, with its order and its uncertainty. */
  public Extrapolation extrapolated(Scheme scheme, ToDoubleFunction<Solution> number) {
    return Orders.extrapolated(spacings(), values(scheme, number))
        .withWarnings(family.warnings())
        .withWarnings(warningsOfRuns(scheme));
  }

  /** The L1 error on each grid. */
  public double[] errors(Scheme scheme, Variable variable) {
    return solutions(scheme).stream()
        .mapToDouble(solution -> solution.error(variable).l1())
        .toArray();
  }

  /**
   * The order between each grid and the next, or NaN where an error is round-off. On irregular
   * grids these scatter. With seeds, a grid's order is its mean against those of the size before,
   * and NaN on the coarsest size.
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
    boolean hasErrors =
        problem.exact().isPresent()
            || (problem.freeStream().isPresent() && problem.viscosity().isEmpty());
    return hasErrors ? describeErrors() : Runs.withoutErrors(problem.name(), grids, warnings());
  }

  private String describeErrors() {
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
