package ngqi.paper.internal.run;

import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.solver.Solver;

/**
 * The flow over the bump, until the residual has fallen so many orders. The accelerated solver
 * reaches the paper's solution sooner.
 */
public record BumpRun(Duct duct, Scheme scheme, int orders) implements Run {
  public static final int PAPER_ORDERS = 5;

  /** As in the paper, the baseline has face normals and the others nodal normals. */
  static Solver solver(Workshop workshop, Grid grid, Scheme scheme) {
    Problem problem = Problems.bump();
    if (scheme.equals(Scheme.FANG1)) {
      problem = problem.withBoundary("wall", BoundaryConditions.slip());
    }
    return workshop.solver(problem, grid, scheme).orders(PAPER_ORDERS);
  }

  @Override
  public Measures compute(Workshop workshop) {
    Solution solution =
        Workshop.asFarAsItGoes(
            solver(workshop, workshop.grid(duct), scheme).orders(orders).accelerated(true));
    return Workshop.outcome(solution)
        .put(Variable.ENTROPY.label(), solution.error(Variable.ENTROPY).l1())
        .put("entropy at nodes", solution.nodeValues(Variable.ENTROPY))
        .put("pressure at nodes", solution.nodeValues(Variable.PRESSURE));
  }

  @Override
  public String label() {
    return "bump, %s, %s, seed %s".formatted(scheme, duct.layers(), duct.seed());
  }

  @Override
  public double work() {
    return 40.0 * orders * duct.cells();
  }
}
