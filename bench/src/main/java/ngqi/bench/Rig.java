package ngqi.bench;

import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.internal.parallel.Workers;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.internal.EulerEquations;
import ngqi.solver.internal.driver.Driver;
import ngqi.solver.internal.driver.March;
import ngqi.solver.internal.driver.Model;
import ngqi.solver.internal.driver.Reporter;

/** A run that is set up, and can be stepped as often as a measurement needs. */
final class Rig implements AutoCloseable {
  /** The paper's stencil and one mass iteration. */
  static final Scheme SCHEME = Scheme.NGQI2_FC.withMassIterations(1);

  final Workers workers;
  final Model model;
  private final March march;

  private Rig(Problem problem, Grid grid, Scheme scheme, int threads) {
    workers = new Workers(threads);
    model = new Model(new EulerEquations(problem, grid, scheme, workers), scheme, workers);
    // Three stages for all, so that steps compare.
    march =
        Driver.march(
            model,
            EulerEquations.settings(problem, scheme.withStages(3)),
            new Reporter("", Progress.SILENT));
    march.begin();
  }

  static Rig vortex(Grid grid, Scheme scheme, int threads) {
    return new Rig(Problems.vortex().withEndTime(1e6), grid, scheme, threads);
  }

  /** The start of a flow round the shipped sphere. */
  static Rig sphere(Grid grid, Scheme scheme) {
    State stream = State.freeStream(0.3, 0, 0);
    Problem problem =
        Problems.freeStream(stream)
            .withBoundary("sphere", BoundaryConditions.curvedSlip())
            .withBoundary("far", BoundaryConditions.farField(stream));
    return new Rig(problem.withEndTime(1e6), grid, scheme, 1);
  }

  static Rig viscousVortex(Grid grid, Scheme scheme) {
    return new Rig(Problems.vortex().withViscosity(1e-4, 0.72).withEndTime(1e6), grid, scheme, 1);
  }

  /** The paper's solver, with five sweeps. An iteration costs the same once it has converged. */
  static Rig steadyCube(Grid grid) {
    return new Rig(Problems.steadyCube(), grid, Scheme.NGQI2_FC, 1);
  }

  void step() {
    march.step(Double.POSITIVE_INFINITY);
  }

  @Override
  public void close() {
    workers.close();
  }
}
