package ngqi.math.internal;

import ngqi.math.Vec3;

/** Between vectors and the flat arrays that hold x, y and z in turn. */
public final class Vectors {
  private Vectors() {}

  public static Vec3 at(double[] xyz, int first) {
    return new Vec3(xyz[first], xyz[first + 1], xyz[first + 2]);
  }

  public static double[] array(Vec3 vector) {
    return new double[] {vector.x(), vector.y(), vector.z()};
  }
}
