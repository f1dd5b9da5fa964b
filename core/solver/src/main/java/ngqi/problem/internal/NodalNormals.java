package ngqi.problem.internal;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.checks.Require;
import ngqi.internal.euler.GhostStates;
import ngqi.math.Vec3;

/** The paper's N_B: the true unit normals at a face's nodes, averaged and scaled to length one. */
public record NodalNormals(UnaryOperator<Vec3> normalAt)
    implements BiFunction<Grid, int[], Vec3[]> {
  @Override
  public Vec3[] apply(Grid grid, int[] faces) {
    MidPlane plane = MidPlane.of(GridView.meshOf(grid));
    return Arrays.stream(faces)
        .mapToObj(grid::face)
        .map(
            face ->
                GhostStates.wallNormal(i -> outward(face, plane.point(face.vertices()[i]), plane)))
        .toArray(Vec3[]::new);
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
