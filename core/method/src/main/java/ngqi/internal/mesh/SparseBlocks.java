package ngqi.internal.mesh;

/**
 * The storage of a sparse matrix of square blocks, in single precision. A row has its neighbours'
 * blocks and then the diagonal one, each column by column. Rows come colour by colour, and no two
 * of one colour are neighbours. After them comes a row of zeros.
 */
public class SparseBlocks {
  /** The rows and columns of a block. */
  public final int size;

  /** Row i has the neighbours from {@code neighbors[rowStarts[i]]} to the next row's start. */
  public final int[] rowStarts;

  public final int[] neighbors;
  public final int[] colorStarts;
  public final float[] entries;
  private final int blockLength;

  public SparseBlocks(int size, int[] rowStarts, int[] neighbors, int[] colorStarts) {
    this.size = size;
    this.rowStarts = rowStarts;
    this.neighbors = neighbors;
    this.colorStarts = colorStarts;
    blockLength = size * size;
    entries = new float[Math.multiplyExact(blockLength, neighbors.length + rowStarts.length + 4)];
  }

  public final int rowCount() {
    return rowStarts.length - 1;
  }

  public final float[] newVector() {
    return new float[size * (rowCount() + 2)];
  }

  /** Where the block starts that links a row to {@code neighbors[index]}. */
  public final int link(int row, int index) {
    return blockLength * (row + index);
  }

  public final int diagonal(int row) {
    return link(row, rowStarts[row + 1]);
  }

  /** Sets a block to {@code factor} times the numbers from {@code values[first]}. */
  public final void set(int block, double factor, double[] values, int first) {
    for (int i = 0; i < blockLength; i++) {
      entries[block + i] = (float) (factor * values[first + i]);
    }
  }

  /** Like {@link #set}, on top of what the block holds. */
  public final void add(int block, double factor, double[] values, int first) {
    for (int i = 0; i < blockLength; i++) {
      entries[block + i] += (float) (factor * values[first + i]);
    }
  }

  public final void addTo(double[] sum, int block) {
    for (int i = 0; i < blockLength; i++) {
      sum[i] += entries[block + i];
    }
  }

  /** y += block × x. */
  public final void addProduct(int block, float[] x, int xAt, float[] y, int yAt) {
    if (size == 5) {
      // A constant lets the compiler unroll the loops for a gas.
      addProduct(5, block, x, xAt, y, yAt);
    } else {
      addProduct(size, block, x, xAt, y, yAt);
    }
  }

  private void addProduct(int width, int block, float[] x, int xAt, float[] y, int yAt) {
    for (int i = 0; i < width; i++) {
      float sum = y[yAt + i];
      for (int k = 0; k < width; k++) {
        sum += entries[block + width * k + i] * x[xAt + k];
      }
      y[yAt + i] = sum;
    }
  }
}
