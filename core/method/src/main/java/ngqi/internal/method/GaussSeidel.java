package ngqi.internal.method;

import java.util.Arrays;
import ngqi.internal.mesh.SparseBlocks;
import ngqi.internal.parallel.Loop;
import ngqi.internal.parallel.Workers;

/** Eq. (78): sweeps from Δw = 0. Cells of one colour share no face, so threads can divide them. */
public final class GaussSeidel implements Preconditioner {
  public final Loop sweep;
  private final SparseBlocks matrix;
  private final float[] rightSide;
  private final float[] unknowns;
  private final int sweeps;

  /** The matrix holds minus each neighbour's block, and the inverse of each diagonal one. */
  public GaussSeidel(
      SparseBlocks matrix,
      float[] rightSide,
      float[] unknowns,
      int sweeps,
      Workers workers,
      Kernels kernels) {
    this.matrix = matrix;
    this.rightSide = rightSide;
    this.unknowns = unknowns;
    this.sweeps = sweeps;
    sweep =
        new Loop(
            workers,
            matrix.rowCount(),
            () -> kernels.sweep(matrix, rightSide, unknowns, relaxingRows()));
  }

  public static Factory withSweeps(int sweeps) {
    return (linearization, workers, kernels) -> {
      BlockSystem system = linearization.system;
      return new GaussSeidel(
          system.matrix, system.rightSide, system.unknowns, sweeps, workers, kernels);
    };
  }

  @Override
  public void apply() {
    Arrays.fill(unknowns, 0);
    relax();
  }

  @Override
  public void relax() {
    for (int m = 0; m < sweeps; m++) {
      for (int color = 1; color < matrix.colorStarts.length; color++) {
        sweep.run(matrix.colorStarts[color - 1], matrix.colorStarts[color]);
      }
    }
  }

  /** With ω = 1: Δw_j = (∂Res_j/∂w_j)⁻¹ [r_j − Σ_k (∂Res_j/∂w_k) Δw_k]. */
  private Loop.Body relaxingRows() {
    int size = matrix.size;
    float[] sum = new float[size];
    return (from, to) -> {
      for (int row = from; row < to; row++) {
        System.arraycopy(rightSide, size * row, sum, 0, size);
        for (int k = matrix.rowStarts[row]; k < matrix.rowStarts[row + 1]; k++) {
          matrix.addProduct(matrix.link(row, k), unknowns, size * matrix.neighbors[k], sum, 0);
        }
        Arrays.fill(unknowns, size * row, size * row + size, 0);
        matrix.addProduct(matrix.diagonal(row), sum, 0, unknowns, size * row);
      }
    };
  }
}
