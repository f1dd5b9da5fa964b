package ngqi.plot;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Locale;
import ngqi.plot.internal.Range;
import ngqi.study.Extrapolation;

/** A number against the grid spacing, with its fitted curve and its limit at zero spacing. */
final class ExtrapolatedCurve {
  private ExtrapolatedCurve() {}

  static Layer of(String name, double[] spacings, double[] values, Extrapolation limit) {
    String order =
        limit.hasOrder() ? String.format(Locale.ROOT, "order %.2f", limit.order()) : "no order";
    String doubt = limit.hasOrder() && !limit.warnings().isEmpty() ? " (doubtful)" : "";
    ObjectNode data = Series.bySize(name + ": " + order + doubt, spacings, values, "markers");
    double[] h = Series.samples(new Range(0, Range.of(spacings).high()));
    ObjectNode curve = Series.trace("", h, Arrays.stream(h).map(limit::at).toArray(), "lines");
    double[] reach = {limit.uncertainty()};
    ObjectNode end =
        Series.withBars(
            Series.trace("", new double[1], new double[] {limit.value()}, "markers"), reach, reach);
    return drawing -> {
      ObjectNode leader = drawing.styles.add(data.deepCopy());
      if (limit.hasOrder()) {
        drawing.addLike(leader, curve.deepCopy());
        drawing.addLike(leader, end.deepCopy());
      }
      drawing.add(leader);
    };
  }
}
