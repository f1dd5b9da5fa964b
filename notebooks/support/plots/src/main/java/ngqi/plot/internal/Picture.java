package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** Lays out the static picture of a figure, from the same JSON that plotly.js is given. */
public final class Picture {
  public static final int WIDTH = 720;
  public static final int HEIGHT = 450;

  /** Image pixels for each pixel of the page. */
  static final double DENSITY = 1.5;

  private static final int FRAMES_SHOWN = 4;
  private static final double FRAME_SCALE = 0.62;

  private Picture() {}

  public static int width(JsonNode figure) {
    return figure.at("/layout/width").asInt(WIDTH);
  }

  /** Whether every trace is of a kind that is drawn truly here. */
  static boolean canDraw(JsonNode figure) {
    boolean stacked = figure.at("/layout/barmode").asText().matches("stack|relative");
    boolean colored = figure.path("layout").has("coloraxis");
    return figure
        .path("data")
        .valueStream()
        .allMatch(
            trace ->
                switch (trace.path("type").asText("scatter")) {
                  case "scatter", "scattergl", "scatter3d", "mesh3d" ->
                      !trace.at("/marker/size").isArray()
                          && (colored || !trace.at("/marker/color").isArray());
                  case "bar" -> !stacked && !trace.path("orientation").asText().equals("h");
                  case "heatmap" -> colored;
                  default -> false;
                });
  }

  /** A figure with a slider shows up to four of its frames, the first and last among them. */
  public static byte[] png(JsonNode figure) {
    if (!canDraw(figure)) {
      throw new IllegalArgumentException(
          "figure: only lines, points, upright bars and what Plots makes have a static picture. Save this one as HTML.");
    }
    JsonNode frames = figure.path("frames");
    int shown = Math.max(1, Math.min(FRAMES_SHOWN, frames.size()));
    int columns = Math.min(2, shown);
    int rows = (shown + 1) / 2;
    double zoom = shown == 1 ? 1 : FRAME_SCALE;
    double width = width(figure) / (columns * zoom);
    double height =
        figure.at("/layout/meta/frameHeight").asInt(figure.at("/layout/height").asInt(HEIGHT));
    BufferedImage image =
        new BufferedImage(
            (int) (DENSITY * width(figure)),
            (int) (DENSITY * zoom * rows * height),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = graphics(image);
    g.scale(DENSITY * zoom, DENSITY * zoom);
    for (int k = 0; k < shown; k++) {
      Graphics2D panel = (Graphics2D) g.create();
      int row = k / columns;
      panel.translate(k % columns * width, row * height);
      int frame = (int) Math.round(k * (frames.size() - 1.0) / Math.max(1, shown - 1));
      paint(panel, figure, frames.path(frame), width, height);
      panel.dispose();
    }
    g.dispose();
    return PalettePng.encode(image);
  }

  private static Graphics2D graphics(BufferedImage image) {
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    return g;
  }

  private static void paint(
      Graphics2D g, JsonNode figure, JsonNode frame, double width, double height) {
    ObjectNode layout = figure.path("layout").deepCopy();
    if (frame.has("layout")) {
      layout.set("title", frame.at("/layout/title"));
    }
    List<Pen> pens = new ArrayList<>();
    for (int i = 0; i < figure.path("data").size(); i++) {
      if (frame.path("data").path(i).path("visible").asBoolean(true)) {
        pens.add(Pen.of(figure.path("data").get(i), i));
      }
    }
    Lettering lettering = new Lettering(g);
    String title = Markup.plain(layout.path("title"));
    lettering.title(title, width);
    double top = title.isEmpty() ? 14 : 44;
    Rectangle2D area = new Rectangle2D.Double(6, top, width - 26, height - top - 4);
    ColorScale scale = new ColorScale(layout.path("coloraxis"));
    boolean colored = layout.has("coloraxis");
    if (layout.path("showlegend").asBoolean(pens.size() > 1)) {
      area = legend(lettering, pens, area, colored);
    }
    if (colored) {
      area = shrunk(area, lettering.colorBarWidth(scale) - 16, 0);
    }
    Rectangle2D data = area;
    if (pens.stream().anyMatch(pen -> pen.type().endsWith("3d"))) {
      new ScenePainter(layout.path("scene"), pens, scale, area).paint(g);
    } else {
      data = new ChartPainter(layout, pens, scale).paint(g, area);
    }
    if (colored) {
      double half = Math.min(170, Math.max(70, data.getHeight() / 2));
      Range span = new Range(data.getCenterY() - half, data.getCenterY() + half);
      lettering.colorBar(scale, data.getMaxX() + 16, span);
    }
  }

  /** Draws the legend at the right, or below when there is no room, and returns what is left. */
  private static Rectangle2D legend(
      Lettering lettering, List<Pen> pens, Rectangle2D area, boolean below) {
    List<Pen> listed =
        pens.stream()
            .filter(pen -> pen.trace().path("showlegend").asBoolean(true) && !pen.name().isEmpty())
            .toList();
    double widest = listed.stream().mapToDouble(lettering::entryWidth).max().orElse(0);
    boolean beside = !below && widest < 0.38 * area.getWidth();
    int columns = beside ? 1 : (int) Math.max(1, (area.getWidth() - 50) / widest);
    double rows = Math.ceil(listed.size() / (double) columns);
    Rectangle2D left =
        beside
            ? shrunk(area, widest - 6, 0)
            : shrunk(area, 0, Math.min(area.getHeight() / 2, rows * Lettering.LINE_HEIGHT));
    double x = beside ? left.getMaxX() + 14 : left.getX() + 50;
    double y = (beside ? left.getY() : left.getMaxY()) + 10;
    for (int i = 0; i < listed.size(); i++) {
      int row = i / columns;
      lettering.legendEntry(
          listed.get(i), x + i % columns * widest, y + row * Lettering.LINE_HEIGHT);
    }
    return left;
  }

  private static Rectangle2D shrunk(Rectangle2D area, double right, double bottom) {
    return new Rectangle2D.Double(
        area.getX(), area.getY(), area.getWidth() - right, area.getHeight() - bottom);
  }
}
