package ngqi.internal.mesh;

/**
 * The storage of a matrix that links each cell to itself and its four neighbours, by square blocks
 * in single precision. A row has the neighbours' blocks and then the diagonal one, each column by
 * column. Rows are in the order of the {@link Coloring}. After them comes a row of zeros, which is
 * the neighbour across every boundary face.
 */
public final class BlockMatrix {
  public final Coloring coloring;
  public final float[] entries;

  /** Four rows for each row. */
  public final int[] neighbors;

  /** For each side of each face, where the block starts that links its cell to the other one. */
  public final int[] blockOfSide;

  /** The rows and columns of a block. */
  public final int size;

  private final Mesh mesh;

  private final int blockLength;

  public BlockMatrix(Mesh mesh, int size) {
    this.mesh = mesh;
    this.size = size;
    blockLength = size * size;
    int most = Integer.MAX_VALUE / (5 * blockLength) - 2;
    if (mesh.cellCount > most) {
      throw new IllegalArgumentException(
          "A steady run takes at most "
              + most / 1_000_000
              + " million cells, not "
              + mesh.cellCount);
    }
    coloring = Coloring.of(mesh);
    entries = new float[5 * blockLength * (mesh.cellCount + 1)];
    neighbors = new int[4 * mesh.cellCount];
    blockOfSide = new int[2 * mesh.faceCount];
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      int row = coloring.rank[cell];
      for (int corner = 0; corner < 4; corner++) {
        int other = mesh.across(cell, corner);
        neighbors[4 * row + corner] = other == cell ? mesh.cellCount : coloring.rank[other];
        blockOfSide[mesh.cellSides[4 * cell + corner]] = link(row, corner);
      }
    }
  }

  public int rowCount() {
    return mesh.cellCount;
  }

  public float[] newVector() {
    return new float[size * (mesh.cellCount + 1)];
  }

  /** Where the block starts that links a row to one of its four neighbours. */
  public int link(int row, int corner) {
    return blockLength * (5 * row + corner);
  }

  public int diagonal(int row) {
    return link(row, 4);
  }

  /** The block on the other side of a face. A boundary face has only the one. */
  public int opposite(int side) {
    return blockOfSide[side < 2 * mesh.interiorFaceCount ? side ^ 1 : side];
  }

  /** Sets a block to {@code factor} times the numbers from {@code values[first]}. */
  public void set(int block, double factor, double[] values, int first) {
    for (int i = 0; i < blockLength; i++) {
      entries[block + i] = (float) (factor * values[first + i]);
    }
  }

  /** Like {@link #set}, on top of what the block holds. */
  public void add(int block, double factor, double[] values, int first) {
    for (int i = 0; i < blockLength; i++) {
      entries[block + i] += (float) (factor * values[first + i]);
    }
  }

  public void addTo(double[] sum, int block) {
    for (int i = 0; i < blockLength; i++) {
      sum[i] += entries[block + i];
    }
  }

  /** y += block × x. */
  public void addProduct(int block, float[] x, int xAt, float[] y, int yAt) {
    for (int i = 0; i < size; i++) {
      float sum = y[yAt + i];
      for (int k = 0; k < size; k++) {
        sum += entries[block + size * k + i] * x[xAt + k];
      }
      y[yAt + i] = sum;
    }
  }
}
