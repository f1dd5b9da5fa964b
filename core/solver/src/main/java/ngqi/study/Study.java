package ngqi.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import ngqi.grid.Grid;
import ngqi.internal.checks.Require;
import ngqi.problem.Problem;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import ngqi.study.internal.GridFamily;

/**
 * Solves one problem with several schemes on several grids. Immutable. Schemes with the same fit
 * share it on each grid.
 *
 * <pre>{@code
 * Convergence c = Study.of(Problems.steadyCube())
 *     .grids(Grids.cube(9), Grids.cube(13), Grids.cube(17))
 *     .schemes(Scheme.FANG1, Scheme.NGQI2_FC)
 *     .run();
 * c.fittedOrder(Scheme.NGQI2_FC, Variable.U);
 * }</pre>
 *
 * <p>A problem with no exact solution has no errors, but {@link Convergence#extrapolated} takes any
 * number.
 */
public final class Study {
  private final Problem problem;
  private final List<Grid> grids;
  private final List<Scheme> schemes;
  private final UnaryOperator<Solver> settings;

  private Study(
      Problem problem, List<Grid> grids, List<Scheme> schemes, UnaryOperator<Solver> settings) {
    this.problem = problem;
    this.grids = grids;
    this.schemes = schemes;
    this.settings = settings;
  }

  /** A study of the third-order scheme, still without grids. */
  public static Study of(Problem problem) {
    return new Study(
        Require.given("problem", problem), List.of(), List.of(Scheme.NGQI2_FC), solver -> solver);
  }

  /** Grids of two or more sizes, in any order. A size may have several, from different seeds. */
  public Study grids(Grid... grids) {
    return new Study(problem, GridFamily.fromCoarseToFine(grids), schemes, settings);
  }

  public Study schemes(Scheme... schemes) {
    Require.atLeast("the number of schemes", Require.given("schemes", schemes).length, 1);
    Set<List<Object>> seen = new HashSet<>();
    List<Scheme> distinct =
        Arrays.stream(schemes)
            .filter(scheme -> seen.add(List.of(Require.given("a scheme", scheme), scheme.name())))
            .toList();
    return new Study(problem, grids, distinct, settings);
  }

  /** Changes each run's solver, as in {@code solver -> solver.cfl(2)}. */
  public Study solver(UnaryOperator<Solver> settings) {
    return new Study(problem, grids, schemes, Require.given("settings", settings));
  }

  public Convergence run() {
    if (grids.isEmpty()) {
      throw new IllegalStateException("The study has no grids. Call grids(...) first.");
    }
    // Every solver is made before any runs, so that a wrong grid is refused at once.
    List<Solver> solvers = new ArrayList<>();
    for (Grid grid : grids) {
      for (Scheme scheme : schemes) {
        solvers.add(settings.apply(Solver.of(problem, grid, scheme)));
      }
    }
    GridFamily family = new GridFamily(grids);
    family.printWarnings();
    List<Solution> solutions = solvers.stream().map(Solver::solve).toList();
    return new Convergence(problem, grids, family, schemes, solutions);
  }
}
