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
import ngqi.scheme.Scheme;
import ngqi.study.Convergence;
import ngqi.study.Orders;
import ngqi.study.internal.ErrorSeries;
import ngqi.study.internal.GridFamily;

/** Errors against grid spacing, each with its fitted order, and the slope guides beside them. */
final class ErrorCurves {
  private static final double GUIDE_GAP = 1.35;

  static final String ROUND_OFF = "round-off";
  static final String SEE_WARNINGS = "see the study's warnings()";

  private ErrorCurves() {}

  /** A study's curve, with the order that the study gives it. */
  static Layer of(String name, double[] spacings, double[] errors, double order) {
    boolean spread = Range.of(spacings).length() > 1e-6 * spacings[0];
    String legend = spread ? legend(name, order) : name;
    return curve(Series.bySize(legend, spacings, errors, "lines+markers"));
  }

  static boolean hasWarnings(Convergence study, Scheme scheme) {
    return !new GridFamily(study.grids()).warnings().isEmpty()
        || study.solutions(scheme).stream()
            .anyMatch(run -> !run.converged() || !run.warnings().isEmpty());
  }

  static Layer of(String name, double[] spacings, double[] errors) {
    ObjectNode trace = Series.bySize(name, spacings, errors, "lines+markers");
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
      // Bare numbers have no known scale, so tiny errors count as round-off only if they do not
      // fall.
      boolean noise = Range.of(errors).high() <= ErrorSeries.ROUND_OFF && order < 1;
      Traces.named(trace, legend(name, noise ? Double.NaN : order));
    }
    return curve(trace);
  }

  private static String legend(String name, double order) {
    return name
        + ": "
        + (Double.isNaN(order) ? ROUND_OFF : String.format(Locale.ROOT, "order %.2f", order));
  }

  private static Layer curve(ObjectNode trace) {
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
