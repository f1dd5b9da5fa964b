package ngqi.problem.internal;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.math.Vec3;
import ngqi.math.internal.Require;
import ngqi.math.internal.Vectors;

/** The paper's N_B: the true unit normals at a face's nodes, averaged and scaled to length one. */
public record NodalNormals(UnaryOperator<Vec3> normalAt)
    implements BiFunction<Grid, int[], double[]> {
  @Override
  public double[] apply(Grid grid, int[] faces) {
    double[] normals = new double[3 * faces.length];
    for (int i = 0; i < faces.length; i++) {
      Face face = grid.face(faces[i]);
      Vec3 sum = Vec3.ZERO;
      for (Vec3 node : face.vertices()) {
        Vec3 normal = Require.given("normalAt's result", normalAt.apply(node));
        if (!(normal.length() > 0 && Double.isFinite(normal.length()))) {
          throw new IllegalArgumentException(
              "normalAt gives " + normal + " at " + node + ", which has no direction");
        }
        sum = sum.plus(normal.unit().times(Math.copySign(1, normal.dot(face.normal()))));
      }
      System.arraycopy(Vectors.array(sum.unit()), 0, normals, 3 * i, 3);
    }
    return normals;
  }
}
