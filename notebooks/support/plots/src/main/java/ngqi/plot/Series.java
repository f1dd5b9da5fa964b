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
import ngqi.study.internal.Seeds;

/** The layers of ordinary charts: lines, points, bars and matrices. */
final class Series {
  static final ObjectNode EXACT_LINE =
      Json.object("color", Colors.INK, "width", 1.5, "dash", "dash");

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
    return trace.set("line", EXACT_LINE.deepCopy());
  }

  /** With error bars that reach so far below and above each point. */
  static ObjectNode withBars(ObjectNode trace, double[] below, double[] above) {
    return trace.set(
        "error_y",
        Json.object(
            "type",
            "data",
            "symmetric",
            false,
            "array",
            above,
            "arrayminus",
            below,
            "thickness",
            1,
            "width",
            3));
  }

  static ObjectNode errorBars(String name, double[] x, double[] y, double[] plusMinus) {
    ObjectNode trace = trace(name, x, y, "markers");
    if (plusMinus.length != y.length
        || Arrays.stream(plusMinus).anyMatch(reach -> reach < 0 || Double.isInfinite(reach))) {
      throw new IllegalArgumentException(
          "plusMinus: \"%s\" needs a finite size of 0 or more for each of its %s points, not %s"
              .formatted(name, y.length, Arrays.toString(plusMinus)));
    }
    return withBars(trace, plusMinus, plusMinus);
  }

  /** Numbers from grids. The seeds of one size become their mean, with a bar over their range. */
  static ObjectNode bySize(String name, double[] spacings, double[] values, String mode) {
    ObjectNode each = trace(name, spacings, values, mode);
    List<int[]> sizes = Seeds.bySize(spacings);
    if (sizes.size() == spacings.length) {
      return each;
    }
    double[] means = sizes.stream().mapToDouble(size -> Seeds.mean(values, size)).toArray();
    double[] below = new double[means.length];
    double[] above = new double[means.length];
    for (int i = 0; i < means.length; i++) {
      Range range =
          Range.of(Arrays.stream(sizes.get(i)).mapToDouble(grid -> values[grid]).toArray());
      below[i] = Math.max(0, means[i] - range.low());
      above[i] = Math.max(0, range.high() - means[i]);
    }
    double[] h = sizes.stream().mapToDouble(size -> Seeds.mean(spacings, size)).toArray();
    return withBars(trace(name, h, means, mode), below, above);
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
    List<String> labels = Arrays.stream(categories).map(Markup::label).toList();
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
