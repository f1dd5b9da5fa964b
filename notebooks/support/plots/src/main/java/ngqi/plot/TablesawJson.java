package ngqi.plot;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.primitives.Doubles;
import java.util.List;
import ngqi.plot.internal.Colors;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Markup;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.traces.Trace;

/** Turns the script that Tablesaw writes for one of its own figures into real JSON. */
final class TablesawJson {
  private static final JsonMapper LENIENT =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
              JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
          .build();

  private TablesawJson() {}

  static ObjectNode of(Figure figure) {
    ArrayNode data = Json.array();
    for (Trace trace : figure.getTraces()) {
      ObjectNode json = parse(trace.asJavascript(data.size()));
      for (String key : List.of("x", "y", "z")) {
        if (json.has(key)) {
          json.set(key, withNumbers(json.get(key)));
        }
      }
      data.add(counted(escaped(json, "name")));
    }
    ObjectNode layout =
        figure.getLayout() == null ? Json.object() : parse(figure.getLayout().asJavascript());
    modernizeTitles(layout);
    layout.set("colorway", Json.array(Colors.SERIES.toArray()));
    return Json.object("data", data, "layout", layout);
  }

  /** A plain histogram is counted here, so that the live and static pictures have the same bins. */
  private static ObjectNode counted(ObjectNode trace) {
    boolean plain =
        trace.path("type").asText().equals("histogram")
            && trace.at("/x/0").isNumber()
            && !trace.has("y")
            && trace.path("histnorm").asText().isEmpty()
            && trace.path("nbinsx").asInt() == 0;
    return plain
        ? Series.histogram(Markup.plain(trace.path("name")), Json.numbers(trace.path("x")))
        : trace;
  }

  private static ObjectNode parse(String script) {
    // Tablesaw leaves the backslashes of a user's text unescaped.
    String object =
        script.substring(script.indexOf('{')).replaceAll("\\\\(?![\"']|u003c)", "\\\\\\\\");
    try {
      return (ObjectNode) LENIENT.readTree(object);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(
          "Tablesaw wrote this figure as a script that cannot be read. A quotation mark in its text does that; Plots takes any text. ("
              + e.getOriginalMessage()
              + ")",
          e);
    }
  }

  /** Tablesaw quotes numbers. An array is taken for numbers if all its items read as one. */
  private static JsonNode withNumbers(JsonNode array) {
    if (array.path(0).isArray()) {
      return Json.array(array.valueStream().map(TablesawJson::withNumbers).toArray());
    }
    ArrayNode numbers = Json.array();
    for (JsonNode item : array) {
      String text = item.asText();
      Double number =
          item.isNull() || text.isEmpty() ? Double.valueOf(Double.NaN) : Doubles.tryParse(text);
      if (number == null || text.matches(".*[dDfF]")) {
        return Json.array(
            array.valueStream().map(label -> Markup.escape(Markup.plain(label))).toArray());
      }
      numbers.add(Double.isFinite(number) ? number : null);
    }
    return numbers;
  }

  private static ObjectNode escaped(ObjectNode owner, String key) {
    return owner.path(key).isTextual()
        ? owner.put(key, Markup.escape(Markup.plain(owner.get(key))))
        : owner;
  }

  /** plotly.js 3 ignores a title that is a bare string. */
  private static void modernizeTitles(JsonNode node) {
    if (node instanceof ObjectNode owner && owner.path("title").isTextual()) {
      owner.set("title", Json.object("text", escaped(owner, "title").get("title")));
    }
    node.forEach(TablesawJson::modernizeTitles);
  }
}
