package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.ChartColor;

/** The palettes, all safe for colour-blind readers, and colours as plotly.js writes them. */
public final class Colors {
  public static final String INK = "#222222";
  public static final String GREY = "#777777";
  public static final String GRID = "#e6e6e6";

  /** Okabe and Ito's palette, with a wine and an olive for its pale yellow. */
  public static final List<String> SERIES =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#882255", "#999933");

  /** Samples of viridis, by van der Walt and Smith. */
  public static final List<String> SEQUENTIAL =
      List.of(
          "#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30",
          "#fde725");

  public static final List<String> DIVERGING =
      List.of("#08457e", "#5aa2cf", "#f5f5f5", "#ec9455", "#8f3200");

  /** Light enough for black lines to show on them. */
  public static final List<String> GREYS = List.of("#585858", "#f4f4f4");

  private static final Map<String, Color> NAMED =
      Map.of(
          "black", Color.BLACK,
          "white", Color.WHITE,
          "red", Color.RED,
          "blue", Color.BLUE,
          "green", ChartColor.VERY_DARK_GREEN,
          "orange", Color.ORANGE,
          "gray", Color.GRAY,
          "grey", Color.GRAY);

  private Colors() {}

  /** The colour at a fraction of the way through a palette. */
  public static String at(List<String> palette, double fraction) {
    double place = Math.max(0, Math.min(1, fraction)) * (palette.size() - 1);
    int below = Math.min((int) place, palette.size() - 2);
    int from = Color.decode(palette.get(below)).getRGB();
    int to = Color.decode(palette.get(below + 1)).getRGB();
    return String.format(Locale.ROOT, "#%06x", mix(from, to, place - below));
  }

  /** The grey that is as bright as a colour. */
  public static String grey(String hex) {
    Color color = Color.decode(hex);
    double brightness = 0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue();
    return at(List.of("#000000", "#ffffff"), brightness / 255);
  }

  static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = from >> shift & 255;
      mixed |= (int) (start + share * ((to >> shift & 255) - start) + 0.5) << shift;
    }
    return mixed;
  }

  static Color parse(JsonNode color, Color fallback) {
    String text = color.asText("").toLowerCase(Locale.ROOT);
    if (text.matches("#[0-9a-f]{6}")) {
      return Color.decode(text);
    }
    if (text.matches("rgba?\\((\\s*[0-9.]+\\s*,){2,3}\\s*[0-9.]+\\s*\\)")) {
      String[] parts = text.replaceAll("[^0-9.,]", "").split(",", -1);
      float[] rgba = {0, 0, 0, 1};
      for (int i = 0; i < parts.length; i++) {
        rgba[i] = Math.min(1, Float.parseFloat(parts[i]) / (i < 3 ? 255 : 1));
      }
      return new Color(rgba[0], rgba[1], rgba[2], rgba[3]);
    }
    return NAMED.getOrDefault(text, fallback);
  }
}
