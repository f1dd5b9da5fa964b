package ngqi.plot;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import ngqi.plot.internal.Colors;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Markup;
import ngqi.plot.internal.Range;

/** The layers of ordinary charts: lines, points, bars and matrices. */
final class Series {
  private static final int SAMPLES = 400;
  private static final int MATRIX_ENTRIES = 250_000;

  private Series() {}

  static ObjectNode trace(String name, double[] x, double[] y, String mode) {
    requirePaired(name, x.length, y.length);
    int size = x.length > 200 ? 4 : 8;
    return Traces.named(
        Json.object(
            "type", "scatter", "mode", mode, "x", x, "y", y, "marker", Json.object("size", size)),
        name);
  }

  private static void requirePaired(String name, int xCount, int yCount) {
    if (xCount != yCount || xCount == 0) {
      throw new IllegalArgumentException(
          "\"%s\" has %s x and %s y values. It needs as many of each, and at least one."
              .formatted(name, xCount, yCount));
    }
  }

  static Layer styled(ObjectNode trace) {
    return drawing -> drawing.add(drawing.styles.add(trace.deepCopy()));
  }

  static ObjectNode dashed(ObjectNode trace) {
    return trace.set("line", Json.object("color", Colors.INK, "width", 1.5, "dash", "dash"));
  }

  /** Samples a function across whatever has been drawn before it. */
  static Layer across(String name, DoubleUnaryOperator function) {
    return drawing -> {
      Range range = drawing.extent(0);
      if (range.isEmpty()) {
        throw new IllegalArgumentException(
            "\"" + name + "\" spans the x of the series before it, and there is none");
      }
      double[] x = samples(range);
      if (drawing.options.logarithmic[0]) {
        Arrays.setAll(x, i -> Math.pow(10, x[i]));
      }
      drawing.add(dashed(trace(name, x, Arrays.stream(x).map(function).toArray(), "lines")));
    };
  }

  static double[] samples(Range range) {
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToDouble(i -> range.at((double) i / SAMPLES))
        .toArray();
  }

  static Layer bars(String name, String[] categories, double[] heights) {
    requirePaired(name, categories.length, heights.length);
    List<String> labels = Arrays.stream(categories).map(Markup::escape).toList();
    return styled(Traces.named(Json.object("type", "bar", "x", labels, "y", heights), name));
  }

  static ObjectNode histogram(String name, double[] values) {
    Range range = Range.of(values).drawable();
    double[] counts = new double[(int) Math.max(5, Math.min(40, Math.sqrt(values.length)))];
    for (double value : values) {
      if (Double.isFinite(value)) {
        counts[Math.min(counts.length - 1, (int) (range.fraction(value) * counts.length))]++;
      }
    }
    double[] middles = new double[counts.length];
    Arrays.setAll(middles, bin -> range.at((bin + 0.5) / counts.length));
    return Traces.named(Json.object("type", "bar", "x", middles, "y", counts), name);
  }

  static Layer matrix(String name, double[][] rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    if (columns == 0
        || (long) rows.length * columns > MATRIX_ENTRIES
        || Arrays.stream(rows).anyMatch(row -> row.length != columns)) {
      throw new IllegalArgumentException(
          "rows: they must be equally long, with 1 to " + MATRIX_ENTRIES + " entries in all");
    }
    ArrayNode entries = Json.array();
    Range range = Range.EMPTY;
    for (double[] row : rows) {
      double[] shown = Arrays.stream(row).map(entry -> entry == 0 ? Double.NaN : entry).toArray();
      entries.addAll(Json.array(shown));
      range = range.union(Range.of(shown));
    }
    Range data = range;
    return drawing -> {
      drawing.colorRange(name, data);
      drawing.trueAspect = true;
      drawing.add(
          Json.object(
              "type",
              "heatmap",
              "z",
              entries,
              "coloraxis",
              "coloraxis",
              "hoverinfo",
              "x+y+z",
              "hoverongaps",
              false));
    };
  }
}
