package ngqi.internal.simd;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.simd.FloatLanes.BATCH;
import static ngqi.internal.simd.FloatLanes.BLOCK;
import static ngqi.internal.simd.FloatLanes.EXACT;
import static ngqi.internal.simd.FloatLanes.SPECIES;

import jdk.incubator.vector.FloatVector;
import ngqi.internal.mesh.SparseBlocks;
import ngqi.internal.method.GaussSeidel;
import ngqi.internal.parallel.Loop;

/** The SIMD form of {@link GaussSeidel}'s sweep, with a block's column in the lanes. */
final class VectorSweep implements Loop.Body {
  private static final int STRIDE = 8;

  private final float[] entries;
  private final int[] starts;
  private final int[] neighbors;
  private final float[] rightSide;
  private final float[] unknowns;
  private final float[] sums = new float[STRIDE * BATCH];
  private final float[] last = new float[4 * STRIDE];

  VectorSweep(SparseBlocks matrix, float[] rightSide, float[] unknowns) {
    entries = matrix.entries;
    starts = matrix.rowStarts;
    neighbors = matrix.neighbors;
    this.rightSide = rightSide;
    this.unknowns = unknowns;
  }

  @Override
  public void run(int from, int to) {
    // Two short passes, so that no product waits for the store just before it.
    for (int first = from; first < to; first += BATCH) {
      int count = Math.min(BATCH, to - first);
      for (int i = 0; i < count; i++) {
        for (int lane = 0; lane < SIZE; lane += SPECIES.length()) {
          sumNeighbors(first + i, lane, STRIDE * i);
        }
      }
      for (int i = 0; i < count; i++) {
        // A whole vector spills into the next row. That row overwrites it, but the last has none.
        int row = first + i;
        boolean isLast = row == to - 1;
        for (int lane = 0; lane < SIZE; lane += SPECIES.length()) {
          applyInverse(row, lane, STRIDE * i, isLast ? last : unknowns, isLast ? 0 : SIZE * row);
        }
      }
    }
    System.arraycopy(last, 0, unknowns, SIZE * (to - 1), SIZE);
  }

  private void sumNeighbors(int row, int lane, int at) {
    float[] m = entries;
    float[] x = unknowns;
    FloatVector sum = fromArray(SPECIES, rightSide, SIZE * row + lane);
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      int block = BLOCK * (row + k) + lane;
      int other = SIZE * neighbors[k];
      FloatVector product = fromArray(SPECIES, m, block).mul(x[other]);
      product = fromArray(SPECIES, m, block + SIZE).fma(broadcast(SPECIES, x[other + 1]), product);
      product =
          fromArray(SPECIES, m, block + 2 * SIZE).fma(broadcast(SPECIES, x[other + 2]), product);
      product =
          fromArray(SPECIES, m, block + 3 * SIZE).fma(broadcast(SPECIES, x[other + 3]), product);
      sum =
          sum.add(
              fromArray(SPECIES, m, block + 4 * SIZE)
                  .fma(broadcast(SPECIES, x[other + 4]), product));
    }
    EXACT.cast(sum).intoArray(sums, at + lane);
  }

  private void applyInverse(int row, int lane, int at, float[] out, int outAt) {
    float[] m = entries;
    int block = BLOCK * (row + starts[row + 1]) + lane;
    FloatVector product = fromArray(SPECIES, m, block).mul(sums[at]);
    product = fromArray(SPECIES, m, block + SIZE).fma(broadcast(SPECIES, sums[at + 1]), product);
    product =
        fromArray(SPECIES, m, block + 2 * SIZE).fma(broadcast(SPECIES, sums[at + 2]), product);
    product =
        fromArray(SPECIES, m, block + 3 * SIZE).fma(broadcast(SPECIES, sums[at + 3]), product);
    EXACT
        .cast(
            fromArray(SPECIES, m, block + 4 * SIZE).fma(broadcast(SPECIES, sums[at + 4]), product))
        .intoArray(out, outAt + lane);
  }
}
