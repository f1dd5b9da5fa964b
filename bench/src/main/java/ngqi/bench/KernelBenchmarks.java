package ngqi.bench;

import java.util.Objects;
import ngqi.gas.internal.Euler;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.internal.method.BlockSystem;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.MassMatrix;
import ngqi.internal.method.Residual;
import ngqi.internal.method.RungeKutta;
import ngqi.internal.shocks.LimiterPass;
import ngqi.math.internal.Loop;
import ngqi.scheme.Scheme;
import ngqi.solver.internal.Equations;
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
  private final Residual residual = steady.equations.residual;
  private final MassMatrix mass = steady.equations.newMassMatrix();
  private final DefectCorrection solver = steady.equations.newDefectCorrection(5);
  private final BlockSystem system = solver.system;
  private final Equations limited = Rig.vortex(grid, Scheme.NGQI2_FC_LIMITED, 1).equations;
  private final LimiterPass limiter = Objects.requireNonNull(limited.limiter);
  private final double[] averages = Loop.array(Euler.SIZE * grid.cellCount());
  private final RungeKutta.Loader loader = limited.newLoader(limited.newCellAverages(averages));

  public KernelBenchmarks() {
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      limited.euler.toConserved(limited.residual.w.values, averages, Euler.SIZE * cell);
    }
    system.linearize(cell -> 100);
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
    limiter.surroundings.findJumps.run();
    limiter.surroundings.surveyNodes.run();
    limiter.choose.run();
  }

  @Benchmark
  public void massCorrection() {
    mass.update.run();
  }

  @Benchmark
  public void linearization() {
    system.linearize(cell -> 100);
  }

  @Benchmark
  public void fiveSweeps() {
    system.relax();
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
