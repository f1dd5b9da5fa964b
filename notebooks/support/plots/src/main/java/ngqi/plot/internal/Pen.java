package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.ShapeUtils;

/** How one trace is drawn: its colour, line and marker. */
record Pen(JsonNode trace, Color color) {
  static Pen of(JsonNode trace, int index) {
    Color color = Color.decode(Colors.SERIES.get(index % Colors.SERIES.size()));
    for (String place : new String[] {"/color", "/marker/color", "/line/color"}) {
      color = Colors.parse(trace.at(place), color);
    }
    return new Pen(trace, color);
  }

  String type() {
    return trace.path("type").asText("scatter");
  }

  double[] numbers(String key) {
    return Json.numbers(trace.path(key));
  }

  boolean draws(String part) {
    boolean hidden = part.equals("markers") && trace.at("/marker/opacity").asDouble(1) == 0;
    return type().startsWith("scatter")
        && !hidden
        && trace.path("mode").asText("lines+markers").contains(part);
  }

  float width() {
    // WebGL lines look half as wide as the same width in a flat plot.
    return (float) trace.at("/line/width").asDouble(2) / (type().equals("scatter3d") ? 2 : 1);
  }

  BasicStroke stroke() {
    float[] dashes =
        switch (trace.at("/line/dash").asText("solid")) {
          case "solid" -> null;
          case "dot" -> new float[] {2, 4};
          case "dashdot" -> new float[] {9, 4, 2, 4};
          case "longdash" -> new float[] {15, 5};
          case "longdashdot" -> new float[] {15, 3, 2, 3};
          default -> new float[] {8, 6};
        };
    return new BasicStroke(width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  float markerRadius() {
    return (float) trace.at("/marker/size").asDouble(6)
        * (type().equals("scatter3d") ? 0.9f : 0.5f);
  }

  Shape marker() {
    float r = markerRadius();
    return switch (trace.at("/marker/symbol").asText("circle").replace("-open", "")) {
      case "square" -> new Rectangle2D.Double(-r, -r, 2 * r, 2 * r);
      case "diamond" -> ShapeUtils.createDiamond(1.3f * r);
      case "triangle-up" -> ShapeUtils.createUpTriangle(1.1f * r);
      case "triangle-down" -> ShapeUtils.createDownTriangle(1.1f * r);
      default -> new Ellipse2D.Double(-r, -r, 2 * r, 2 * r);
    };
  }

  boolean hasOpenMarker() {
    return trace.at("/marker/symbol").asText().endsWith("-open");
  }

  Color textColor() {
    return Colors.parse(trace.at("/textfont/color"), Lettering.INK);
  }

  String text(int point) {
    return Markup.plain(trace.path("text").path(point));
  }

  String name() {
    return Markup.plain(trace.path("name"));
  }
}
