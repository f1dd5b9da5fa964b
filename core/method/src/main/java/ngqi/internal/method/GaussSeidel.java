package ngqi.internal.method;

import java.util.Arrays;
import ngqi.internal.mesh.BlockMatrix;
import ngqi.internal.mesh.Coloring;
import ngqi.internal.parallel.Loop;
import ngqi.internal.parallel.Workers;

/** Eq. (78): sweeps from Δw = 0. Cells of one colour share no face, so threads can divide them. */
public final class GaussSeidel implements Preconditioner {
  public final Loop sweep;

  private final BlockSystem system;
  private final BlockMatrix matrix;
  private final int sweeps;

  private GaussSeidel(BlockSystem system, int sweeps, Workers workers, Kernels kernels) {
    this.system = system;
    this.sweeps = sweeps;
    matrix = system.matrix;
    sweep = new Loop(workers, matrix.rowCount(), () -> kernels.sweep(system, relaxingRows()));
  }

  public static Factory withSweeps(int sweeps) {
    return (system, workers, kernels) -> new GaussSeidel(system, sweeps, workers, kernels);
  }

  @Override
  public void apply() {
    Arrays.fill(system.unknowns, 0);
    for (int m = 0; m < sweeps; m++) {
      for (int color = 0; color < Coloring.MOST; color++) {
        sweep.run(matrix.coloring.starts[color], matrix.coloring.starts[color + 1]);
      }
    }
  }

  /** With ω = 1: Δw_j = (∂Res_j/∂w_j)⁻¹ [r_j − Σ_k (∂Res_j/∂w_k) Δw_k]. */
  private Loop.Body relaxingRows() {
    int size = matrix.size;
    float[] unknowns = system.unknowns;
    float[] sum = new float[size];
    return (from, to) -> {
      for (int row = from; row < to; row++) {
        System.arraycopy(system.rightSide, size * row, sum, 0, size);
        for (int k = 0; k < 4; k++) {
          int neighbor = matrix.neighbors[4 * row + k];
          matrix.addProduct(matrix.link(row, k), unknowns, size * neighbor, sum, 0);
        }
        Arrays.fill(unknowns, size * row, size * row + size, 0);
        matrix.addProduct(matrix.diagonal(row), sum, 0, unknowns, size * row);
      }
    };
  }
}
