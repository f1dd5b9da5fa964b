package ngqi.grid.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/**
 * {@link SurfaceNormals} for a 2D grid, whose walls are curves. A node's normal is that of the
 * circle through it and its two neighbours. Straight stretches stay straight, and corners sharp.
 */
final class RimNormals {
  /** The two faces that stand on one edge of the 2D grid. Its ends are master nodes. */
  private record Segment(int from, int to, Vec3 normal, double length) {
    int other(int end) {
      return end == from ? to : from;
    }
  }

  private final Map<Integer, List<Segment>> atNode = new HashMap<>();

  private RimNormals() {}

  static Vec3[] atCorners(Mesh mesh, int[] faces) {
    RimNormals rim = new RimNormals();
    List<Segment> segments =
        Arrays.stream(faces).mapToObj(face -> rim.segment(mesh, face)).toList();
    Vec3[] normals = new Vec3[3 * faces.length];
    Arrays.setAll(
        normals,
        i ->
            rim.normalAt(
                segments.get(i / 3), mesh.master(mesh.faceNodes[3 * faces[i / 3] + i % 3])));
    return normals;
  }

  private Segment segment(Mesh mesh, int face) {
    int[] ends =
        Arrays.stream(mesh.faceNodes, 3 * face, 3 * face + 3).map(mesh::master).sorted().toArray();
    Vec3 normal = mesh.normal(face);
    for (Segment known : atNode.getOrDefault(ends[0], List.of())) {
      if (known.to == ends[2] && known.normal.dot(normal) > 0) {
        return known;
      }
    }
    Segment segment =
        new Segment(ends[0], ends[2], normal, 2 * mesh.normal(face, new double[3]) / mesh.depth());
    IntStream.of(ends[0], ends[2])
        .forEach(end -> atNode.computeIfAbsent(end, key -> new ArrayList<>()).add(segment));
    return segment;
  }

  private Vec3 normalAt(Segment segment, int end) {
    if (isStraight(segment)) {
      return segment.normal;
    }
    // Where the curve ends, it goes on as the circle through the last three nodes.
    return onCircle(segment, end)
        .or(
            () ->
                onCircle(segment, segment.other(end))
                    .map(far -> segment.normal.times(2 * far.dot(segment.normal)).minus(far)))
        .orElse(segment.normal);
  }

  private Optional<Vec3> onCircle(Segment segment, int end) {
    return next(segment, end)
        .filter(next -> !isStraight(next))
        .map(
            next ->
                segment.normal.times(next.length).plus(next.normal.times(segment.length)).unit());
  }

  private boolean isStraight(Segment segment) {
    return Stream.of(segment.from, segment.to)
        .flatMap(end -> next(segment, end).stream())
        .anyMatch(next -> next.normal.minus(segment.normal).length() < SmoothSurface.COPLANAR);
  }

  /** The segment beyond one end, unless there is a corner. */
  private Optional<Segment> next(Segment segment, int end) {
    return atNode.getOrDefault(end, List.of()).stream()
        .filter(
            other -> !other.equals(segment) && SmoothSurface.isSmooth(other.normal, segment.normal))
        .findFirst();
  }
}
