package ngqi.grid.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/**
 * The plane grid that a slab was extruded from. Each of its points stands for two nodes, and each
 * triangle for three tetrahedra.
 */
public final class Triangulation {
  /** For each point its node on the low side of the slab, and then that on the high side. */
  public final int[] nodes;

  /** Three points for each triangle, anticlockwise, and its three cells. */
  public final int[] triangles;

  public final int[] cells;

  private final Mesh mesh;

  private final int[] points;

  private Triangulation(Mesh mesh) {
    this.mesh = mesh;

    nodes = new int[mesh.nodeCount];
    points = new int[mesh.nodeCount];
    pairNodes();
    cells = cellsByTriangle();
    triangles =
        IntStream.range(0, cells.length / 3)
            .flatMap(i -> Arrays.stream(anticlockwise(pointsOf(cells[3 * i]))))
            .toArray();
  }

  /** The mesh is a slab. */
  public static Triangulation of(Mesh mesh) {
    return mesh.derived(Triangulation.class, Triangulation.class, () -> new Triangulation(mesh));
  }

  public int pointOf(int node) {
    return points[node];
  }

  /** By the edges that cross the slab, since two nodes of a thin wall lie at the same place. */
  private void pairNodes() {
    Arrays.fill(points, -1);
    int count = 0;
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      int[] edge = Slabs.edgeAcross(mesh.corners(cell), mesh.slabAxis);
      int low = mesh.cellNodes[4 * cell + edge[0]];
      int high = mesh.cellNodes[4 * cell + edge[1]];
      if (points[low] < 0) {
        points[low] = count;
        points[high] = count;
        nodes[2 * count] = low;
        nodes[2 * count++ + 1] = high;
      }
    }
  }

  private int[] cellsByTriangle() {
    Map<List<Integer>, List<Integer>> prisms = new LinkedHashMap<>();
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      List<Integer> triangle = Arrays.stream(pointsOf(cell)).sorted().boxed().toList();
      prisms.computeIfAbsent(triangle, key -> new ArrayList<>(3)).add(cell);
    }
    return prisms.values().stream().flatMap(List::stream).mapToInt(cell -> cell).toArray();
  }

  private int[] pointsOf(int cell) {
    return Arrays.stream(mesh.cellNodes, 4 * cell, 4 * cell + 4)
        .map(node -> points[node])
        .distinct()
        .toArray();
  }

  private int[] anticlockwise(int[] corners) {
    Vec3 origin = mesh.node(nodes[2 * corners[0]]);
    Vec3 first = mesh.node(nodes[2 * corners[1]]).minus(origin);
    Vec3 second = mesh.node(nodes[2 * corners[2]]).minus(origin);
    return first.cross(second).get(mesh.slabAxis) > 0
        ? corners
        : new int[] {corners[0], corners[2], corners[1]};
  }
}
