package ngqi.internal.simd;

import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.simd.Lanes.EXACT;
import static ngqi.internal.simd.Lanes.all;
import static ngqi.internal.simd.Lanes.load;

import jdk.incubator.vector.DoubleVector;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Field;
import ngqi.internal.method.MassMatrix;
import ngqi.internal.method.Quadrature;
import ngqi.internal.parallel.Loop;

/** The SIMD form of {@link MassMatrix}'s z = b − C z. */
final class VectorMassUpdate implements Loop.Body {
  private final double[] result;
  private final double[] last = Lanes.scratch(1);
  private final Mesh mesh;
  private final double[] origins;
  private final double[] g;
  private final double[] b;

  VectorMassUpdate(Field z, double[] origins, double[] b) {
    this.origins = origins;
    result = z.values;
    mesh = z.mesh;
    g = z.gradients;
    this.b = b;
  }

  @Override
  public void run(int from, int to) {
    // A whole vector spills into the next cell. That cell overwrites it, but the last has none.
    for (int cell = from; cell < to - 1; cell++) {
      for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
        write(cell, lane, result, SIZE * cell);
      }
    }
    for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
      write(to - 1, lane, last, 0);
    }
    System.arraycopy(last, 0, result, SIZE * (to - 1), SIZE);
  }

  private void write(int cell, int lane, double[] out, int at) {
    double[] xyz = mesh.xyz;
    double x = origins[3 * cell];
    double y = origins[3 * cell + 1];
    double z = origins[3 * cell + 2];
    DoubleVector sum = all(0);
    for (int i = 0; i < 4; i++) {
      int node = 3 * mesh.cellNodes[4 * cell + i];
      int first = SIZE * node + lane;
      DoubleVector rise = load(g, first).mul(all(xyz[node] - x));
      rise = load(g, first + SIZE).fma(all(xyz[node + 1] - y), rise);
      sum = sum.add(load(g, first + 2 * SIZE).fma(all(xyz[node + 2] - z), rise));
    }
    EXACT
        .cast(sum.fma(all(-Quadrature.CELL_WEIGHT), load(b, SIZE * cell + lane)))
        .intoArray(out, at + lane);
  }
}
