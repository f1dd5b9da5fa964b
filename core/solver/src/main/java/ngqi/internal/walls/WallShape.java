package ngqi.internal.walls;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.grid.internal.BoundaryEdges;
import ngqi.grid.internal.SmoothSurface;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * How far the true wall lies from each edge of its flat faces, found from the nodal normals alone.
 * Edges are numbered as in {@link BoundaryEdges}.
 */
final class WallShape {
  /** The fraction of its own volume that a cell may gain or lose by its slivers. */
  private static final double MOST_VOLUME = 0.5;

  private final Mesh mesh;
  private final int firstEdge;

  /** d, from an edge's midpoint to the true wall. Null on a face that is flat. */
  private final @Nullable Vec3[] bulges;

  private final int[] partners;
  private final BitSet flattened = new BitSet();

  /** {@code normals} holds the true unit normals at the corners of some boundary faces. */
  WallShape(Mesh mesh, Map<Integer, Vec3[]> normals) {
    this.mesh = mesh;
    firstEdge = 3 * mesh.interiorFaceCount;
    bulges = new Vec3[3 * mesh.faceCount - firstEdge];
    partners = new int[bulges.length];
    normals.forEach(this::findBulges);
    int[] edges =
        IntStream.range(firstEdge, 3 * mesh.faceCount).filter(edge -> isCurved(edge / 3)).toArray();
    for (int edge : edges) {
      Workers.checkStop();
      partners[edge - firstEdge] = BoundaryEdges.partner(mesh, edge);
      // The two sides may have different normals, as across a seam or between two names.
      if (partner(edge) < edge && isShared(edge)) {
        bulges[edge - firstEdge] = Vec3.mean(bulge(edge), bulge(partner(edge)));
        bulges[partner(edge) - firstEdge] = bulge(edge);
      }
    }
    flattenInThinCells(edges);
  }

  private void findBulges(int face, Vec3[] given) {
    Vec3 flat = mesh.normal(face);
    // At a sharp edge a function can give only one side's normal, or neither's.
    Vec3[] normals =
        Stream.of(given).map(n -> SmoothSurface.isSmooth(n, flat) ? n : flat).toArray(Vec3[]::new);
    if (Stream.of(normals).allMatch(normal -> SealedWalls.isFlat(normal, flat))) {
      return;
    }
    for (int i = 0; i < 3; i++) {
      Vec3 a = normals[i];
      Vec3 b = normals[(i + 1) % 3];
      bulges[3 * face + i - firstEdge] =
          a.plus(b).unit().times(b.minus(a).dot(along(3 * face + i)) / 8);
    }
  }

  /**
   * A sliver that is much too large fades away: a part of it would gain nothing, and be unstable.
   */
  private void flattenInThinCells(int[] edges) {
    Map<Integer, Double> asked = new HashMap<>();
    Arrays.stream(edges)
        .map(edge -> edge / 3)
        .distinct()
        .forEach(face -> asked.merge(cell(3 * face), fraction(face), Double::sum));
    for (int edge : edges) {
      double own = asked.getOrDefault(cell(edge), 0.0);
      double most =
          isShared(edge) ? Math.max(own, asked.getOrDefault(cell(partner(edge)), 0.0)) : own;
      if (most > MOST_VOLUME) {
        bulges[edge - firstEdge] = bulge(edge).times(Math.pow(MOST_VOLUME / most, 2));
      }
      flattened.set(edge / 3, own > MOST_VOLUME);
    }
  }

  boolean isCurved(int face) {
    return bulges[3 * face - firstEdge] != null;
  }

  /** The faces whose cells are too thin for a whole sliver. */
  int[] flattenedFaces() {
    return flattened.stream().toArray();
  }

  int partner(int edge) {
    return partners[edge - firstEdge];
  }

  /** Whether the curved wall goes on smoothly beyond an edge, so that both faces have one lune. */
  boolean isShared(int edge) {
    int beyond = partner(edge) / 3;
    return isCurved(beyond) && SmoothSurface.isSmooth(mesh.normal(edge / 3), mesh.normal(beyond));
  }

  int cell(int edge) {
    return mesh.faceCells[2 * (edge / 3)];
  }

  /** An edge's part of the sliver's volume: (A/3) d · n. */
  double volume(int edge) {
    double[] area = new double[3];
    mesh.areaVector(edge / 3, area, 0, 1);
    return bulge(edge).dot(Vectors.at(area, 0)) / 3;
  }

  /** The area vector of the lune between an edge and the true wall: S = ⅔ (x_b − x_a) × d. */
  Vec3 lune(int edge) {
    return along(edge).cross(bulge(edge)).times(2.0 / 3);
  }

  /**
   * The fraction of its cell's volume that a face's sliver adds or takes, with no edges cancelling.
   */
  double fraction(int face) {
    return IntStream.range(3 * face, 3 * face + 3).mapToDouble(edge -> Math.abs(volume(edge))).sum()
        / mesh.volumes[cell(3 * face)];
  }

  private Vec3 bulge(int edge) {
    return Objects.requireNonNull(bulges[edge - firstEdge]);
  }

  private Vec3 along(int edge) {
    return mesh.node(mesh.faceNodes[BoundaryEdges.next(edge)])
        .minus(mesh.node(mesh.faceNodes[edge]));
  }
}
