package ngqi.plot;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import ngqi.plot.internal.Colors;
import ngqi.plot.internal.ErrorBars;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Markup;
import ngqi.plot.internal.Range;

/** Collects the traces of a plot's layers. */
final class Drawing {
  final Options options;
  final List<ObjectNode> traces = new ArrayList<>();
  final SeriesStyles styles = new SeriesStyles();
  final List<ObjectNode> errorCurves = new ArrayList<>();
  final ObjectNode colorAxis = Json.object();
  Range colorData = Range.EMPTY;
  boolean trueAspect;
  private final IdentityHashMap<ObjectNode, ObjectNode> leaders = new IdentityHashMap<>();
  private int coloredLayers;

  private Drawing(Options options) {
    this.options = options;
  }

  static Drawing of(List<Layer> layers, Options options) {
    Drawing drawing = new Drawing(options);
    layers.forEach(layer -> layer.draw(drawing));
    if (drawing.coloredLayers > 1 && options.colorRange.isEmpty()) {
      Options shared = options.copy();
      shared.colorRange = drawing.colorData.drawable();
      return of(layers, shared);
    }
    drawing.styles.apply();
    ErrorCurves.addGuides(drawing);
    if (options.blackAndWhite) {
      BlackAndWhite.apply(drawing.traces);
    }
    drawing.matchStyles();
    if (drawing.inSpace() && !drawing.traces.stream().allMatch(Drawing::inSpace)) {
      throw new IllegalArgumentException(
          "A plot cannot hold both flat and 3D things. Show them as two plots.");
    }
    return drawing;
  }

  void add(ObjectNode trace) {
    traces.add(trace);
  }

  /** Adds a trace that is drawn in the style of a series, and hidden with it. */
  void addLike(ObjectNode series, ObjectNode trace) {
    if (!series.has("legendgroup")) {
      series.put("legendgroup", "series " + traces.size());
    }
    add(trace.set("legendgroup", series.path("legendgroup")));
    leaders.put(trace, series);
  }

  private void matchStyles() {
    leaders.forEach(
        (trace, series) ->
            trace.setAll(
                Json.object("line", series.path("line"), "marker", series.path("marker"))));
    for (ObjectNode trace : traces) {
      if (trace.has("error_y")) {
        trace.withObjectProperty("error_y").set("color", trace.at("/marker/color"));
      }
    }
  }

  boolean inSpace() {
    return traces.stream().anyMatch(Drawing::inSpace);
  }

  private static boolean inSpace(ObjectNode trace) {
    return trace.path("type").asText().endsWith("3d");
  }

  /** Sets up the colour bar for a layer's values, and returns the range that it spans. */
  Range colorRange(String label, Range data) {
    coloredLayers++;
    boolean centred = options.palette.equals(Colors.DIVERGING);
    colorData = colorData.union(centred ? data.union(new Range(-data.high(), -data.low())) : data);
    Range range = (options.colorRange.isEmpty() ? colorData : options.colorRange).drawable();
    colorAxis.setAll(colorAxis(label, range, options.colors()));
    return range;
  }

  private static ObjectNode colorAxis(String label, Range range, List<String> palette) {
    ArrayNode stops = Json.array();
    for (int i = 0; i < palette.size(); i++) {
      stops.add(Json.array(i / (palette.size() - 1.0), palette.get(i)));
    }
    ObjectNode title = Json.object("text", Markup.label(label), "side", "right");
    return Json.object(
        "cmin", range.low(),
        "cmax", range.high(),
        "colorscale", stops,
        "colorbar",
            Json.object(
                "title", title, "thickness", 16, "outlinewidth", 0, "exponentformat", "power"));
  }

  void colorStops(ArrayNode stops) {
    colorAxis.set("colorscale", stops);
  }

  /** The interval that the data covers along an axis, in powers of ten on a logarithmic one. */
  Range extent(int axis) {
    Range extent = Range.EMPTY;
    for (ObjectNode trace : traces) {
      double[] values = Json.numbers(trace.path("xyz".substring(axis, axis + 1)));
      if (axis == 1) {
        values = Doubles.concat(values, ErrorBars.ends(trace));
      }
      extent =
          extent.union(Range.of(Arrays.stream(values).map(value -> scaled(axis, value)).toArray()));
    }
    return extent;
  }

  double scaled(int axis, double value) {
    return axis < 2 && options.logarithmic[axis] ? Math.log10(value) : value;
  }
}
