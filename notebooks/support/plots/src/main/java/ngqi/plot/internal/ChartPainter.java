package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** Draws the traces of a flat figure with JFreeChart. */
final class ChartPainter {
  private static final int BELOW = 50;

  private final JsonNode layout;
  private final ColorScale scale;
  private final ChartAxis xAxis;
  private final ChartAxis yAxis;
  private final XYPlot plot;
  private final XYLineAndShapeRenderer backdrop = new XYLineAndShapeRenderer();
  private int datasets;

  ChartPainter(JsonNode layout, List<Pen> pens, ColorScale scale) {
    this.layout = layout;
    this.scale = scale;
    xAxis = new ChartAxis(layout.path("xaxis"));
    yAxis = new ChartAxis(layout.path("yaxis"));
    plot = new XYPlot(new DefaultXYDataset(), xAxis, yAxis, backdrop);
    List<Pen> bars = pens.stream().filter(pen -> pen.type().equals("bar")).toList();
    for (Pen pen : pens) {
      switch (pen.type()) {
        case "heatmap" -> heatmap(pen.trace());
        case "bar" -> place(pen, "y");
        default -> scatter(pen);
      }
    }
    double base = yAxis.base();
    for (int i = 0; i < bars.size(); i++) {
      bar(bars.get(i), i, bars.size(), base);
    }
  }

  private double[] place(Pen pen, String axis) {
    return (axis.equals("x") ? xAxis : yAxis).place(pen.trace().path(axis));
  }

  private void add(XYDataset dataset, XYItemRenderer renderer, Pen pen) {
    renderer.setSeriesPaint(0, pen.color());
    plot.setDataset(++datasets, dataset);
    plot.setRenderer(datasets, renderer);
  }

  private void scatter(Pen pen) {
    double[] x = place(pen, "x");
    double[] y = place(pen, "y");
    if (pen.trace().path("fill").asText().equals("toself")) {
      Color fill = Colors.parse(pen.trace().path("fillcolor"), pen.color());
      BasicStroke edge = pen.width() > 0 ? pen.stroke() : null;
      backdrop.addAnnotation(
          new XYShapeAnnotation(loops(x, y), edge, pen.color(), fill), Layer.BACKGROUND);
      return;
    }
    for (int i = 0; pen.draws("text") && i < x.length; i++) {
      XYTextAnnotation label = new XYTextAnnotation(pen.text(i), x[i], y[i]);
      label.setFont(Lettering.SMALL);
      label.setPaint(pen.textColor());
      label.setTextAnchor(anchor(pen.trace().path("textposition").asText()));
      plot.addAnnotation(label);
    }
    DefaultXYDataset dataset = new DefaultXYDataset();
    dataset.addSeries("", new double[][] {x, y});
    var renderer = new XYLineAndShapeRenderer(pen.draws("lines"), pen.draws("markers"));
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesStroke(0, pen.stroke());
    renderer.setSeriesShape(0, pen.marker());
    renderer.setDrawOutlines(false);
    add(dataset, renderer, pen);
  }

  private static TextAnchor anchor(String textPosition) {
    return switch (textPosition) {
      case "top left" -> TextAnchor.BOTTOM_RIGHT;
      case "bottom right" -> TextAnchor.TOP_LEFT;
      case "top center" -> TextAnchor.BOTTOM_CENTER;
      default -> TextAnchor.CENTER;
    };
  }

  private static Path2D loops(double[] x, double[] y) {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
    boolean open = false;
    for (int i = 0; i < x.length; i++) {
      boolean gap = Double.isNaN(x[i] + y[i]);
      if (!gap && open) {
        path.lineTo(x[i], y[i]);
      } else if (!gap) {
        path.moveTo(x[i], y[i]);
      }
      open = !gap;
    }
    return path;
  }

  private void bar(Pen pen, int index, int count, double base) {
    double[] x = place(pen, "x");
    double[] y = place(pen, "y");
    double[] sorted = Arrays.stream(x).sorted().distinct().toArray();
    double spacing = sorted.length > 1 ? Double.POSITIVE_INFINITY : 1;
    for (int i = 1; i < sorted.length; i++) {
      spacing = Math.min(spacing, sorted[i] - sorted[i - 1]);
    }
    double width = (1 - layout.path("bargap").asDouble(0.2)) * spacing / count;
    double[] left = Arrays.stream(x).map(at -> at + (index - count / 2.0) * width).toArray();
    double[] right = Arrays.stream(left).map(at -> at + width).toArray();
    xAxis.include(left);
    xAxis.include(right);
    yAxis.include(base);
    DefaultIntervalXYDataset dataset = new DefaultIntervalXYDataset();
    dataset.addSeries("", new double[][] {x, left, right, y, y, y});
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setBase(base);
    add(dataset, renderer, pen);
  }

  private void heatmap(JsonNode trace) {
    JsonNode rows = trace.path("z");
    for (int i = 0; i < rows.size(); i++) {
      double[] row = Json.numbers(rows.get(i));
      for (int j = 0; j < row.length; j++) {
        if (!Double.isNaN(row[j])) {
          Color color = new Color(scale.rgb(row[j]));
          var square = new Rectangle2D.Double(j - 0.5, i - 0.5, 1, 1);
          backdrop.addAnnotation(
              new XYShapeAnnotation(square, new BasicStroke(0.5f), color, color), Layer.BACKGROUND);
        }
      }
    }
  }

  /** Draws within an area, and returns the part of it that the data fills. */
  Rectangle2D paint(Graphics2D g, Rectangle2D area) {
    Range x = xAxis.settle();
    Range y = yAxis.settle();
    double left = 40 + new Lettering(g).widest(yAxis.ticks(9));
    double width = area.getWidth() - left;
    double height = area.getHeight() - BELOW;
    if (layout.path("yaxis").has("scaleanchor")) {
      double pixelsPerUnit = Math.min(width / x.length(), height / y.length());
      width = Math.max(2, pixelsPerUnit * x.length());
      height = Math.max(2, pixelsPerUnit * y.length());
    }
    double startX = area.getCenterX() - (width + left) / 2;
    double startY = area.getCenterY() - (height + BELOW) / 2;
    AxisSpace space = new AxisSpace();
    space.setLeft(left);
    space.setBottom(BELOW);
    plot.setFixedDomainAxisSpace(space);
    plot.setFixedRangeAxisSpace(space);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinesVisible(layout.at("/xaxis/showgrid").asBoolean(true));
    plot.setRangeGridlinesVisible(layout.at("/yaxis/showgrid").asBoolean(true));
    plot.setDomainGridlinePaint(Color.decode(Colors.GRID));
    plot.setRangeGridlinePaint(Color.decode(Colors.GRID));
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setOutlineStroke(new BasicStroke(1));
    plot.setOutlinePaint(Color.decode(Colors.GREY));
    plot.draw(
        g, new Rectangle2D.Double(startX, startY, width + left, height + BELOW), null, null, null);
    return new Rectangle2D.Double(startX + left, startY, width, height);
  }
}
