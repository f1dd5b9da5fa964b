package ngqi.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ngqi.internal.algebra.Vectors;
import ngqi.math.Vec3;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Where a grid is joined to itself by translations. A 2D grid is a slab whose two flat sides are
 * joined so, and across which no distance counts.
 */
public final class Seams {
  public static final Seams NONE = new Seams(List.of(), new int[0], new int[0], -1);

  /** One for each join. */
  public final List<Vec3> shifts;

  /** Pairs of sides that touch, each as 4 × cell + the corner opposite. */
  public final int[] sides;

  final int slabAxis;
  // For each node, the lowest of those that are one with it. Empty if there is no seam.
  private final int[] masters;
  // Those shifts that are no sum of earlier ones, and the vectors that count them in an offset.
  private final List<Vec3> periods = new ArrayList<>();
  private Vec3[] counters = {};

  public Seams(List<Vec3> shifts, int[] sides, int[] masters, int slabAxis) {
    this.shifts = shifts;
    this.sides = sides;
    this.masters = masters;
    this.slabAxis = slabAxis;
    for (Vec3 shift : shifts) {
      if (shortest(shift).length() > 1e-4 * shift.length()) {
        periods.add(shift);
        counters = findCounters();
      }
    }
  }

  private Vec3[] findCounters() {
    int count = periods.size();
    DMatrixRMaj rows = new DMatrixRMaj(count, 3);
    Arrays.setAll(rows.data, i -> periods.get(i / 3).unit().get(i % 3));
    DMatrixRMaj products = CommonOps_DDRM.multTransB(rows, rows, null);
    if (!(CommonOps_DDRM.det(products) > 1e-6) || !CommonOps_DDRM.invert(products)) {
      throw new IllegalArgumentException(
          "The periods "
              + periods
              + " contradict each other: they are not independent directions.");
    }
    double[] dual = CommonOps_DDRM.mult(products, rows, null).data;
    Vec3[] found = new Vec3[count];
    Arrays.setAll(found, i -> Vectors.at(dual, 3 * i).times(1 / periods.get(i).length()));
    return found;
  }

  /** Vector i has the product 1 with {@link #period} i, and 0 with the others. */
  public Vec3[] counters() {
    return counters.clone();
  }

  public Vec3 period(int i) {
    return periods.get(i);
  }

  boolean isEmpty() {
    return sides.length == 0;
  }

  int master(int node) {
    return masters.length == 0 ? node : masters[node];
  }

  /** The offset less whole periods. */
  public Vec3 shortest(Vec3 offset) {
    Vec3 rest = offset;
    for (int i = 0; i < counters.length; i++) {
      rest = rest.minus(periods.get(i).times(Math.rint(counters[i].dot(offset))));
    }
    return rest;
  }
}
