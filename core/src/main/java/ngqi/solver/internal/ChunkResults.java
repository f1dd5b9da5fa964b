package ngqi.solver.internal;

import java.util.Arrays;
import ngqi.scheme.internal.Kernels;

/** What each chunk of a loop over cells found, combined in an order that no thread can change. */
final class ChunkResults {
  private final double[][] values;
  private final int[] failedCells;

  ChunkResults(int cellCount, int kinds) {
    int chunks = (cellCount + Kernels.CELL_CHUNK - 1) / Kernels.CELL_CHUNK;
    values = new double[kinds][chunks];
    failedCells = new int[chunks];
    Arrays.fill(failedCells, -1);
  }

  void set(int firstCell, int kind, double value) {
    values[kind][firstCell / Kernels.CELL_CHUNK] = value;
  }

  /** -1 says that no cell of the chunk failed. */
  void setFailedCell(int firstCell, int cell) {
    failedCells[firstCell / Kernels.CELL_CHUNK] = cell;
  }

  double sum(int kind) {
    double sum = 0;
    for (double value : values[kind]) {
      sum += value;
    }
    return sum;
  }

  double max(int kind) {
    double max = Double.NEGATIVE_INFINITY;
    for (double value : values[kind]) {
      max = Math.max(max, value);
    }
    return max;
  }

  /** The first cell that failed, or -1. */
  int failedCell() {
    for (int cell : failedCells) {
      if (cell >= 0) {
        return cell;
      }
    }
    return -1;
  }
}
