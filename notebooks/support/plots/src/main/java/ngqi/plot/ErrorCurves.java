package ngqi.plot;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import ngqi.plot.internal.Colors;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Range;
import ngqi.plot.internal.Ticks;
import ngqi.study.Orders;

/** Errors against grid spacing, each with its fitted order, and the slope guides beside them. */
final class ErrorCurves {
  private static final double GUIDE_GAP = 1.35;

  private ErrorCurves() {}

  static Layer of(String name, double[] spacings, double[] errors) {
    ObjectNode trace = Series.trace(name, spacings, errors, "lines+markers");
    for (int i = 0; i < errors.length; i++) {
      if (!(spacings[i] > 0) || errors[i] < 0) {
        throw new IllegalArgumentException(
            "\"%s\" has error %s at spacing %s. Spacings must be positive, and errors not negative."
                .formatted(name, errors[i], spacings[i]));
      }
    }
    int[] shown =
        IntStream.range(0, errors.length)
            .filter(i -> errors[i] > 0 && Double.isFinite(errors[i]))
            .toArray();
    double[] h = Arrays.stream(shown).mapToDouble(i -> spacings[i]).toArray();
    if (Range.of(h).length() > 0) {
      double order = Orders.fitted(h, Arrays.stream(shown).mapToDouble(i -> errors[i]).toArray());
      Traces.named(trace, String.format(Locale.ROOT, "%s: order %.2f", name, order));
    }
    return drawing -> {
      ObjectNode curve = drawing.styles.add(trace.deepCopy());
      drawing.errorCurves.add(curve);
      drawing.add(curve);
    };
  }

  /** The steepest guide passes just below all the curves, and the others just above. */
  static void addGuides(Drawing drawing) {
    Range spacings = Range.EMPTY;
    for (ObjectNode curve : drawing.errorCurves) {
      spacings = spacings.union(Range.of(Json.numbers(curve.path("x"))));
    }
    for (double slope : drawing.options.slopes) {
      Range constants = constants(drawing.errorCurves, slope);
      if (constants.isEmpty() || spacings.length() == 0) {
        continue;
      }
      boolean below = slope == Range.of(drawing.options.slopes).high();
      double constant = below ? constants.low() / GUIDE_GAP : constants.high() * GUIDE_GAP;
      double[] x = {spacings.low(), Math.sqrt(spacings.low() * spacings.high()), spacings.high()};
      double[] y = Arrays.stream(x).map(h -> constant * Math.pow(h, slope)).toArray();
      drawing.add(
          Series.trace("", x, y, "lines+text")
              .setAll(
                  Json.object(
                      "line", Json.object("color", Colors.GREY, "width", 1.2, "dash", "dot"),
                      "text", List.of("", "slope " + Ticks.write(slope), ""),
                      "textposition", below ? "bottom right" : "top left",
                      "textfont", Json.object("color", Colors.GREY),
                      "hoverinfo", "skip")));
    }
  }

  /** The range of error / h^slope over every point of every curve. */
  private static Range constants(List<ObjectNode> curves, double slope) {
    Range range = Range.EMPTY;
    for (ObjectNode curve : curves) {
      double[] h = Json.numbers(curve.path("x"));
      double[] errors = Json.numbers(curve.path("y"));
      range =
          range.union(
              Range.of(
                  IntStream.range(0, h.length)
                      .filter(i -> errors[i] > 0)
                      .mapToDouble(i -> errors[i] / Math.pow(h[i], slope))
                      .toArray()));
    }
    return range;
  }
}
