package ngqi.grid.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/**
 * How far the estimated surface lies from the midpoint of each boundary edge. Edges are numbered as
 * in {@link BoundaryEdges}.
 */
final class BoundaryCurves {
  /** Two surfaces that meet at under 30° do not fix the place of their common edge well. */
  private static final double LEAST_SINE = 0.5;

  private final NamedMesh grid;
  private final Mesh mesh;
  private final Vec3[] normals;

  BoundaryCurves(NamedMesh grid) {
    this.grid = grid;
    mesh = grid.mesh();
    normals = SurfaceNormals.atCorners(mesh, grid.faces(name -> true), 3);
  }

  /** The normal of the flat boundary that an edge lies within, and so may bend in. */
  Optional<Vec3> planeAround(int edge) {
    int face = edge / 3;
    int beyond = BoundaryEdges.partner(mesh, edge) / 3;
    return isFlat(face, mesh.normal(face))
            && isFlat(beyond, mesh.normal(face))
            && grid.groupsOf(face).equals(grid.groupsOf(beyond))
        ? Optional.of(mesh.normal(face))
        : Optional.empty();
  }

  /** To the surfaces on both of its sides. It is the same for the edge beyond. */
  Vec3 toSurface(int edge) {
    int other = BoundaryEdges.partner(mesh, edge);
    Vec3 n = middleNormal(edge);
    Vec3 m = middleNormal(other);
    double cosine = n.dot(m);
    if (n.cross(m).length() > LEAST_SINE) {
      return n.times(height(edge) - cosine * height(other))
          .plus(m.times(height(other) - cosine * height(edge)))
          .times(1 / (1 - cosine * cosine));
    }
    boolean besidePlane =
        isFlat(edge / 3, mesh.normal(edge / 3)) || isFlat(other / 3, mesh.normal(other / 3));
    return besidePlane ? Vec3.ZERO : Vec3.mean(n.times(height(edge)), m.times(height(other)));
  }

  private boolean isFlat(int face, Vec3 normal) {
    return IntStream.range(3 * face, 3 * face + 3)
        .allMatch(corner -> normalAt(corner).minus(normal).length() < SmoothSurface.COPLANAR);
  }

  private Vec3 normalAt(int corner) {
    return normals[corner - 3 * mesh.interiorFaceCount];
  }

  private Vec3 middleNormal(int edge) {
    return normalAt(edge).plus(normalAt(BoundaryEdges.next(edge))).unit();
  }

  /** That of the circular arc with the normals at the edge's ends. */
  private double height(int edge) {
    int next = BoundaryEdges.next(edge);
    Vec3 along = mesh.node(mesh.faceNodes[next]).minus(mesh.node(mesh.faceNodes[edge]));
    Vec3 turn = normalAt(next).minus(normalAt(edge));
    return turn.length() < SmoothSurface.COPLANAR
        ? 0
        : turn.dot(Slabs.with(along, mesh.slabAxis, 0))
            / (4 + 2 * normalAt(next).plus(normalAt(edge)).length());
  }
}
