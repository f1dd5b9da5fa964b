package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import ngqi.math.Vec3;
import ngqi.plot.internal.Ticks.Tick;

/** The box around a 3D picture, and its axes. It maps data to a space of the box's proportions. */
final class SceneBox {
  private static final List<String> AXES = List.of("x", "y", "z");

  private final JsonNode scene;
  private final Range[] ranges = new Range[3];
  private final double[] sides = new double[3];

  SceneBox(JsonNode scene, List<Pen> pens) {
    this.scene = scene;
    for (int axis = 0; axis < 3; axis++) {
      Range range = Range.of(Json.numbers(settings(axis).path("range")));
      if (range.isEmpty()) {
        for (Pen pen : pens) {
          range = range.union(Range.of(pen.numbers(AXES.get(axis))));
        }
      }
      ranges[axis] = range.drawable();
      sides[axis] = scene.path("aspectratio").path(AXES.get(axis)).asDouble(1);
    }
  }

  private JsonNode settings(int axis) {
    return scene.path(AXES.get(axis) + "axis");
  }

  boolean visible() {
    return settings(0).path("visible").asBoolean(true);
  }

  Vec3 place(double x, double y, double z) {
    return point(ranges[0].fraction(x), ranges[1].fraction(y), ranges[2].fraction(z));
  }

  private Vec3 point(double... fractions) {
    return new Vec3(fractions[0] * sides[0], fractions[1] * sides[1], fractions[2] * sides[2]);
  }

  List<Vec3> corners() {
    List<Vec3> corners = new ArrayList<>();
    for (int bits = 0; bits < 8; bits++) {
      corners.add(point(bits & 1, bits >> 1 & 1, bits >> 2));
    }
    return corners;
  }

  /** Draws the edges of the three walls behind the data. */
  void drawWalls(DepthRaster raster, Camera camera, double thickness) {
    int nearest = 0;
    for (int axis = 0; axis < 3; axis++) {
      nearest |= camera.toEye.get(axis) > 0 ? 1 << axis : 0;
    }
    List<Vec3> corners = corners();
    for (int from = 0; from < 8; from++) {
      for (int axis = 0; axis < 3; axis++) {
        int to = from | 1 << axis;
        if (to != from && from != nearest && to != nearest) {
          raster.line(
              camera.project(corners.get(from)),
              camera.project(corners.get(to)),
              thickness,
              0xc8c8c8);
        }
      }
    }
  }

  /** Numbers the two lower front edges and the left one. */
  void label(Lettering lettering, Camera camera, double pixelsPerUnit) {
    double nearX = camera.toEye.x() > 0 ? 1 : 0;
    double nearY = camera.toEye.y() > 0 ? 1 : 0;
    double[] one = {1 - nearX, nearY, 0};
    double[] other = {nearX, 1 - nearY, 0};
    boolean oneIsLeft = camera.project(point(one)).x() < camera.project(point(other)).x();
    double floor = camera.toEye.z() >= 0 ? 0 : 1;
    double[][] edges = {{0, nearY, floor}, {nearX, 0, floor}, oneIsLeft ? one : other};
    Vec3 centre = camera.project(point(0.5, 0.5, 0.5)).times(1 / pixelsPerUnit);
    for (int axis = 0; axis < 3; axis++) {
      double[] end = edges[axis].clone();
      end[axis] = 0;
      Vec3 from = camera.project(point(end)).times(1 / pixelsPerUnit);
      end[axis] = 1;
      labelEdge(lettering, axis, from, camera.project(point(end)).times(1 / pixelsPerUnit), centre);
    }
  }

  private void labelEdge(Lettering lettering, int axis, Vec3 from, Vec3 to, Vec3 centre) {
    Vec3 along = to.minus(from);
    Vec3 normal = new Vec3(-along.y(), along.x(), 0);
    if (normal.length() < 8) {
      return;
    }
    Vec3 outward = normal.unit().times(Math.signum(normal.dot(from.minus(centre))));
    int count = (int) Math.min(6, normal.length() / 45);
    // One number gives no scale.
    while (count > 0 && Ticks.linear(ranges[axis], count).size() < 2) {
      count++;
    }
    List<Tick> ticks = count < 1 ? List.of() : Ticks.linear(ranges[axis], count);
    double reach = 12 + Math.abs(outward.x()) * lettering.widest(ticks) / 2;
    for (Tick tick : ticks) {
      Vec3 at = from.plus(along.times(ranges[axis].fraction(tick.at()))).plus(outward.times(reach));
      lettering.write(tick.label(), Lettering.SMALL, Color.DARK_GRAY, at.x(), at.y(), 0.5);
    }
    Vec3 at = Vec3.mean(from, to).plus(outward.times(2 * reach + 6));
    String title = Markup.plain(settings(axis).path("title"));
    lettering.write(title, Lettering.NORMAL, Lettering.INK, at.x(), at.y(), 0.5);
  }
}
