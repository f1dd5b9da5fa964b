package ngqi.solver.internal.linear;

import static ngqi.gas.internal.Euler.SIZE;

import java.util.Arrays;
import ngqi.gas.internal.Euler;
import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Workers;
import ngqi.scheme.internal.FaceData;
import ngqi.scheme.internal.Kernels;
import org.ejml.data.DMatrix5x5;
import org.ejml.dense.fixed.CommonOps_DDF5;

/**
 * (V/Δτ ∂u/∂w + ∂Res₁/∂w) Δw = r, the linear system of a steady iteration, relaxed by block
 * multi-colour Gauss-Seidel. Res₁ is the first-order residual.
 *
 * <p>The unknowns are primitive, which spares a product for every block. The sweeps are those of
 * the conservative system, with Δu = (∂u/∂w) Δw. The matrix only steers the iteration and is stored
 * in single precision: the converged answer does not depend on it.
 */
public class BlockSystem {
  static final int BLOCK = SIZE * SIZE;

  /**
   * A row has four neighbours' blocks, then the inverse of its diagonal block, column by column.
   */
  static final int ROW = 5 * BLOCK;

  /** Vectors over cells hold this many numbers a cell, of which five count. */
  static final int STRIDE = 8;

  final FaceData data;
  final Mesh mesh;
  private final Coloring coloring;
  private final Workers workers;
  // Rows, and the vectors below, are in the colouring's order.
  final float[] matrix;
  final int[] neighbors;
  final float[] rightSide;
  final float[] unknowns;
  // For each side of each face, where the block that links its cell to the other one starts.
  final int[] blockOfSide;
  // Keeps single precision in range whatever the grid's units.
  final double scale;
  final Workspace[] workspaces;
  private final Workers.Chunk assemble = this::assemble;
  private final Workers.Chunk factor = this::factor;
  private final Workers.Chunk relax = this::relax;
  private double cfl;
  int colorStart;

