package ngqi.internal.simd;

import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.simd.FloatLanes.BATCH;
import static ngqi.internal.simd.FloatLanes.BLOCK;
import static ngqi.internal.simd.RoeJacobianLanes.AVERAGE;
import static ngqi.internal.simd.RoeJacobianLanes.COLUMNS;
import static ngqi.internal.simd.RoeJacobianLanes.LEFT;
import static ngqi.internal.simd.RoeJacobianLanes.RIGHT;

import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.BlockSystem;
import ngqi.internal.method.Linearization;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;
import ngqi.internal.shocks.LimiterState;
import org.jspecify.annotations.Nullable;

/** The SIMD form of {@link Linearization}'s loop over faces, for Roe's flux on interior ones. */
final class VectorJacobians implements Loop.Body {
  private final Euler euler;
  private final Mesh mesh;
  private final double[] values;
  private final BlockSystem system;
  private final float entropyFix;
  private final @Nullable LimiterState limits;
  private final Loop.Body plain;
  private final float[] table = new float[RoeJacobianLanes.LENGTH];
  // The table's first rows in double precision, in which the flux finds Roe's average too.
  private final double[] states = new double[AVERAGE + VectorRoeAverage.ROWS * BATCH];
  private final double[] normal = Lanes.scratch(1);

  VectorJacobians(
      Workspace work,
      BlockSystem system,
      double entropyFix,
      @Nullable LimiterState limits,
      Loop.Body plain) {
    euler = EulerLaw.of(work);
    mesh = work.mesh;
    values = work.w.values;
    this.system = system;
    this.entropyFix = (float) entropyFix;
    this.limits = limits;
    this.plain = plain;
  }

  @Override
  public void run(int from, int to) {
    float[] entries = system.matrix.entries;
    int[] blocks = system.matrix.blockOfSide;
    int end = Math.max(from, Math.min(to, mesh.interiorFaceCount));
    for (int first = from; first < end; first += BATCH) {
      int count = Math.min(BATCH, end - first);
      loadFaces(first, count);
      VectorRoeAverage.write(states, BATCH, AVERAGE, count, euler);
      narrow(states, table);
      RoeJacobianLanes.write(table, count, entropyFix, (float) euler.enthalpyPerPressure);
      for (int i = 0; i < count; i++) {
        FloatLanes.toBlock(table, COLUMNS + i, entries, blocks[2 * (first + i) + 1]);
        FloatLanes.toBlock(table, COLUMNS + BLOCK * BATCH + i, entries, blocks[2 * (first + i)]);
      }
    }
    for (int face = from; face < end && limits != null; face++) {
      if (limits.needsSafeFlux(face) || limits.hllWeight(face) > 0) {
        plain.run(face, face + 1);
      }
    }
    plain.run(end, to);
  }

  private void loadFaces(int first, int count) {
    for (int i = 0; i < count; i++) {
      int left = SIZE * mesh.faceCells[2 * (first + i)];
      int right = SIZE * mesh.faceCells[2 * (first + i) + 1];
      for (int v = 0; v < SIZE; v++) {
        states[LEFT + BATCH * v + i] = values[left + v];
        states[RIGHT + BATCH * v + i] = values[right + v];
      }
      table[RoeJacobianLanes.AREA + i] = (float) (system.scale * mesh.normal(first + i, normal));
      for (int axis = 0; axis < 3; axis++) {
        table[RoeJacobianLanes.NORMAL + BATCH * axis + i] = (float) normal[axis];
      }
    }
  }

  private static void narrow(double[] from, float[] to) {
    for (int i = 0; i < from.length; i++) {
      to[i] = (float) from[i];
    }
  }
}
