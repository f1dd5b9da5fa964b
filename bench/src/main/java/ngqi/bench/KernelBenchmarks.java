package ngqi.bench;

import java.util.Objects;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.MassMatrix;
import ngqi.internal.method.Residual;
import ngqi.internal.method.Stages;
import ngqi.internal.parallel.Loop;
import ngqi.internal.shocks.LimiterPass;
import ngqi.scheme.Scheme;
import ngqi.solver.internal.driver.Model;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The hot loops, and whole steps, for JMH. {@code -Dngqi.n} sets the grid. */
@State(Scope.Thread)
public class KernelBenchmarks {
  static final String SIZE = "ngqi.n";

  private final Grid grid = Grids.centeredCube(Integer.getInteger(SIZE, 25));
  private final Rig vortex = Rig.vortex(grid, Rig.SCHEME, 1);
  private final Rig steady = Rig.steadyCube(grid);
  private final Residual residual = steady.model.residual;
  private final MassMatrix mass = steady.model.newMassMatrix();
  private final DefectCorrection solver = steady.model.newDefectCorrection(5, false);

  private final Model limited = Rig.vortex(grid, Scheme.NGQI2_FC_LIMITED, 1).model;
  private final LimiterPass limiter = Objects.requireNonNull(limited.limiter);
  private final double[] averages = Loop.array(Euler.SIZE * grid.cellCount());
  private final Stages.Loader loader = limited.newLoader(limited.newCellAverages(averages));

  public KernelBenchmarks() {
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      EulerLaw.of(limited.work).toConserved(limited.work.w.values, averages, Euler.SIZE * cell);
    }
    linearization();
    solver.findChange();
  }

  @Benchmark
  public void gradients() {
    residual.gradients.run();
  }

  @Benchmark
  public void faces() {
    residual.faces.run();
  }

  @Benchmark
  public void cellSums() {
    residual.cells.run();
  }

  @Benchmark
  public void pointValues() {
    loader.load(averages, 0, grid.cellCount());
  }

  @Benchmark
  public void limiter() {
    limiter.jumps.run();
    limiter.nodeBounds.run();
    limiter.factors.run();
  }

  @Benchmark
  public void massCorrection() {
    mass.update.run();
  }

  @Benchmark
  public final void linearization() {
    solver.linearize(cell -> residual.work.waveRate(cell) / 100);
  }

  @Benchmark
  public void fiveSweeps() {
    solver.preconditioner.apply();
  }

  @Benchmark
  public void timeStep() {
    vortex.step();
  }

  @Benchmark
  public void steadyIteration() {
    steady.step();
  }
}
