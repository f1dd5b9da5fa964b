package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;

/** A figure's colour axis, as a table of colours over a range of values. */
final class ColorScale {
  private static final int STEPS = 240;

  final Range range;
  final String label;
  private final int[] table = new int[STEPS];

  ColorScale(JsonNode axis) {
    range = new Range(axis.path("cmin").asDouble(0), axis.path("cmax").asDouble(1));
    label = Markup.plain(axis.at("/colorbar/title"));
    JsonNode stops = axis.path("colorscale");
    int next = 1;
    for (int i = 0; i < STEPS && stops.size() > 1; i++) {
      double fraction = (i + 0.5) / STEPS;
      while (next < stops.size() - 1 && stops.get(next).get(0).asDouble() < fraction) {
        next++;
      }
      JsonNode from = stops.get(next - 1);
      JsonNode to = stops.get(next);
      table[i] =
          Colors.mix(
              Colors.parse(from.get(1), Color.GRAY).getRGB(),
              Colors.parse(to.get(1), Color.GRAY).getRGB(),
              new Range(from.get(0).asDouble(), to.get(0).asDouble()).fraction(fraction));
    }
  }

  int rgb(double value) {
    return table[(int) Math.max(0, Math.min(STEPS - 1, range.fraction(value) * STEPS))];
  }
}
