package ngqi.plot.internal;

import java.util.List;
import ngqi.math.Vec3;

/** A parallel projection, with z upward, that fits some points into an image. */
final class Camera {
  final Vec3 toEye;
  private final Vec3 right;
  private final Vec3 up;
  private final double zoom;
  private final Vec3 shift;

  Camera(Vec3 eye, List<Vec3> points, double width, double height, double margin) {
    toEye = eye.unit();
    Vec3 side = new Vec3(0, 0, 1).cross(toEye);
    right = side.length() < 1e-6 ? new Vec3(1, 0, 0) : side.unit();
    up = toEye.cross(right);
    Range across = extent(points, right);
    Range upward = extent(points, up);
    zoom =
        Math.min((width - 4 * margin) / across.length(), (height - 2 * margin) / upward.length());
    shift =
        new Vec3(
            width / 2 - zoom * across.middle(),
            height / 2 + zoom * upward.middle(),
            -zoom * extent(points, toEye).middle());
  }

  private static Range extent(List<Vec3> points, Vec3 direction) {
    return Range.of(points.stream().mapToDouble(direction::dot).toArray()).drawable();
  }

  Vec3 project(Vec3 point) {
    return new Vec3(point.dot(right), -point.dot(up), point.dot(toEye)).times(zoom).plus(shift);
  }
}
