package ngqi.scheme.internal.vector;

import static ngqi.gas.internal.Euler.SIZE;
import static ngqi.scheme.internal.Field.PADDED;
import static ngqi.scheme.internal.vector.Lanes.EXACT;
import static ngqi.scheme.internal.vector.Lanes.all;
import static ngqi.scheme.internal.vector.Lanes.load;

import jdk.incubator.vector.DoubleVector;
import ngqi.gas.internal.Roe;
import ngqi.grid.internal.Mesh;
import ngqi.scheme.internal.FaceData;
import ngqi.scheme.internal.FaceLoop;
import ngqi.scheme.internal.Field;
import ngqi.scheme.internal.Fit;
import ngqi.scheme.internal.Kernels;
import ngqi.scheme.internal.Quadrature;

/** The gradient pass and the mass correction, with the five variables in the lanes of a vector. */
final class VectorKernels extends Kernels {
  private VectorKernels() {}

  static Kernels create() {
    return new VectorKernels();
  }

  @Override
  public FaceLoop faces(FaceData data) {
    return data.flux instanceof Roe roe ? new VectorFaces(data, roe) : super.faces(data);
  }

  @Override
  public void gradients(Fit fit, Field field, int from, int to) {
    for (int node = from; node < to; node++) {
      Fit.Block block = fit.block(node);
      for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
        gradient(block, field, node, lane);
      }
    }
  }

  private static void gradient(Fit.Block block, Field field, int node, int lane) {
    int[] cells = block.cells;
    double[] c = block.coefficients;
    double[] values = field.values;
    DoubleVector x = all(0);
    DoubleVector y = all(0);
    DoubleVector z = all(0);
    // Two sets of sums, because one would wait for each multiply-add in turn.
    DoubleVector nextX = all(0);
    DoubleVector nextY = all(0);
    DoubleVector nextZ = all(0);
    int end = block.to(node);
    int k = block.from(node);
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
    int at = 3 * PADDED * node + lane;
    EXACT.cast(last.fma(all(c[3 * end - 3]), x.add(nextX))).intoArray(field.gradients, at);
    EXACT.cast(last.fma(all(c[3 * end - 2]), y.add(nextY))).intoArray(field.gradients, at + PADDED);
    EXACT
        .cast(last.fma(all(c[3 * end - 1]), z.add(nextZ)))
        .intoArray(field.gradients, at + 2 * PADDED);
  }

  @Override
  public void subtractCorrections(
      Mesh mesh, Field z, double[] b, double[] scratch, int from, int to) {
    // A full vector spills into the next cell. That cell overwrites it, but the last has none.
    for (int cell = from; cell < to; cell++) {
      boolean last = cell == to - 1;
      for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
        corrected(
            mesh, z.gradients, b, cell, lane, last ? scratch : z.values, last ? 0 : SIZE * cell);
      }
    }
    System.arraycopy(scratch, 0, z.values, SIZE * (to - 1), SIZE);
  }

  private static void corrected(
      Mesh mesh, double[] g, double[] b, int cell, int lane, double[] out, int at) {
    double[] xyz = mesh.xyz;
    double x = mesh.centroids[3 * cell];
    double y = mesh.centroids[3 * cell + 1];
    double z = mesh.centroids[3 * cell + 2];
    DoubleVector sum = all(0);
    for (int i = 0; i < 4; i++) {
      int node = 3 * mesh.cellNodes[4 * cell + i];
      int first = PADDED * node + lane;
      DoubleVector rise = load(g, first).mul(all(xyz[node] - x));
      rise = load(g, first + PADDED).fma(all(xyz[node + 1] - y), rise);
      sum = sum.add(load(g, first + 2 * PADDED).fma(all(xyz[node + 2] - z), rise));
    }
    EXACT
        .cast(sum.fma(all(-Quadrature.CELL_WEIGHT), load(b, SIZE * cell + lane)))
        .intoArray(out, at + lane);
  }
}
