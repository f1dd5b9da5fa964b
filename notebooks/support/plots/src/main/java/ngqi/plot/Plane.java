package ngqi.plot;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ngqi.grid.internal.Slabs;
import ngqi.math.Vec3;
import ngqi.plot.internal.Ticks;

/** A plane through a point, along which a grid is sliced or cut away. */
public record Plane(Vec3 point, Vec3 normal) {
  public Plane {
    if (!Double.isFinite(point.length())) {
      throw new IllegalArgumentException("point: a plane cannot pass through " + point);
    }
    normal = normal.unit();
  }

  /** The plane on which x has this value. */
  public static Plane x(double value) {
    return new Plane(new Vec3(value, 0, 0), new Vec3(1, 0, 0));
  }

  public static Plane y(double value) {
    return new Plane(new Vec3(0, value, 0), new Vec3(0, 1, 0));
  }

  public static Plane z(double value) {
    return new Plane(new Vec3(0, 0, value), new Vec3(0, 0, 1));
  }

  double distance(Vec3 position) {
    return position.minus(point).dot(normal);
  }

  /** The axis that the plane is square to, or -1. */
  int axis() {
    return axisOf(normal);
  }

  static int axisOf(Vec3 unit) {
    return IntStream.range(0, 3)
        .filter(axis -> Math.abs(unit.get(axis)) > 1 - 1e-14)
        .findFirst()
        .orElse(-1);
  }

  /** Coordinates within the plane: the two that vary, or else distances from the point. */
  Vec3 flatten(Vec3 position) {
    int axis = axis();
    if (axis >= 0) {
      return new Vec3(position.get(axis == 0 ? 1 : 0), position.get(axis == 2 ? 1 : 2), 0);
    }
    return along(position.minus(point));
  }

  /** The point that has these coordinates within the plane. */
  Vec3 unflatten(Vec3 inPlane) {
    Vec3 way = inPlane.minus(flatten(point));
    return point.plus(direction(0).times(way.x())).plus(direction(1).times(way.y()));
  }

  /** A vector's components along the plane's two axes. */
  Vec3 along(Vec3 vector) {
    return new Vec3(vector.dot(direction(0)), vector.dot(direction(1)), 0);
  }

  private Vec3 direction(int which) {
    int axis = axis();
    if (axis >= 0) {
      return Slabs.with(Vec3.ZERO, which < axis ? which : which + 1, 1);
    }
    Vec3 level = new Vec3(0, 0, 1).cross(normal).unit();
    return which == 0 ? level : normal.cross(level);
  }

  List<String> axisLabels() {
    int axis = axis();
    return axis < 0
        ? List.of("level distance in the plane", "distance up the plane")
        : List.of(axis == 0 ? "y" : "x", axis == 2 ? "y" : "z");
  }

  @Override
  public String toString() {
    return axis() < 0
        ? "the plane through " + brief(point) + " with normal " + brief(normal)
        : "xyz".charAt(axis()) + " = " + Ticks.write(point.get(axis()));
  }

  static String brief(Vec3 vector) {
    return IntStream.range(0, 3)
        .mapToObj(axis -> Ticks.write(vector.get(axis)))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
