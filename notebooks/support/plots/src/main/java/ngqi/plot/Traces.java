package ngqi.plot;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import ngqi.internal.checks.Require;
import ngqi.math.Vec3;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Markup;

/** The plotly.js traces from which slices, surfaces and sketches are made. */
final class Traces {
  private static final Vec3 GAP = new Vec3(Double.NaN, Double.NaN, Double.NaN);

  private static final int SHEET_STEPS = 20;

  private Traces() {}

  static double[] coordinates(List<Vec3> points, int axis) {
    return points.stream().mapToDouble(point -> point.get(axis)).toArray();
  }

  static ObjectNode at(List<Vec3> points, boolean inSpace) {
    ObjectNode trace =
        Json.object(
            "type",
            inSpace ? "scatter3d" : "scatter",
            "showlegend",
            false,
            "x",
            coordinates(points, 0),
            "y",
            coordinates(points, 1));
    return inSpace ? trace.setAll(Json.object("z", coordinates(points, 2))) : trace;
  }

  static ObjectNode paths(List<List<Vec3>> paths, boolean inSpace, String color, double width) {
    List<Vec3> points = new ArrayList<>();
    for (List<Vec3> path : paths) {
      if (!points.isEmpty()) {
        points.add(GAP);
      }
      points.addAll(path);
    }
    ObjectNode line = Json.object("color", color, "width", width, "simplify", false);
    return at(points, inSpace)
        .setAll(Json.object("mode", "lines", "hoverinfo", "skip", "line", line));
  }

  static ObjectNode dots(List<Vec3> points, String color, double size) {
    return at(points, true)
        .setAll(
            Json.object(
                "mode",
                "markers",
                "hoverinfo",
                "x+y+z",
                "marker",
                Json.object("color", color, "size", size)));
  }

  static ObjectNode label(Vec3 point, String text, String color) {
    return at(List.of(point), true)
        .setAll(
            Json.object(
                "mode", "text",
                "hoverinfo", "skip",
                "text", List.of(Markup.label(text)),
                "textposition", "top center",
                "textfont", Json.object("color", color, "size", 15)));
  }

  static ObjectNode mesh(List<Vec3> points, List<int[]> triangles) {
    ObjectNode mesh =
        at(points, true).put("type", "mesh3d").put("flatshading", true).put("hoverinfo", "skip");
    for (int corner = 0; corner < 3; corner++) {
      ArrayNode indices = mesh.putArray("ijk".substring(corner, corner + 1));
      for (int[] triangle : triangles) {
        indices.add(triangle[corner]);
      }
    }
    // Without the zero epsilons plotly.js leaves small triangles unlit.
    return mesh.set(
        "lighting",
        Json.object(
            "ambient",
            0.75,
            "diffuse",
            0.35,
            "specular",
            0,
            "facenormalsepsilon",
            0,
            "vertexnormalsepsilon",
            0));
  }

  static ObjectNode sheet(BiFunction<Double, Double, Vec3> pointAt) {
    List<Vec3> points = new ArrayList<>();
    List<int[]> triangles = new ArrayList<>();
    for (int i = 0; i <= SHEET_STEPS; i++) {
      for (int j = 0; j <= SHEET_STEPS; j++) {
        int here = points.size();
        int below = here - SHEET_STEPS - 1;
        points.add(
            Require.finite(
                "a sheet's point",
                pointAt.apply(i / (double) SHEET_STEPS, j / (double) SHEET_STEPS)));
        if (i > 0 && j > 0) {
          triangles.add(new int[] {below - 1, below, here});
          triangles.add(new int[] {below - 1, here, here - 1});
        }
      }
    }
    return mesh(points, triangles);
  }

  /** Lists the trace in the legend, unless the name is empty. */
  static ObjectNode named(ObjectNode trace, String name) {
    return trace.put("name", Markup.label(name)).put("showlegend", !name.isEmpty());
  }
}
