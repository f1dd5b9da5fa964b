package ngqi.paper.internal.run;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import ngqi.grid.Grid;
import ngqi.problem.Problem;
import ngqi.scheme.Scheme;
import ngqi.solver.DivergenceException;
import ngqi.solver.Solution;
import ngqi.solver.Solver;

/** What runs share and what changes no result: grids with their fits, threads, and progress. */
public final class Workshop {
  private final Map<GridPlan, SoftReference<Grid>> grids = new HashMap<>();
  private final UnaryOperator<Solver> settings;

  public Workshop(UnaryOperator<Solver> settings) {
    this.settings = settings;
  }

  synchronized Grid grid(GridPlan plan) {
    SoftReference<Grid> kept = grids.get(plan);
    Grid grid = kept == null ? null : kept.get();
    if (grid == null) {
      grid = plan.build();
      grids.put(plan, new SoftReference<>(grid));
    }
    return grid;
  }

  Solver solver(Problem problem, Grid grid, Scheme scheme) {
    return settings.apply(Solver.of(problem, grid, scheme));
  }

  /** A run that diverges is a result too: its last good state, marked as not finished. */
  static Solution asFarAsItGoes(Solver solver) {
    try {
      return solver.solve();
    } catch (DivergenceException e) {
      return e.lastGood();
    }
  }

  static Measures outcome(Solution solution) {
    return new Measures()
        .put("finished", solution.converged())
        .put("steps", solution.steps())
        .put("spacing", solution.grid().spacing());
  }
}
