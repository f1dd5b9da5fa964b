package ngqi.math;

import java.util.Locale;

/** A point or a vector in space. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  /** The arithmetic mean of one or more vectors. */
  public static Vec3 mean(Vec3... vectors) {
    if (vectors.length == 0) {
      throw new IllegalArgumentException("vectors: the mean needs at least one");
    }
    Vec3 sum = ZERO;
    for (Vec3 vector : vectors) {
      sum = sum.plus(vector);
    }
    return sum.times(1.0 / vectors.length);
  }

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(factor * x, factor * y, factor * z);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  /** The vector of length one in this direction. The zero vector has none and is refused. */
  public Vec3 unit() {
    double length = length();
    if (!(length > 0 && Double.isFinite(length))) {
      throw new IllegalArgumentException("The vector " + this + " has no direction");
    }
    return times(1 / length);
  }

  /** The component along axis 0 (x), 1 (y) or 2 (z). */
  public double get(int axis) {
    return switch (axis) {
      case 0 -> x;
      case 1 -> y;
      case 2 -> z;
      default -> throw new IllegalArgumentException("axis must be 0, 1 or 2, not " + axis);
    };
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "(%.6g, %.6g, %.6g)", x, y, z);
  }
}
