package ngqi.grid.internal;

import java.util.Arrays;
import ngqi.internal.parallel.Workers;

/**
 * Orders cells by halving the grid along its longest side again and again, and nodes by their first
 * cell, so that what is close in space is close in memory however the grid is graded. The order
 * depends on positions alone, so a grid that is written and read again keeps its numbers.
 */
final class Renumbering {
  final double[] xyz;
  final int[] cellNodes;
  final int[] oldCell;

  /** For each given node its new index, or -1 if no cell uses it. */
  final int[] newNode;

  private final double[] centers;

  Renumbering(double[] givenXyz, int nodeCount, int[] givenCells, int cellCount) {
    centers = new double[3 * cellCount];
    for (int i = 0; i < 4 * cellCount; i++) {
      for (int axis = 0; axis < 3; axis++) {
        centers[3 * (i / 4) + axis] += givenXyz[3 * givenCells[i] + axis];
      }
    }
    oldCell = new int[cellCount];
    Arrays.setAll(oldCell, cell -> cell);
    halve(0, cellCount);
    newNode = new int[nodeCount];
    Arrays.fill(newNode, -1);
    cellNodes = new int[4 * cellCount];
    double[] kept = new double[3 * nodeCount];
    int used = 0;
    for (int i = 0; i < cellNodes.length; i++) {
      int node = givenCells[4 * oldCell[i / 4] + i % 4];
      if (newNode[node] < 0) {
        System.arraycopy(givenXyz, 3 * node, kept, 3 * used, 3);
        newNode[node] = used++;
      }
      cellNodes[i] = newNode[node];
    }
    xyz = Arrays.copyOf(kept, 3 * used);
  }

  private void halve(int from, int to) {
    if (to - from < 2) {
      return;
    }
    if (to - from > 4096) {
      Workers.checkStop();
    }
    int middle = (from + to) >>> 1;
    select(from, to - 1, middle, longestAxis(from, to));
    halve(from, middle);
    halve(middle, to);
  }

  private int longestAxis(int from, int to) {
    int longest = 0;
    double most = -1;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        low = Math.min(low, centers[3 * i + axis]);
        high = Math.max(high, centers[3 * i + axis]);
      }
      if (high - low > most) {
        most = high - low;
        longest = axis;
      }
    }
    return longest;
  }

  /** Quickselect: afterwards no cell before {@code rank} lies beyond one after it. */
  private void select(int first, int last, int rank, int axis) {
    double[] pivot = new double[3];
    int low = first;
    int high = last;
    while (low < high) {
      // A scrambled position, because lattices defeat the middle one.
      int pick = low + (int) ((low * 0x9E3779B1L + high * 0x85EBCA6BL) % (high - low + 1));
      System.arraycopy(centers, 3 * pick, pivot, 0, 3);
      int i = low;
      int j = high;
      while (i <= j) {
        while (compare(i, pivot, axis) < 0) {
          i++;
        }
        while (compare(j, pivot, axis) > 0) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      if (j < rank) {
        low = i;
      }
      if (rank < i) {
        high = j;
      }
    }
  }

  private int compare(int cell, double[] pivot, int axis) {
    int order = Double.compare(centers[3 * cell + axis], pivot[axis]);
    for (int other = 0; order == 0 && other < 3; other++) {
      order = Double.compare(centers[3 * cell + other], pivot[other]);
    }
    return order;
  }

  private void swap(int i, int j) {
    int cell = oldCell[i];
    oldCell[i] = oldCell[j];
    oldCell[j] = cell;
    for (int axis = 0; axis < 3; axis++) {
      double center = centers[3 * i + axis];
      centers[3 * i + axis] = centers[3 * j + axis];
      centers[3 * j + axis] = center;
    }
  }
}
