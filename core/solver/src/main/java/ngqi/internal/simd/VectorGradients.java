package ngqi.internal.simd;

import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.simd.Lanes.EXACT;
import static ngqi.internal.simd.Lanes.MOST;
import static ngqi.internal.simd.Lanes.all;
import static ngqi.internal.simd.Lanes.load;

import jdk.incubator.vector.DoubleVector;
import ngqi.internal.algebra.SparseRows;
import ngqi.internal.method.Field;
import ngqi.internal.method.Fit;
import ngqi.internal.parallel.Loop;

/** The SIMD form of {@link Fit#gradients}, with the five variables in the lanes of a vector. */
final class VectorGradients implements Loop.Body {
  private final SparseRows rows;
  private final Field field;
  private final boolean backward;
  // A whole vector would spill into the next node's gradients, which another thread may own.
  private final double[] sums = Lanes.scratch(3);

  VectorGradients(SparseRows rows, Field field, boolean backward) {
    this.rows = rows;
    this.field = field;
    this.backward = backward;
  }

  @Override
  public void run(int from, int to) {
    int first = backward ? field.mesh.nodeCount - to : from;
    for (int node = first; node < first + to - from; node++) {
      for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
        sum(node, lane);
      }
      for (int v = 0; v < SIZE; v++) {
        field.gradients[3 * SIZE * node + v] = sums[v];
        field.gradients[3 * SIZE * node + SIZE + v] = sums[MOST + v];
        field.gradients[3 * SIZE * node + 2 * SIZE + v] = sums[2 * MOST + v];
      }
    }
  }

  private void sum(int node, int lane) {
    int[] cells = rows.columns(node);
    double[] c = rows.entries(node);
    double[] values = field.values;
    DoubleVector x = all(0);
    DoubleVector y = all(0);
    DoubleVector z = all(0);
    // Two sets of sums, because one would wait for each multiply-add in turn.
    DoubleVector nextX = all(0);
    DoubleVector nextY = all(0);
    DoubleVector nextZ = all(0);
    int end = rows.end(node);
    int k = rows.start(node);
    for (; k < end - 1; k += 2) {
      DoubleVector value = load(values, SIZE * cells[k] + lane);
      DoubleVector next = load(values, SIZE * cells[k + 1] + lane);
      x = value.fma(all(c[3 * k]), x);
      y = value.fma(all(c[3 * k + 1]), y);
      z = value.fma(all(c[3 * k + 2]), z);
      nextX = next.fma(all(c[3 * k + 3]), nextX);
      nextY = next.fma(all(c[3 * k + 4]), nextY);
      nextZ = next.fma(all(c[3 * k + 5]), nextZ);
    }
    // It counts once if the stencil is odd, else not at all.
    DoubleVector last = load(values, SIZE * cells[end - 1] + lane).mul(end - k);
    EXACT.cast(last.fma(all(c[3 * end - 3]), x.add(nextX))).intoArray(sums, lane);
    EXACT.cast(last.fma(all(c[3 * end - 2]), y.add(nextY))).intoArray(sums, MOST + lane);
    EXACT.cast(last.fma(all(c[3 * end - 1]), z.add(nextZ))).intoArray(sums, 2 * MOST + lane);
  }
}
