package ngqi.internal.mesh;

import ngqi.math.Vec3;

/** Linear interpolation between the three corners of a triangle or the four of a tetrahedron. */
public final class Barycentric {
  private Barycentric() {}

  /** The gradient of the linear function that is 1 at corner i and 0 at the others. */
  public static Vec3 gradient(Vec3[] corners, int i) {
    int count = corners.length;
    Vec3 origin = corners[(i + 1) % count];
    Vec3 edge = corners[(i + 2) % count].minus(origin);
    Vec3 toCorner = corners[i].minus(origin);
    Vec3 other = count == 4 ? corners[(i + 3) % count].minus(origin) : edge.cross(toCorner);
    Vec3 normal = edge.cross(other);
    return normal.times(1 / normal.dot(toCorner));
  }

  /** The weight of each corner in the value at a point. Outside, some are negative. */
  public static double[] weights(Vec3[] corners, Vec3 point) {
    double[] weights = new double[corners.length];
    for (int i = 0; i < corners.length; i++) {
      weights[i] = 1 + gradient(corners, i).dot(point.minus(corners[i]));
    }
    return weights;
  }
}
