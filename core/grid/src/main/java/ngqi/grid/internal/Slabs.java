package ngqi.grid.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.math.Vec3;

/** The geometry of points and cells in a slab. An axis of -1 is none. */
public final class Slabs {
  private Slabs() {}

  /** The larger extent of some points along the two axes other than this one. */
  static double width(List<Vec3> points, int axis) {
    return IntStream.of((axis + 1) % 3, (axis + 2) % 3)
        .mapToObj(
            along -> points.stream().mapToDouble(point -> point.get(along)).summaryStatistics())
        .mapToDouble(range -> range.getMax() - range.getMin())
        .max()
        .orElseThrow();
  }

  /** Moves the corners of a slab's cell along the axis. */
  static void makeAsDeepAsWide(Vec3[] corners, int axis) {
    double width = width(List.of(corners), axis);
    double low = Stream.of(corners).mapToDouble(corner -> corner.get(axis)).min().orElseThrow();
    double high = Stream.of(corners).mapToDouble(corner -> corner.get(axis)).max().orElseThrow();
    Arrays.setAll(
        corners, i -> with(corners[i], axis, width * (corners[i].get(axis) - low) / (high - low)));
  }

  /** The low and the high corner of the one edge of a slab's cell that runs straight across. */
  static int[] edgeAcross(Vec3[] corners, int axis) {
    int[] edge = new int[2];
    double least = Double.POSITIVE_INFINITY;
    for (int low = 0; low < 4; low++) {
      for (int high = 0; high < 4; high++) {
        Vec3 way = corners[high].minus(corners[low]);
        double slope = with(way, axis, 0).length() / way.get(axis);
        if (way.get(axis) > 0 && slope < least) {
          least = slope;
          edge[0] = low;
          edge[1] = high;
        }
      }
    }
    return edge;
  }

  public static Vec3 with(Vec3 point, int axis, double value) {
    return new Vec3(
        axis == 0 ? value : point.x(),
        axis == 1 ? value : point.y(),
        axis == 2 ? value : point.z());
  }
}
