package ngqi.plot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import ngqi.plot.internal.Colors;
import ngqi.plot.internal.Json;

/** Takes the colour out of a plot. Series then differ in dashes and markers, and areas in grey. */
final class BlackAndWhite {
  private static final String BLACK = "#000000";
  private static final List<String> SYMBOLS =
      List.of(
          "circle",
          "square-open",
          "triangle-up",
          "diamond-open",
          "square",
          "circle-open",
          "triangle-down",
          "triangle-up-open",
          "diamond",
          "triangle-down-open");
  private static final List<String> DASHES =
      List.of("solid", "dash", "dot", "dashdot", "longdash", "longdashdot");
  private static final List<String> SHADES = List.of("#303030", "#d0d0d0");

  private BlackAndWhite() {}

  static void apply(List<ObjectNode> traces) {
    int curves = 0;
    List<ObjectNode> areas =
        traces.stream().filter(trace -> isListed(trace) && !isCurve(trace)).toList();
    for (ObjectNode trace : traces) {
      boolean isExact = trace.path("line").equals(Series.EXACT_LINE);
      toGrey(trace);
      if (isExact) {
        trace.set("line", Json.object("color", "#999999", "width", 2.5));
      } else if (isListed(trace) && isCurve(trace)) {
        trace
            .withObjectProperty("line")
            .put("color", BLACK)
            .put("width", 1.4)
            .put("dash", DASHES.get(curves % DASHES.size()));
        trace
            .withObjectProperty("marker")
            .put("color", BLACK)
            .put("symbol", SYMBOLS.get(curves % SYMBOLS.size()));
        curves++;
      }
    }
    for (int i = 0; i < areas.size(); i++) {
      String shade = Colors.at(SHADES, areas.size() == 1 ? 0.6 : i / (areas.size() - 1.0));
      for (JsonNode part : areas.get(i).findParents("color")) {
        ((ObjectNode) part).put("color", shade);
      }
    }
  }

  private static boolean isListed(ObjectNode trace) {
    return trace.path("showlegend").asBoolean();
  }

  private static boolean isCurve(ObjectNode trace) {
    return trace.path("type").asText().equals("scatter");
  }

  private static void toGrey(ObjectNode settings) {
    for (var entry : settings.properties()) {
      if (entry.getValue() instanceof ObjectNode inner) {
        toGrey(inner);
      } else if (entry.getKey().endsWith("color") && entry.getValue().asText().startsWith("#")) {
        entry.setValue(settings.textNode(Colors.grey(entry.getValue().asText())));
      }
    }
  }
}
