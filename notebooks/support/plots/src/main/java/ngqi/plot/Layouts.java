package ngqi.plot;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import ngqi.math.Vec3;
import ngqi.plot.internal.Colors;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Markup;
import ngqi.plot.internal.Picture;
import ngqi.plot.internal.Range;
import ngqi.plot.internal.Ticks;
import ngqi.plot.internal.Ticks.Tick;

/** The one style of every plot: size, fonts, axes, legend and camera. */
final class Layouts {
  private static final int SCENE_HEIGHT = 500;
  private static final int LONG_NAME = 34;

  private final Drawing first;
  private final Options options;
  private final List<Drawing> drawings;

  private Layouts(List<Drawing> drawings) {
    this.drawings = drawings;
    first = drawings.get(0);
    options = first.options;
  }

  /** A layout whose axes hold all the drawings, which are the frames of one plot. */
  static ObjectNode of(List<Drawing> drawings) {
    return new Layouts(drawings).build();
  }

  static ObjectNode title(String text) {
    return Json.object("text", Markup.label(text), "x", 0.5, "font", Json.object("size", 16));
  }

  private ObjectNode build() {
    ObjectNode layout =
        Json.object(
            "title", title(options.title),
            "width", options.width,
            "height", options.height.orElse(naturalHeight()),
            "font",
                Json.object(
                    "family", "Helvetica, Arial, sans-serif", "size", 13, "color", Colors.INK),
            "paper_bgcolor", "white",
            "plot_bgcolor", "white",
            "hovermode", "closest",
            "hoverlabel", Json.object("namelength", -1),
            "showlegend", needsLegend());
    int side = first.inSpace() ? 10 : 60;
    layout.set(
        "margin",
        Json.object("l", side, "r", 20, "t", options.title.isEmpty() ? 24 : 50, "b", side));
    if (!first.colorAxis.isEmpty()) {
      layout.set("coloraxis", first.colorAxis);
    }
    if (options.printSize.length > 0) {
      layout.set("meta", Json.object("centimetres", options.printSize));
      layout.withObjectProperty("font").put("size", 11);
    }
    if (!first.colorAxis.isEmpty()
        || options.width < Picture.NARROW
        || first.traces.stream()
            .anyMatch(trace -> trace.path("name").asText().length() > LONG_NAME)) {
      layout.set("legend", Json.object("orientation", "h", "y", first.inSpace() ? 0 : -0.2));
    }
    if (options.width < Picture.NARROW) {
      // At the foot of the figure, where it pushes the axis title up and cannot cover it.
      layout
          .withObjectProperty("legend")
          .put("yref", "container")
          .put("y", 0)
          .put("yanchor", "bottom");
      // Across the top, the toolbar would cover the title.
      layout.set("modebar", Json.object("orientation", "v"));
    }
    if (first.inSpace()) {
      return layout.set("scene", scene());
    }
    ObjectNode yAxis = axis(1);
    layout.setAll(Json.object("xaxis", axis(0), "yaxis", yAxis));
    if (first.trueAspect) {
      yAxis.put("scaleanchor", "x");
    }
    if (has("heatmap")) {
      yAxis.setAll(Json.object("range", new double[] {span(1).high(), span(1).low()}));
    }
    return layout;
  }

  /** A lone series needs none if an axis already bears its name. */
  private boolean needsLegend() {
    List<String> names =
        first.traces.stream()
            .filter(trace -> trace.path("showlegend").asBoolean())
            .map(trace -> Markup.plain(trace.path("name")))
            .toList();
    return names.size() > 1 || !List.of(options.labels).containsAll(names);
  }

  private boolean has(String type) {
    return first.traces.stream().anyMatch(trace -> trace.path("type").asText().equals(type));
  }

  private int naturalHeight() {
    if (!first.trueAspect) {
      return first.inSpace() ? SCENE_HEIGHT : Picture.HEIGHT;
    }
    double height = 110 + (options.width - 190) * span(1).length() / span(0).length();
    return (int) Math.max(260, Math.min(SCENE_HEIGHT, height));
  }

  private Range span(int axis) {
    Range window = options.window[axis];
    if (window.isEmpty()) {
      return extent(axis).drawable();
    }
    if (!Double.isFinite(first.scaled(axis, window.low()))) {
      throw new IllegalArgumentException(
          "range: a logarithmic axis must start above 0, not at " + window.low());
    }
    return new Range(first.scaled(axis, window.low()), first.scaled(axis, window.high()));
  }

  private Range extent(int axis) {
    return drawings.stream().map(drawing -> drawing.extent(axis)).reduce(Range.EMPTY, Range::union);
  }

  private ObjectNode axis(int axis) {
    ObjectNode settings =
        Json.object(
            "title",
            Json.object("text", Markup.label(options.labels[axis]), "standoff", 8),
            "showgrid",
            !first.trueAspect && !(axis == 0 && has("bar")),
            "gridcolor",
            Colors.GRID,
            "zeroline",
            false,
            "linecolor",
            Colors.GREY,
            "mirror",
            true,
            "ticks",
            "outside",
            "automargin",
            true,
            "exponentformat",
            "power");
    boolean tight = first.trueAspect || !options.window[axis].isEmpty();
    Range range = tight ? span(axis) : span(axis).padded(0.05);
    if (tight || !has("bar")) {
      settings.setAll(Json.object("range", range.ends()));
    } else if (axis == 0 && first.traces.get(0).at("/x/0").isTextual()) {
      settings.put("type", "category");
    }
    if (first.trueAspect) {
      settings.put("constrain", "domain");
    }
    if (options.logarithmic[axis]) {
      List<Tick> ticks = Ticks.logarithmic(range);
      settings.put("type", "log");
      if (settings.has("range")) {
        settings.setAll(
            Json.object(
                "tickvals", ticks.stream().mapToDouble(tick -> Math.pow(10, tick.at())).toArray(),
                "ticktext", ticks.stream().map(Tick::label).toList()));
      }
    }
    return settings;
  }

  /** One unit is equally long on all three axes. */
  private ObjectNode scene() {
    double[] lengths = IntStream.range(0, 3).mapToDouble(axis -> extent(axis).length()).toArray();
    double diagonal = new Vec3(lengths[0], lengths[1], lengths[2]).length();
    diagonal = diagonal > 0 ? diagonal : 1;
    double margin = (options.axes ? 0.01 : 0.08) * diagonal;
    // A sketch is seen from afar, so that perspective does not undo its chosen view.
    double distance = options.axes ? 2.35 : 7;
    double unit = (options.axes ? 0.745 : 0.94) * distance / diagonal;
    ObjectNode scene = Json.object("aspectmode", "manual", "dragmode", "turntable");
    ObjectNode ratio = scene.putObject("aspectratio");
    ObjectNode camera = scene.putObject("camera");
    camera.set("center", Json.object("x", 0, "y", 0, "z", options.axes ? -0.12 : 0));
    ObjectNode eye = camera.putObject("eye");
    for (int axis = 0; axis < 3; axis++) {
      String name = "xyz".substring(axis, axis + 1);
      Range range = new Range(extent(axis).low() - margin, extent(axis).high() + margin);
      ratio.put(name, unit * range.length());
      eye.put(name, distance * options.eye.unit().get(axis));
      scene.set(
          name + "axis",
          Json.object(
              "title",
              Json.object("text", name),
              "range",
              range.ends(),
              "nticks",
              2 + (int) (7 * lengths[axis] / diagonal),
              "tickfont",
              Json.object("size", 11),
              "showspikes",
              false,
              "zeroline",
              false,
              "visible",
              options.axes));
    }
    return scene;
  }
}
