package ngqi.bench;

import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.internal.method.BlockSystem;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.MassMatrix;
import ngqi.internal.method.Residual;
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

  public KernelBenchmarks() {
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
