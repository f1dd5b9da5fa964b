package ngqi.grid.internal;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import ngqi.internal.mesh.Barycentric;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/**
 * Finds the cell at a point, in a tree of boxes around the halves that {@link Renumbering} made. In
 * 2D only the place in the plane counts, and of a triangle's three cells the point goes to the one
 * that is thickest there.
 */
final class CellLocator {
  private static final int LEAF_CELLS = 8;
  // As a fraction of the cell's size, so that a point on the boundary counts as inside.
  private static final double SLACK = 1e-9;

  // Of the largest coordinate, for a point on a wall whose nodes were saved in single precision.
  private static final double ROUNDING = 3e-7;
  private static final double MOST_SLACK = 0.01;

  // Of a barycentric weight, so that rounding leaves no gap between the cells of one triangle.
  private static final double TIE = 1e-6;

  private final Mesh mesh;
  // Box b has the children 2b and 2b + 1, and six numbers: the lowest x, y, z and −x, −y, −z.
  private final double[] boxes;

  private CellLocator(Mesh mesh) {
    this.mesh = mesh;
    boxes = new double[6 * 4 * Integer.highestOneBit(mesh.cellCount / LEAF_CELLS + 1)];
    Arrays.fill(boxes, Double.POSITIVE_INFINITY);
    enclose(1, 0, mesh.cellCount);
  }

  static CellLocator of(Mesh mesh) {
    return mesh.derived(CellLocator.class, CellLocator.class, () -> new CellLocator(mesh));
  }

  /** The cell whose centroid is nearest. */
  int nearest(Vec3 point) {
    return nearest(1, 0, mesh.cellCount, point, 0);
  }

  double distance(int cell, Vec3 point) {
    return Slabs.with(mesh.centroid(cell).minus(point), mesh.slabAxis, 0).length();
  }

  private int nearest(int box, int from, int to, Vec3 point, int soFar) {
    int best = soFar;
    if (to - from <= LEAF_CELLS) {
      for (int cell = from; cell < to; cell++) {
        best = distance(cell, point) < distance(best, point) ? cell : best;
      }
      return best;
    }
    int[] ends = {from, (from + to) >>> 1, to};
    int nearer = gap(2 * box, point) <= gap(2 * box + 1, point) ? 0 : 1;
    for (int half : new int[] {nearer, 1 - nearer}) {
      if (gap(2 * box + half, point) < distance(best, point)) {
        best = nearest(2 * box + half, ends[half], ends[half + 1], point, best);
      }
    }
    return best;
  }

  /** How far a point lies outside a box, along the axis where that is most. */
  private double gap(int box, Vec3 point) {
    double most = 0;
    for (int k = 0; k < 6; k++) {
      double beyond = boxes[6 * box + k] + (k < 3 ? -1 : 1) * point.get(k % 3);
      most = k % 3 == mesh.slabAxis ? most : Math.max(most, beyond);
    }
    return most;
  }

  OptionalInt locate(Vec3 point) {
    int cell = search(1, 0, mesh.cellCount, point, 0);
    if (cell < 0) {
      double size =
          IntStream.range(0, 6)
              .filter(k -> k % 3 != mesh.slabAxis)
              .mapToDouble(k -> Math.abs(boxes[6 + k]))
              .max()
              .orElseThrow();
      cell = search(1, 0, mesh.cellCount, point, ROUNDING * size);
    }
    return cell < 0 ? OptionalInt.empty() : OptionalInt.of(cell);
  }

  private void enclose(int box, int from, int to) {
    if (to - from <= LEAF_CELLS) {
      for (int i = 4 * from; i < 4 * to; i++) {
        for (int k = 0; k < 6; k++) {
          double coordinate = mesh.xyz[3 * mesh.cellNodes[i] + k % 3];
          boxes[6 * box + k] = Math.min(boxes[6 * box + k], k < 3 ? coordinate : -coordinate);
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    enclose(2 * box, from, middle);
    enclose(2 * box + 1, middle, to);
    for (int k = 0; k < 6; k++) {
      boxes[6 * box + k] = Math.min(boxes[12 * box + k], boxes[12 * box + 6 + k]);
    }
  }

  private int search(int box, int from, int to, Vec3 point, double reach) {
    for (int axis = 0; axis < 3; axis++) {
      double low = boxes[6 * box + axis];
      double high = -boxes[6 * box + 3 + axis];
      double slack = SLACK * (high - low) + reach;
      if (axis != mesh.slabAxis
          && (point.get(axis) < low - slack || point.get(axis) > high + slack)) {
        return -1;
      }
    }
    if (to - from <= LEAF_CELLS) {
      for (int cell = from; cell < to; cell++) {
        if (holds(cell, point, reach)) {
          return cell;
        }
      }
      return -1;
    }
    int middle = (from + to) >>> 1;
    int cell = search(2 * box, from, middle, point, reach);
    return cell >= 0 ? cell : search(2 * box + 1, middle, to, point, reach);
  }

  private boolean holds(int cell, Vec3 point, double reach) {
    Vec3[] corners = mesh.slabAxis < 0 ? mesh.corners(cell) : triangle(cell);
    double[] weights = Barycentric.weights(corners, Slabs.with(point, mesh.slabAxis, 0));
    if (mesh.slabAxis >= 0 && Math.max(weights[1], weights[2]) > weights[0] + TIE) {
      return false;
    }
    for (int i = 0; i < corners.length; i++) {
      if (weights[i] < -SLACK
          && -weights[i]
              > Math.min(MOST_SLACK, reach * Barycentric.gradient(corners, i).length())) {
        return false;
      }
    }
    return true;
  }

  /** A slab's cell, projected. It is thickest at the first corner, where it has two nodes. */
  private Vec3[] triangle(int cell) {
    Vec3[] corners = mesh.corners(cell);
    int[] edge = Slabs.edgeAcross(corners, mesh.slabAxis);
    return IntStream.concat(
            IntStream.of(edge[0]), IntStream.range(0, 4).filter(i -> i != edge[0] && i != edge[1]))
        .mapToObj(i -> Slabs.with(corners[i], mesh.slabAxis, 0))
        .toArray(Vec3[]::new);
  }
}
