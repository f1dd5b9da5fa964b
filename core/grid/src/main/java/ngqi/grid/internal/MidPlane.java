package ngqi.grid.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/**
 * A grid's points and vectors as its user sees them. In 2D they lie in the middle plane of the
 * slab, so that its depth never shows. In 3D they are the grid's own. Every point that goes to a
 * user's lambda, rule or formula comes from here.
 */
public final class MidPlane {
  /** Three numbers for each cell, and for each node. Nothing may write to them. */
  public final double[] centroids;

  public final double[] nodes;

  private final int axis;
  private final double level;

  private MidPlane(Mesh mesh) {
    axis = mesh.slabAxis;
    level = axis < 0 ? 0 : middle(mesh);
    centroids = projected(mesh.centroids);
    nodes = projected(mesh.xyz);
  }

  public static MidPlane of(Mesh mesh) {
    return mesh.derived(MidPlane.class, MidPlane.class, () -> new MidPlane(mesh));
  }

  private static double middle(Mesh mesh) {
    var range =
        IntStream.range(0, mesh.nodeCount)
            .mapToDouble(node -> mesh.xyz[3 * node + mesh.slabAxis])
            .summaryStatistics();
    return (range.getMin() + range.getMax()) / 2;
  }

  public Vec3 point(Vec3 point) {
    return Slabs.with(point, axis, level);
  }

  /** Without its component across the plane. */
  public Vec3 vector(Vec3 vector) {
    return Slabs.with(vector, axis, 0);
  }

  /** Moves the point whose x, y and z start the array. */
  public void project(double[] point) {
    if (axis >= 0) {
      point[axis] = level;
    }
  }

  /** For points as x, y, z in turn. In 3D it is the same array. */
  public double[] projected(double[] points) {
    if (axis < 0) {
      return points;
    }
    double[] moved = new double[points.length];
    Arrays.setAll(moved, i -> i % 3 == axis ? level : points[i]);
    return moved;
  }
}
