package ngqi.internal.algebra;

import java.util.Arrays;

/**
 * A sparse matrix whose entries are three numbers each. Rows are stored in blocks, so that threads
 * can write them at once and no array is huge or has to be grown.
 */
public final class SparseRows {
  /** The rows of a block. */
  public static final int BLOCK = 32;

  private final int[] ends;
  private final int[][] columns;
  private final double[][] entries;

  public SparseRows(int rowCount) {
    ends = new int[rowCount];
    columns = new int[(rowCount + BLOCK - 1) / BLOCK][];
    entries = new double[columns.length][];
  }

  /** The row's columns are in this array, from {@link #start} to {@link #end}. */
  public int[] columns(int row) {
    return columns[row / BLOCK];
  }

  /** Three numbers for each of {@link #columns}. */
  public double[] entries(int row) {
    return entries[row / BLOCK];
  }

  public int start(int row) {
    return row % BLOCK == 0 ? 0 : ends[row - 1];
  }

  public int end(int row) {
    return ends[row];
  }

  public long entryCount() {
    return Arrays.stream(columns).mapToLong(block -> block.length).sum();
  }

  public Writer writer() {
    return new Writer();
  }

  /** For one thread, which must write whole blocks, row after row. */
  public final class Writer {
    private int[] blockColumns = new int[0];
    private double[] blockEntries = new double[0];

    public void write(int row, int[] rowColumns, double[] rowEntries, int count) {
      int start = start(row);
      int end = start + count;
      if (blockColumns.length < end) {
        blockColumns = Arrays.copyOf(blockColumns, 2 * end);
        blockEntries = Arrays.copyOf(blockEntries, 6 * end);
      }
      System.arraycopy(rowColumns, 0, blockColumns, start, count);
      System.arraycopy(rowEntries, 0, blockEntries, 3 * start, 3 * count);
      ends[row] = end;
      if (row % BLOCK == BLOCK - 1 || row == ends.length - 1) {
        columns[row / BLOCK] = Arrays.copyOf(blockColumns, end);
        entries[row / BLOCK] = Arrays.copyOf(blockEntries, 3 * end);
      }
    }
  }
}
