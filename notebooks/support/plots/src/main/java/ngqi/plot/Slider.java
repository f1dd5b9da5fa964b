package ngqi.plot;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Range;
import ngqi.plot.internal.Ticks;

/** Several plots as the frames of one, with a slider and a play button. */
record Slider(List<String> captions, List<Plot> frames) {
  private static final int MOST_FRAMES = 200;
  private static final int CONTROLS_HEIGHT = 70;

  static Slider of(String name, double[] values, IntFunction<Plot> frame) {
    if (values.length < 1
        || values.length > MOST_FRAMES
        || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "values: a slider takes 1 to "
              + MOST_FRAMES
              + " finite values, and got "
              + values.length);
    }
    return new Slider(
        Arrays.stream(values).mapToObj(value -> name + " = " + Ticks.write(value)).toList(),
        IntStream.range(0, values.length).mapToObj(frame).toList());
  }

  /** All frames share the axes and the colour range. The extra layers go on top of each. */
  ObjectNode figure(List<Layer> extra, Options options) {
    List<Drawing> drawings = draw(extra, options);
    Range colors =
        drawings.stream().map(drawing -> drawing.colorData).reduce(Range.EMPTY, Range::union);
    if (!colors.isEmpty() && options.colorRange.isEmpty()) {
      Options shared = options.copy();
      shared.colorRange = colors.drawable();
      drawings = draw(extra, shared);
    }
    ArrayNode data = Json.array();
    ArrayNode animation = Json.array();
    ArrayNode steps = Json.array();
    for (int k = 0; k < drawings.size(); k++) {
      ArrayNode shown = Json.array();
      for (int other = 0; other < drawings.size(); other++) {
        for (int i = 0; i < drawings.get(other).traces.size(); i++) {
          shown.add(Json.object("visible", other == k));
        }
      }
      for (ObjectNode trace : drawings.get(k).traces) {
        data.add(trace.put("visible", k == 0));
      }
      animation.add(
          Json.object(
              "name", "f" + k, "data", shown, "layout", Json.object("title", title(k, options))));
      String value = captions.get(k).substring(captions.get(k).lastIndexOf(' ') + 1);
      steps.add(control(value, List.of("f" + k), 0));
    }
    ObjectNode layout = Layouts.of(drawings).set("title", title(0, options));
    addControls(layout, steps);
    return Json.object("data", data, "layout", layout, "frames", animation);
  }

  private List<Drawing> draw(List<Layer> extra, Options options) {
    return frames.stream()
        .map(
            frame ->
                Drawing.of(Stream.concat(frame.layers.stream(), extra.stream()).toList(), options))
        .toList();
  }

  /** A title set on the slider itself replaces those of its frames. */
  private ObjectNode title(int frame, Options options) {
    boolean inherited = options.title.equals(frames.get(0).options.title);
    String title = inherited ? frames.get(frame).options.title : options.title;
    return Layouts.title(
        title.isEmpty() ? captions.get(frame) : title + ", " + captions.get(frame));
  }

  private void addControls(ObjectNode layout, ArrayNode steps) {
    int height = layout.path("height").asInt();
    int gap = layout.at("/margin/b").asInt();
    layout
        .put("height", height + CONTROLS_HEIGHT)
        .withObjectProperty("meta")
        .put("frameHeight", height);
    layout.withObjectProperty("margin").put("t", 50).put("b", gap + CONTROLS_HEIGHT);
    ObjectNode pad = Json.object("t", gap, "r", 10);
    List<String> all = IntStream.range(0, frames.size()).mapToObj(k -> "f" + k).toList();
    layout
        .putArray("sliders")
        .add(
            Json.object(
                "steps",
                steps,
                "x",
                0.1,
                "len",
                0.9,
                "pad",
                pad,
                "currentvalue",
                Json.object("visible", false)));
    layout
        .putArray("updatemenus")
        .add(
            Json.object(
                "type",
                "buttons",
                "showactive",
                false,
                "x",
                0.1,
                "y",
                0,
                "yanchor",
                "top",
                "pad",
                pad,
                "buttons",
                List.of(control("Play", all, 400))));
  }

  private static ObjectNode control(String label, List<String> frames, int milliseconds) {
    ObjectNode timing =
        Json.object(
            "mode", "immediate",
            "frame", Json.object("duration", milliseconds, "redraw", true),
            "transition", Json.object("duration", 0));
    return Json.object("label", label, "method", "animate", "args", Json.array(frames, timing));
  }
}