  BlockSystem(FaceData data, Workers workers) {
    this.data = data;
    this.workers = workers;
    mesh = data.mesh;
    if (mesh.cellCount > (Integer.MAX_VALUE - 64) / ROW) {
      throw new IllegalArgumentException(
          "A steady run takes at most 17 million cells, not " + mesh.cellCount);
    }
    coloring = Coloring.of(mesh);
    matrix = new float[ROW * mesh.cellCount + STRIDE];
    neighbors = new int[4 * mesh.cellCount];
    rightSide = new float[STRIDE * mesh.cellCount];
    // A boundary side points to one more cell, whose unknowns stay zero.
    unknowns = new float[STRIDE * (mesh.cellCount + 1)];
    blockOfSide = new int[2 * mesh.faceCount];
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      int row = coloring.rank[cell];
      for (int corner = 0; corner < 4; corner++) {
        int other = mesh.across(cell, corner);
        neighbors[4 * row + corner] = other == cell ? mesh.cellCount : coloring.rank[other];
        blockOfSide[mesh.cellSides[4 * cell + corner]] = ROW * row + BLOCK * corner;
      }
    }
    scale = Math.pow(mesh.volumes[0], -2.0 / 3);
    workspaces = new Workspace[workers.count()];
    Arrays.setAll(workspaces, worker -> new Workspace(new FaceJacobian(data)));
  }

  /** Tuned if {@code kernels} are. */
  public static BlockSystem of(FaceData data, Workers workers, Kernels kernels) {
    return kernels.equals(Kernels.PLAIN)
        ? new BlockSystem(data, workers)
        : VectorBlockSystem.create(data, workers);
  }

  /** Builds the matrix at the face data's state, whose wave speeds must be up to date. */
  public void linearize(double newCfl) {
    cfl = newCfl;
    workers.run(mesh.faceCount, Kernels.FACE_CHUNK, assemble);
    workers.run(mesh.cellCount, Kernels.CELL_CHUNK, factor);
  }

  /** Sets a cell's five entries of r to {@code factor} times those from {@code values[first]}. */
  public void setRightSide(int cell, double[] values, int first, double factor) {
    int at = STRIDE * coloring.rank[cell];
    for (int k = 0; k < SIZE; k++) {
      rightSide[at + k] = (float) (scale * factor * values[first + k]);
    }
  }

  /** Sweeps from Δw = 0. */
  public void solve(int sweeps) {
    Arrays.fill(unknowns, 0);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int color = 0; color < Coloring.MOST; color++) {
        colorStart = coloring.starts[color];
        workers.run(coloring.starts[color + 1] - colorStart, Kernels.CELL_CHUNK, relax);
      }
    }
  }

  public void getChange(int cell, double[] change) {
    int at = STRIDE * coloring.rank[cell];
    for (int k = 0; k < SIZE; k++) {
      change[k] = unknowns[at + k];
    }
  }

  /**
   * A block holds minus the derivative of its row's residual by the neighbour. What leaves one cell
   * enters the other, so the same block is that neighbour's share of its own diagonal.
   */
  void assemble(int worker, int from, int to) {
    FaceJacobian jacobian = workspaces[worker].jacobian;
    for (int face = from; face < to; face++) {
      double area = scale * jacobian.evaluate(face);
      if (face < mesh.interiorFaceCount) {
        store(jacobian.columns, BLOCK, -area, blockOfSide[2 * face]);
        store(jacobian.columns, 0, area, blockOfSide[2 * face + 1]);
      } else {
        store(jacobian.columns, 0, area, blockOfSide[2 * face]);
      }
    }
  }

  private void store(double[] columns, int first, double factor, int block) {
    for (int i = 0; i < BLOCK; i++) {
      matrix[block + i] = (float) (factor * columns[first + i]);
    }
  }

  void factor(int worker, int from, int to) {
    Workspace space = workspaces[worker];
    for (int cell = from; cell < to; cell++) {
      Arrays.fill(space.diagonal, 0);
      for (int corner = 0; corner < 4; corner++) {
        int block = diagonalShare(cell, corner);
        for (int i = 0; i < BLOCK; i++) {
          space.diagonal[i] += matrix[block + i];
        }
      }
      addInertia(cell, space.diagonal);
      space.invertInto(matrix, inverseAt(cell));
    }
  }

  /** Where the block starts that one face adds to a cell's diagonal. */
  final int diagonalShare(int cell, int corner) {
    int side = mesh.cellSides[4 * cell + corner];
    return blockOfSide[side < 2 * mesh.interiorFaceCount ? side ^ 1 : side];
  }

  final int inverseAt(int cell) {
    return ROW * coloring.rank[cell] + 4 * BLOCK;
  }

  /** Adds the pseudo-time term, V/Δτ ∂u/∂w. */
  final void addInertia(int cell, float[] block) {
    double[] w = data.state.values;
    int at = SIZE * cell;
    double inertia = scale * data.waveRate(cell) / cfl;
    block[0] += (float) inertia;
    block[4] += (float) (inertia * Euler.kinetic(w, at));
    for (int k = 1; k <= 3; k++) {
      block[k] += (float) (inertia * w[at + k]);
      block[SIZE * k + k] += (float) (inertia * w[at]);
      block[SIZE * k + 4] += (float) (inertia * w[at] * w[at + k]);
    }
    block[BLOCK - 1] += (float) (inertia * Euler.ENERGY_PER_PRESSURE);
  }

  void relax(int worker, int from, int to) {
    float[] sum = workspaces[worker].sum;
    for (int row = colorStart + from; row < colorStart + to; row++) {
      System.arraycopy(rightSide, STRIDE * row, sum, 0, SIZE);
      for (int corner = 0; corner < 4; corner++) {
        addProduct(
            ROW * row + BLOCK * corner, unknowns, STRIDE * neighbors[4 * row + corner], sum, 0);
      }
      Arrays.fill(unknowns, STRIDE * row, STRIDE * row + SIZE, 0);
      addProduct(ROW * row + 4 * BLOCK, sum, 0, unknowns, STRIDE * row);
    }
  }

  private void addProduct(int block, float[] x, int xAt, float[] y, int yAt) {
    for (int i = 0; i < SIZE; i++) {
      float sum = y[yAt + i];
      for (int k = 0; k < SIZE; k++) {
        sum += matrix[block + SIZE * k + i] * x[xAt + k];
      }
      y[yAt + i] = sum;
    }
  }

  static final class Workspace {
    final FaceJacobian jacobian;
    final float[] diagonal = new float[4 * STRIDE];
    final double[] column = new double[SIZE];
    final float[] sum = new float[2 * STRIDE];
    final DMatrix5x5 block = new DMatrix5x5();

    Workspace(FaceJacobian jacobian) {
      this.jacobian = jacobian;
    }

    void invertInto(float[] matrix, int at) {
      for (int i = 0; i < BLOCK; i++) {
        block.unsafe_set(i / SIZE, i % SIZE, diagonal[i]);
      }
      CommonOps_DDF5.invert(block, block);
      for (int i = 0; i < BLOCK; i++) {
        matrix[at + i] = (float) block.unsafe_get(i / SIZE, i % SIZE);
      }
    }
  }
}
