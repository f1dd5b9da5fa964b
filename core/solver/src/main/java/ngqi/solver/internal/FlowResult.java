package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.euler.Euler;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;
import ngqi.problem.Problem;
import ngqi.problem.internal.PlaneFlow;
import ngqi.scheme.Scheme;
import ngqi.solver.internal.driver.Checkpoint;
import ngqi.solver.internal.driver.Reconstruction;
import ngqi.solver.internal.driver.Result;

/** What a solution of the Euler equations holds. Its helpers take this in its place. */
public record FlowResult(Problem problem, Grid grid, Scheme scheme, Result result) {
  public Checkpoint checkpoint() {
    return result.checkpoint();
  }

  public Mesh mesh() {
    return GridView.meshOf(grid);
  }

  PlaneFlow plane() {
    return new PlaneFlow(mesh().slabAxis);
  }

  /** A cell's centroid, as the user sees it. */
  Vec3 place(int cell) {
    return Vectors.at(MidPlane.of(mesh()).centroids, 3 * cell);
  }

  public State state(int cell) {
    double[] state = Arrays.copyOfRange(checkpoint().conserved(), SIZE * cell, SIZE * (cell + 1));
    new Euler(problem.gas().gamma()).toPrimitive(state, state, 0);
    return plane().state(state, 0);
  }

  Walls newWalls() {
    return new Walls(grid, InputChecks.conditionsIfMatched(problem, grid), scheme);
  }

  /** For one thread. */
  public EulerEquations newEquations() {
    return new EulerEquations(problem, grid, scheme, new Workers(1));
  }

  Reconstruction newReconstruction(Scheme by) {
    Euler euler = new Euler(problem.gas().gamma());
    double[] primitive = new double[SIZE * grid.cellCount()];
    for (int at = 0; at < primitive.length; at += SIZE) {
      euler.toPrimitive(checkpoint().conserved(), primitive, at);
    }
    return new Reconstruction(
        grid, by, checkpoint(), plane().flatten(primitive), w -> Euler.isPhysical(w, 0));
  }
}
