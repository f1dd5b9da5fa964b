package ngqi.grid.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ngqi.math.Vec3;

/**
 * Cuts pyramids, prisms and hexahedra into tetrahedra. A quadrilateral is cut from its lowest
 * corner, so the cells on its two sides agree, and so do two sides of a periodic grid. A cell is
 * then a cone from its own lowest corner over its other faces.
 */
public final class Cutter {
  // The faces, all running the same way round, in the order of corners that Gmsh and VTK share.
  private static final int[][] PYRAMID = {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}};
  private static final int[][] PRISM = {
    {0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}
  };
  private static final int[][] HEXAHEDRON = {
    {0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
  };

  private final GridBuilder builder;

  public Cutter(GridBuilder builder) {
    this.builder = builder;
  }

  /**
   * Five, six or eight corners, which may repeat in a collapsed cell. False if it is too warped.
   */
  public boolean addCell(long label, int... corners) {
    List<int[]> skin = new ArrayList<>();
    for (int[] face : corners.length == 5 ? PYRAMID : corners.length == 6 ? PRISM : HEXAHEDRON) {
      skin.addAll(triangles(Arrays.stream(face).map(corner -> corners[corner]).toArray()));
    }
    int apex = corners[lowest(corners)];
    List<int[]> bases =
        skin.stream()
            .filter(base -> base[0] != apex && base[1] != apex && base[2] != apex)
            .toList();
    if (!isSound(builder.node(apex), bases)) {
      // A cell that is far from convex may still be seen whole from its middle.
      Vec3 middle = Vec3.mean(Arrays.stream(corners).mapToObj(builder::node).toArray(Vec3[]::new));
      return isSound(middle, skin)
          && addCone(label, builder.addNode(middle.x(), middle.y(), middle.z()), skin);
    }
    return addCone(label, apex, bases);
  }

  /** Three or four corners. */
  public void addFace(String name, int... corners) {
    triangles(corners)
        .forEach(triangle -> builder.addTriangle(triangle[0], triangle[1], triangle[2], name));
  }

  private boolean addCone(long label, int apex, List<int[]> bases) {
    bases.forEach(base -> builder.addTetrahedron(label, apex, base[0], base[1], base[2]));
    return true;
  }

  /** Whether every tetrahedron has a volume, and all of one sign. */
  private boolean isSound(Vec3 apex, List<int[]> bases) {
    double[] volumes = new double[bases.size()];
    Arrays.setAll(
        volumes,
        i ->
            edge(apex, bases.get(i)[0])
                .cross(edge(apex, bases.get(i)[1]))
                .dot(edge(apex, bases.get(i)[2])));
    double whole = Arrays.stream(volumes).sum();
    return whole != 0 && Arrays.stream(volumes).allMatch(volume -> volume / whole > 1e-3);
  }

  private Vec3 edge(Vec3 from, int node) {
    return builder.node(node).minus(from);
  }

  private List<int[]> triangles(int[] corners) {
    int[] face = Arrays.stream(corners).distinct().toArray();
    int first = face.length == 4 ? lowest(face) : 0;
    List<int[]> triangles = new ArrayList<>();
    for (int i = 1; i + 1 < face.length; i++) {
      triangles.add(
          new int[] {
            face[first], face[(first + i) % face.length], face[(first + i + 1) % face.length]
          });
    }
    return triangles;
  }

  private int lowest(int[] nodes) {
    int lowest = 0;
    for (int i = 1; i < nodes.length; i++) {
      lowest =
          Joiner.height(builder.node(nodes[i])) < Joiner.height(builder.node(nodes[lowest]))
              ? i
              : lowest;
    }
    return lowest;
  }
}
