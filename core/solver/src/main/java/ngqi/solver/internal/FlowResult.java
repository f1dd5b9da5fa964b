package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.euler.Euler;
import ngqi.internal.parallel.Workers;
import ngqi.problem.Problem;
import ngqi.scheme.Scheme;
import ngqi.solver.internal.driver.Checkpoint;
import ngqi.solver.internal.driver.Reconstruction;
import ngqi.solver.internal.driver.Result;

/** What a solution of the Euler equations holds. Its helpers take this in its place. */
public record FlowResult(Problem problem, Grid grid, Scheme scheme, Result result) {
  public Checkpoint checkpoint() {
    return result.checkpoint();
  }

  public State state(int cell) {
    double[] state = Arrays.copyOfRange(checkpoint().conserved(), SIZE * cell, SIZE * (cell + 1));
    new Euler(problem.gas().gamma()).toPrimitive(state, state, 0);
    return States.at(state, 0);
  }

  /** For one thread. */
  public EulerEquations newEquations() {
    return new EulerEquations(problem, grid, scheme, new Workers(1));
  }

  public Reconstruction newReconstruction() {
    Euler euler = new Euler(problem.gas().gamma());
    double[] primitive = new double[SIZE * grid.cellCount()];
    for (int at = 0; at < primitive.length; at += SIZE) {
      euler.toPrimitive(checkpoint().conserved(), primitive, at);
    }
    return new Reconstruction(
        GridView.meshOf(grid), scheme, checkpoint(), primitive, w -> Euler.isPhysical(w, 0));
  }
}
