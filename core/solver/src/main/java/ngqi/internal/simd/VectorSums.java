package ngqi.internal.simd;

import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.simd.Lanes.EXACT;
import static ngqi.internal.simd.Lanes.all;
import static ngqi.internal.simd.Lanes.load;

import jdk.incubator.vector.DoubleVector;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Residual;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;

/** The SIMD form of {@link Residual}'s sum over a cell's faces. */
final class VectorSums implements Loop.Body {
  private final double[] result;
  private final double[] last = Lanes.scratch(1);
  private final Mesh mesh;
  private final double[] volumes;
  private final double[] fluxes;

  VectorSums(Workspace work) {
    result = work.outflow;
    mesh = work.mesh;
    volumes = work.volumes;
    fluxes = work.fluxes;
  }

  @Override
  public void run(int from, int to) {
    // As in VectorMassUpdate. One loop for both would not inline its body, and is slower.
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
    DoubleVector sum = all(0);
    for (int i = 0; i < 4; i++) {
      int side = mesh.cellSides[4 * cell + i];
      sum = load(fluxes, SIZE * (side >> 1) + lane).fma(all(Mesh.outward(side)), sum);
    }
    EXACT.cast(sum.mul(1 / volumes[cell])).intoArray(out, at + lane);
  }
}
