package ngqi.internal.method;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import ngqi.grid.internal.BlockMatrix;
import ngqi.grid.internal.Coloring;
import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Loop;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/**
 * Eq. (77) with the pseudo-time term that the paper's CFL number implies: (V/Δτ ∂u/∂w + ∂Res₁/∂w)
 * Δw = r, where Res₁ is the first-order residual.
 *
 * <p>Solving for Δw spares a product for every block, and the sweeps are still those for Δu. The
 * matrix only steers the iteration, so single precision does not change the converged answer.
 */
public final class BlockSystem {
  /** Holds minus each neighbour's block, and the inverse of each diagonal one. */
  public final BlockMatrix matrix;

  /** r and Δw, in the order of the matrix's rows. */
  public final float[] rightSide;

  public final float[] unknowns;

  /** A factor on both sides, which keeps single precision in range whatever the grid's units. */
  public final double scale;

  public final Loop faces;
  public final Loop diagonals;
  public final Loop sweep;
  private final Residual residual;
  private final Mesh mesh;
  private final int size;
  private final int sweeps;
  private IntToDoubleFunction cfl = cell -> 1;

  BlockSystem(Residual residual, int sweeps) {
    this.residual = residual;
    this.sweeps = sweeps;
    mesh = residual.mesh;
    size = residual.w.size;
    matrix = new BlockMatrix(mesh, size);
    rightSide = matrix.newVector();
    unknowns = matrix.newVector();
    scale = Math.pow(mesh.volumes[0], -2.0 / 3);
    faces = new Loop(residual.workers, mesh.faceCount, this::linkingCells);
    diagonals = new Loop(residual.workers, mesh.cellCount, this::invertingDiagonals);
    sweep = new Loop(residual.workers, mesh.cellCount, this::relaxingRows);
  }

  /** Builds the matrix at the state where the residual was last evaluated. */
  public void linearize(IntToDoubleFunction cflOfCell) {
    cfl = cflOfCell;
    faces.run();
    diagonals.run();
  }

  /** Gauss-Seidel from Δw = 0. Cells of one colour share no face, so threads can share them. */
  public void relax() {
    Arrays.fill(unknowns, 0);
    for (int m = 0; m < sweeps; m++) {
      for (int color = 0; color < Coloring.MOST; color++) {
        sweep.run(matrix.coloring.starts[color], matrix.coloring.starts[color + 1]); // Eq. (78)
      }
    }
  }

  /** V/Δτ of a cell. */
  public double inertia(int cell) {
    return residual.waveRate(cell) / cfl.applyAsDouble(cell);
  }

  public void setRightSide(int cell, int v, double value) {
    rightSide[size * matrix.coloring.rank[cell] + v] = (float) (scale * value);
  }

  public void getChange(int cell, double[] dw) {
    for (int v = 0; v < size; v++) {
      dw[v] = unknowns[size * matrix.coloring.rank[cell] + v];
    }
  }

  /** Stores −∂Res_j/∂w_k in row j and −∂Res_k/∂w_j in row k. A boundary face has ∂Res_j/∂w_j. */
  private Loop.Body linkingCells() {
    FaceJacobian jacobian = new FaceJacobian(residual);
    return (from, to) -> {
      for (int face = from; face < to; face++) {
        double area = scale * jacobian.evaluate(face);
        matrix.set(matrix.opposite(2 * face), area, jacobian.columns, 0);
        if (face < mesh.interiorFaceCount) {
          matrix.set(matrix.blockOfSide[2 * face], -area, jacobian.columns, size * size);
        }
      }
    };
  }

  /** What leaves a cell enters its neighbours, so their blocks add up to its ∂Res_j/∂w_j. */
  private Loop.Body invertingDiagonals() {
    double[] unit = new double[size];
    double[] du = new double[size];
    // EJML goes by rows and the blocks by columns, but a transpose inverts to a transpose.
    DMatrixRMaj diagonal = new DMatrixRMaj(size, size);
    var solver = LinearSolverFactory_DDRM.lu(size);
    return (from, to) -> {
      for (int cell = from; cell < to; cell++) {
        double inertia = scale * inertia(cell);
        for (int column = 0; column < size; column++) {
          unit[column] = inertia;
          residual.law.conservedChange(residual.w.values, size * cell, unit, du);
          unit[column] = 0;
          System.arraycopy(du, 0, diagonal.data, size * column, size);
        }
        for (int i = 4 * cell; i < 4 * cell + 4; i++) {
          matrix.addTo(diagonal.data, matrix.opposite(mesh.cellSides[i]));
        }
        solver.setA(diagonal);
        solver.invert(diagonal);
        matrix.set(matrix.diagonal(matrix.coloring.rank[cell]), 1, diagonal.data, 0);
      }
    };
  }

  /** Eq. (78) with ω = 1: Δw_j = (∂Res_j/∂w_j)⁻¹ [r_j − Σ_k (∂Res_j/∂w_k) Δw_k]. */
  private Loop.Body relaxingRows() {
    float[] sum = new float[size];
    return (from, to) -> {
      for (int row = from; row < to; row++) {
        System.arraycopy(rightSide, size * row, sum, 0, size);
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
