package ngqi.internal.algebra;

import ngqi.math.Vec3;

/** Between vectors and the flat arrays that hold x, y and z in turn. */
public final class Vectors {
  private Vectors() {}

  public static Vec3 at(double[] xyz, int first) {
    return new Vec3(xyz[first], xyz[first + 1], xyz[first + 2]);
  }

  public static void put(Vec3 vector, double[] xyz, int first) {
    xyz[first] = vector.x();
    xyz[first + 1] = vector.y();
    xyz[first + 2] = vector.z();
  }

  public static double[] array(Vec3 vector) {
    return new double[] {vector.x(), vector.y(), vector.z()};
  }
}
