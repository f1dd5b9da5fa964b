package ngqi.grid.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import ngqi.internal.mesh.Mesh;

/** Cuts a triangle into four, or a tetrahedron into eight, at the midpoints of its edges. */
final class Subdivision {
  /** The midpoint of two nodes, the lower first. With the same node twice, it is that node. */
  record Point(int a, int b) {
    static Point between(int one, int other) {
      return new Point(Math.min(one, other), Math.max(one, other));
    }
  }

  private static final double THIN = 0.25;

  private Subdivision() {}

  static List<Point> edges(int[] corners) {
    List<Point> edges = new ArrayList<>();
    for (int i = 0; i < corners.length; i++) {
      for (int j = 0; j < i; j++) {
        edges.add(Point.between(corners[i], corners[j]));
      }
    }
    return edges;
  }

  /** A child at each corner, and then those in the middle. An edge has two children. */
  static List<List<Point>> children(Mesh mesh, int[] corners) {
    List<List<Point>> children = new ArrayList<>();
    for (int corner : corners) {
      List<Point> child = new ArrayList<>();
      for (int other : corners) {
        child.add(Point.between(corner, other));
      }
      children.add(child);
    }
    if (corners.length == 3) {
      children.add(edges(corners));
    } else if (corners.length == 4) {
      children.addAll(octahedron(mesh, corners));
    }
    return children;
  }

  /**
   * Cut round its shortest diagonal, so that cells keep their quality in repeated refinement. In a
   * thin layer, one that starts on the short edge would make slivers, which a curved wall folds.
   */
  private static List<List<Point>> octahedron(Mesh mesh, int[] c) {
    int[] n =
        Stream.of(c, new int[] {c[0], c[2], c[1], c[3]}, new int[] {c[0], c[3], c[1], c[2]})
            .min(
                Comparator.<int[], Boolean>comparing(order -> startsOnShortEdge(mesh, order))
                    .thenComparingDouble(order -> diagonal(mesh, order)))
            .orElseThrow();
    List<Point> ring =
        List.of(
            Point.between(n[0], n[2]),
            Point.between(n[0], n[3]),
            Point.between(n[1], n[3]),
            Point.between(n[1], n[2]));
    List<List<Point>> quarters = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      quarters.add(
          List.of(
              Point.between(n[0], n[1]),
              Point.between(n[2], n[3]),
              ring.get(i),
              ring.get((i + 1) % 4)));
    }
    return quarters;
  }

  private static boolean startsOnShortEdge(Mesh mesh, int[] n) {
    double others =
        Math.min(
            Math.min(length(mesh, n[0], n[2]), length(mesh, n[0], n[3])),
            Math.min(length(mesh, n[1], n[2]), length(mesh, n[1], n[3])));
    return Math.min(length(mesh, n[0], n[1]), length(mesh, n[2], n[3])) < THIN * others;
  }

  private static double length(Mesh mesh, int a, int b) {
    return mesh.node(a).minus(mesh.node(b)).length();
  }

  private static double diagonal(Mesh mesh, int[] n) {
    return mesh.node(n[0])
        .plus(mesh.node(n[1]))
        .minus(mesh.node(n[2]))
        .minus(mesh.node(n[3]))
        .length();
  }
}
