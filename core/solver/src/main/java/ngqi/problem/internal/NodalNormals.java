package ngqi.problem.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.grid.internal.BoundaryEdges;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.checks.Require;
import ngqi.math.Vec3;

/** Normals that a function gives at the nodes. {@code callsLambda} says whether it is a user's. */
public record NodalNormals(UnaryOperator<Vec3> normalAt, boolean callsLambda)
    implements WallNormals {
  @Override
  public Vec3[] forMirror(Grid grid, int[] faces) {
    MidPlane plane = MidPlane.of(GridView.meshOf(grid));
    return Arrays.stream(faces)
        .mapToObj(grid::face)
        .flatMap(
            face ->
                Arrays.stream(face.vertices()).map(node -> outward(face, plane.point(node), plane)))
        .toArray(Vec3[]::new);
  }

  /**
   * On a smooth surface an edge is all but perpendicular to the mean of the normals at its ends.
   * Normals that lean along the edges by more than they turn stand for a shape that the grid does
   * not have, as in thin-aerofoil theory, and only the mirror can impose that.
   */
  @Override
  public Optional<Vec3[]> forCurvedCells(Grid grid, int[] faces) {
    Vec3[] normals = forMirror(grid, faces);
    MidPlane plane = MidPlane.of(GridView.meshOf(grid));
    double lean = 0;
    double turn = 0;
    for (int i = 0; i < normals.length; i++) {
      int next = BoundaryEdges.next(i);
      Vec3[] corners = grid.face(faces[i / 3]).vertices();
      Vec3 edge = plane.vector(corners[next % 3].minus(corners[i % 3]));
      lean += Math.abs(Vec3.mean(normals[i], normals[next]).dot(edge));
      turn += normals[next].minus(normals[i]).length() * edge.length();
    }
    return lean <= turn ? Optional.of(normals) : Optional.empty();
  }

  private Vec3 outward(Face face, Vec3 node, MidPlane plane) {
    Vec3 normal = plane.vector(Require.given("normalAt's result", normalAt.apply(node)));
    if (!(normal.length() > 0 && Double.isFinite(normal.length()))) {
      throw new IllegalArgumentException(
          "normalAt gives " + normal + " at " + node + ", which has no direction");
    }
    return normal.unit().times(Math.copySign(1, normal.dot(face.normal())));
  }
}
