package ngqi.paper.internal.run;

import java.util.List;
import java.util.Locale;
import ngqi.gas.Variable;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.solver.Solver;

/**
 * One point of a convergence plot, for a problem with an exact solution.
 *
 * @param cfl of an unsteady run
 */
public record AccuracyRun(Verification test, Scheme scheme, int n, long seed, double cfl)
    implements Run {
  private static final double PAPER_CFL = 0.95;

  /** The paper gives no tolerance for the curved wall. At five orders its errors have settled. */
  private static final int WALL_ORDERS = 5;

  public AccuracyRun(Verification test, Scheme scheme, int n, long seed) {
    this(test, scheme, n, seed, PAPER_CFL);
  }

  public Block grid() {
    return new Block(test.shape, n, seed);
  }

  @Override
  public Measures compute(Workshop workshop) {
    Solver solver = workshop.solver(test.problem(), workshop.grid(grid()), scheme);
    if (test.shape == Block.Shape.RING) {
      // The accelerated solver reaches the same solution in half the time.
      solver = solver.orders(WALL_ORDERS).accelerated(true);
    } else if (!test.problem().isSteady()) {
      solver = solver.cfl(cfl);
    }
    Solution solution = Workshop.asFarAsItGoes(solver);
    Measures measures = Workshop.outcome(solution);
    for (Variable variable : List.of(Variable.U, Variable.DENSITY)) {
      measures.put(variable.label(), solution.error(variable).l1());
    }
    return measures;
  }

  @Override
  public String label() {
    String name = test.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return "%s, %s, n = %s, seed %s".formatted(name, scheme, n, seed);
  }

  @Override
  public double work() {
    double updates =
        switch (test) {
          case STEADY_CUBE -> 150;
          case UNSTEADY_CUBE -> 90 * n / cfl;
          case SHORT_VORTEX -> 22 * n;
          default -> 200;
        };
    return updates * grid().cells();
  }
}
