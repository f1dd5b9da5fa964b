package ngqi.grid.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import ngqi.math.Vec3;

/**
 * Makes a slab of a 2D grid: each triangle becomes a prism, and that three tetrahedra. The slab is
 * as deep as the grid is wide, so that its depth neither shortens the time step nor depends on
 * units.
 */
public final class Extrusion {
  private final GridBuilder builder;
  private final Cutter cutter;
  private final int count;

  /**
   * The builder holds the plane's nodes, which move to {@code low} along the axis, and are copied
   * to {@code high}.
   */
  public Extrusion(GridBuilder builder, int axis, double low, double high) {
    this.builder = builder;
    cutter = new Cutter(builder);
    count = builder.nodeCount();
    copyNodes(builder, axis, low, high);
    builder.joinAcross(Slabs.with(Vec3.ZERO, axis, high - low), axis);
  }

  /** The copy of node i is i plus the count before. */
  public static void copyNodes(GridBuilder builder, int axis, double low, double high) {
    int count = builder.nodeCount();
    for (int node = 0; node < count; node++) {
      builder.moveNode(node, Slabs.with(builder.node(node), axis, low));
      Vec3 copy = Slabs.with(builder.node(node), axis, high);
      builder.addNode(copy.x(), copy.y(), copy.z());
    }
  }

  /** About z = 0. */
  public static Extrusion alongZ(GridBuilder builder) {
    double depth =
        Slabs.width(IntStream.range(0, builder.nodeCount()).mapToObj(builder::node).toList(), 2);
    return new Extrusion(builder, 2, -depth / 2, depth / 2);
  }

  /** Three or four corners. False if it has no area, or crosses itself. */
  public boolean addCell(long label, int... corners) {
    int[] n = Arrays.stream(corners).distinct().toArray();
    if (n.length < 4) {
      return n.length == 3
          && cutter.addCell(label, n[0], n[1], n[2], n[0] + count, n[1] + count, n[2] + count);
    }
    int from = evenness(n, 1) > evenness(n, 0) * (1 + 1e-6) ? 1 : 0;
    return evenness(n, from) > 0
        && addCell(label, n[from], n[from + 1], n[from + 2])
        && addCell(label, n[from + 2], n[(from + 3) % 4], n[from]);
  }

  /** Positive if the diagonal from a corner lies inside. It is larger for better triangles. */
  private double evenness(int[] quad, int from) {
    Vec3 start = builder.node(quad[from]);
    Vec3 diagonal = builder.node(quad[from + 2]).minus(start);
    Vec3 left = builder.node(quad[from + 1]).minus(start).cross(diagonal);
    Vec3 right = diagonal.cross(builder.node(quad[(from + 3) % 4]).minus(start));
    return left.dot(right) / diagonal.dot(diagonal);
  }

  public void addEdge(String name, int from, int to) {
    cutter.addFace(name, from, to, to + count, from + count);
  }
}
