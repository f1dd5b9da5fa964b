package ngqi.bench;

import ngqi.gas.internal.Euler;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.grid.internal.Mesh;
import ngqi.scheme.internal.FaceLoop;
import ngqi.scheme.internal.Field;
import ngqi.scheme.internal.Fit;
import ngqi.scheme.internal.Kernels;
import ngqi.solver.internal.linear.BlockSystem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The hot loops, and whole steps, for JMH. {@code -Dngqi.n} sets the grid. */
@State(Scope.Thread)
public class KernelBenchmarks {
  static final String SIZE = "ngqi.n";

  private final Grid grid = Grids.centeredCube(Integer.getInteger(SIZE, 25));
  private final Mesh mesh = Mesh.of(grid);
  private final Fit fit = Fit.of(mesh, Rig.SCHEME);
  private final Kernels kernels = Kernels.best();
  private final Rig vortex = Rig.vortex(grid, Rig.SCHEME, 1);
  private final Rig steady = Rig.steadyCube(grid);
  private final FaceLoop faces = kernels.faces(steady.equations.faceData());
  private final BlockSystem system =
      BlockSystem.of(steady.equations.faceData(), steady.workers, kernels);
  private final Field rates = new Field(mesh, Euler.SIZE);
  private final double[] scratch = new double[Kernels.SCRATCH];

  public KernelBenchmarks() {
    system.linearize(100);
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      system.setRightSide(cell, steady.equations.outflow(), Euler.SIZE * cell, 1);
    }
  }

  @Benchmark
  public void gradients() {
    for (int from = 0; from < mesh.nodeCount; from += Kernels.NODE_CHUNK) {
      kernels.gradients(
          fit,
          steady.equations.faceData().state,
          from,
          Math.min(mesh.nodeCount, from + Kernels.NODE_CHUNK));
    }
  }

  @Benchmark
  public void faces() {
    for (int from = 0; from < mesh.faceCount; from += Kernels.FACE_CHUNK) {
      faces.run(from, Math.min(mesh.faceCount, from + Kernels.FACE_CHUNK));
    }
  }

  @Benchmark
  public void massCorrection() {
    for (int from = 0; from < mesh.cellCount; from += Kernels.CELL_CHUNK) {
      kernels.subtractCorrections(
          mesh,
          rates,
          steady.equations.outflow(),
          scratch,
          from,
          Math.min(mesh.cellCount, from + Kernels.CELL_CHUNK));
    }
  }

  @Benchmark
  public void linearization() {
    system.linearize(100);
  }

  @Benchmark
  public void fiveSweeps() {
    system.solve(5);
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
