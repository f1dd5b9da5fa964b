package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** Lays out the static picture of a figure, from the same JSON that plotly.js is given. */
public final class Picture {
  public static final int WIDTH = 720;
  public static final int HEIGHT = 450;
  public static final double PIXELS_PER_CM = 96 / 2.54;

  /** A figure below this width has no room for a legend at its side. */
  public static final int NARROW = 420;

  /** Image pixels for each pixel of the page. */
  static final double DENSITY = 1.5;

  private static final int FRAMES_SHOWN = 4;
  private static final double FRAME_SCALE = 0.62;

  /** Tick labels are then 8 points high. */
  private static final double PRINT_SCALE = 8.0 / 9;

  private static final double PRINT_DENSITY = 300.0 / 96;

  /** What a legend must leave for a printed plot with its axes. */
  private static final double LEAST_HEIGHT = 120;

  /** In pixels of the page. */
  final double width;

  final double height;
  private final JsonNode figure;
  private final boolean printed;
  private final int shown;

  /** A figure with a slider shows up to four of its frames, the first and last among them. */
  public Picture(JsonNode figure) {
    if (!canDraw(figure)) {
      throw new IllegalArgumentException(
          "figure: only lines, points, upright bars and what Plots makes have a static picture. Save this one as HTML.");
    }
    this.figure = figure;
    double[] centimetres = Json.numbers(figure.at("/layout/meta/centimetres"));
    printed = centimetres.length == 2;
    shown = Math.max(1, Math.min(FRAMES_SHOWN, figure.path("frames").size()));
    int frame =
        figure.at("/layout/meta/frameHeight").asInt(figure.at("/layout/height").asInt(HEIGHT));
    width = printed ? centimetres[0] * PIXELS_PER_CM : width(figure);
    height = printed ? centimetres[1] * PIXELS_PER_CM : zoom() * rows() * frame;
  }

  private double zoom() {
    return printed ? PRINT_SCALE : shown == 1 ? 1 : FRAME_SCALE;
  }

  private int rows() {
    return (shown + 1) / 2;
  }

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

  public byte[] png() {
    double density = printed ? PRINT_DENSITY : DENSITY;
    BufferedImage image =
        new BufferedImage(
            (int) (density * width), (int) (density * height), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(density, density);
    paint(g, Lettering.SYSTEM_FONT);
    g.dispose();
    return PalettePng.encode(image);
  }

  void paint(Graphics2D g, Font typeface) {
    g.setColor(Color.WHITE);
    g.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1));
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.scale(zoom(), zoom());
    JsonNode frames = figure.path("frames");
    int columns = Math.min(2, shown);
    double across = width / (columns * zoom());
    double down = height / (rows() * zoom());
    for (int k = 0; k < shown; k++) {
      AffineTransform page = g.getTransform();
      int row = k / columns;
      g.translate(k % columns * across, row * down);
      int frame = (int) Math.round(k * (frames.size() - 1.0) / Math.max(1, shown - 1));
      paintFrame(g, new Lettering(g, typeface), frames.path(frame), across, down);
      g.setTransform(page);
    }
  }

  private void paintFrame(
      Graphics2D g, Lettering lettering, JsonNode frame, double across, double down) {
    JsonNode layout = figure.path("layout");
    List<Pen> pens = new ArrayList<>();
    for (int i = 0; i < figure.path("data").size(); i++) {
      if (frame.path("data").path(i).path("visible").asBoolean(true)) {
        pens.add(Pen.of(figure.path("data").get(i), i));
      }
    }
    double top =
        title(
            lettering,
            Markup.plain((frame.has("layout") ? frame : figure).at("/layout/title")),
            across);
    Rectangle2D area = new Rectangle2D.Double(4, top, across - 20, down - top - 4);
    ColorScale scale = new ColorScale(layout.path("coloraxis"));
    boolean colored = layout.has("coloraxis");
    if (layout.path("showlegend").asBoolean(pens.size() > 1)) {
      Legend legend = new Legend(lettering, pens, area, colored);
      requireRoom(area.getHeight() - legend.height());
      area =
          shrunk(area, legend.width(), Math.min(legend.height(), area.getHeight() - LEAST_HEIGHT));
      legend.paint(g, area);
    }
    ColorBar bar = new ColorBar(lettering, scale, area.getHeight());
    area = shrunk(area, colored ? bar.width() - 12 : 0, 0);
    Rectangle2D data = area;
    if (pens.stream().anyMatch(pen -> pen.type().endsWith("3d"))) {
      new ScenePainter(layout.path("scene"), pens, scale, area).paint(g, lettering);
    } else {
      data = new ChartPainter(layout, pens, scale).paint(g, lettering, area);
    }
    if (colored) {
      bar.paint(g, data);
    }
  }

  /** Writes it, and returns the height at which the plot starts. */
  private double title(Lettering lettering, String title, double across) {
    double most = across - 20;
    double size =
        printed || lettering.width(title, Lettering.LARGE) > most
            ? Lettering.NORMAL
            : Lettering.LARGE;
    List<String> lines = lettering.wrap(title, size, most);
    double margin = printed ? 4 : 12;
    lettering.write(lines, size, most, across / 2, margin, 0.5);
    return lines.isEmpty()
        ? Math.max(8, margin)
        : 2 * margin + lines.size() * Lettering.LINE * size;
  }

  private void requireRoom(double left) {
    if (printed && left < LEAST_HEIGHT) {
      double needed = (height + rows() * zoom() * (LEAST_HEIGHT - left)) / PIXELS_PER_CM;
      throw new IllegalArgumentException(
          "sizeInCm: the legend leaves no room for the plot. Give a height of %s cm or more, or shorter names, as by withName."
              .formatted(Math.ceil(2 * needed) / 2));
    }
  }

  private static Rectangle2D shrunk(Rectangle2D area, double right, double bottom) {
    return new Rectangle2D.Double(
        area.getX(), area.getY(), area.getWidth() - right, area.getHeight() - Math.max(0, bottom));
  }
}
