package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import ngqi.plot.internal.Ticks.Tick;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** Draws the traces of a flat figure with JFreeChart. */
final class ChartPainter {
  /** From the frame to a tick's label, and half the width of an error bar's cap. */
  private static final int TICK_GAP = 5;

  private static final int CAP = 3;
  private static final double TITLE_LINE = Lettering.LINE * Lettering.NORMAL;

  private final JsonNode layout;
  private final List<Pen> pens;
  private final ColorScale scale;
  private final ChartAxis xAxis;
  private final ChartAxis yAxis;
  private final XYPlot plot;
  private final XYLineAndShapeRenderer backdrop = new XYLineAndShapeRenderer();
  private int datasets;

  ChartPainter(JsonNode layout, List<Pen> pens, ColorScale scale) {
    this.layout = layout;
    this.pens = pens;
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
    DefaultXYDataset dataset = new DefaultXYDataset();
    dataset.addSeries("", new double[][] {x, y});
    var renderer = new XYLineAndShapeRenderer(pen.draws("lines"), pen.draws("markers"));
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesStroke(0, pen.stroke());
    renderer.setSeriesShape(0, pen.marker());
    renderer.setDrawOutlines(pen.hasOpenMarker());
    renderer.setUseFillPaint(pen.hasOpenMarker());
    renderer.setSeriesFillPaint(0, Color.WHITE);
    yAxis.include(Arrays.stream(ErrorBars.ends(pen.trace())).map(yAxis::scaled).toArray());
    add(dataset, renderer, pen);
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
  Rectangle2D paint(Graphics2D g, Lettering lettering, Rectangle2D area) {
    Range x = xAxis.settle();
    Range y = yAxis.settle();
    List<String> xTitle = lettering.wrap(xAxis.title(), Lettering.NORMAL, area.getWidth() - 40);
    List<String> yTitle = lettering.wrap(yAxis.title(), Lettering.NORMAL, area.getHeight());
    double below = 24 + xTitle.size() * TITLE_LINE;
    double left = 0;
    double width = area.getWidth();
    double height = area.getHeight() - below;
    List<Tick> yTicks = List.of();
    // In true proportions the height follows from the margin, and the margin from the ticks.
    for (int pass = 0; pass < 2; pass++) {
      yTicks = yAxis.chooseTicks(height, 40, label -> Lettering.SMALL + 2);
      left = Math.max(left, yTitle.size() * TITLE_LINE + 2 * TICK_GAP + lettering.widest(yTicks));
      width = area.getWidth() - left;
      if (layout.path("yaxis").has("scaleanchor")) {
        double pixelsPerUnit =
            Math.min(width / x.length(), (area.getHeight() - below) / y.length());
        width = Math.max(2, pixelsPerUnit * x.length());
        height = Math.max(2, pixelsPerUnit * y.length());
      }
    }
    Rectangle2D data =
        new Rectangle2D.Double(
            area.getCenterX() - (width - left) / 2,
            area.getCenterY() - (height + below) / 2,
            width,
            height);
    List<Tick> xTicks =
        xAxis.chooseTicks(width, 70, label -> lettering.width(label, Lettering.SMALL) + 8);
    pens.forEach(pen -> addErrorBars(pen, CAP * x.length() / data.getWidth()));
    paintData(g, data);
    pens.stream().filter(pen -> pen.draws("text")).forEach(pen -> writeTexts(lettering, pen, data));
    writeTicks(lettering, xTicks, yTicks, data);
    lettering.write(
        xTitle, Lettering.NORMAL, area.getWidth(), data.getCenterX(), data.getMaxY() + 22, 0.5);
    double reach =
        yTitle.stream()
            .mapToDouble(line -> lettering.width(line, Lettering.NORMAL) / 2)
            .max()
            .orElse(0);
    lettering.writeUpward(
        yTitle,
        area.getHeight(),
        data.getX() - left,
        Math.max(data.getCenterY(), area.getY() + reach));
    return data;
  }

  private void addErrorBars(Pen pen, double cap) {
    double[] ends = ErrorBars.ends(pen.trace());
    double[] x = ends.length == 0 ? ends : place(pen, "x");
    for (int i = 0; i < Math.min(x.length, ends.length / 2); i++) {
      double high = yAxis.scaled(ends[2 * i + 1]);
      // On a logarithmic axis, a bar that reaches zero leaves the plot.
      double low =
          ends[2 * i] <= 0 && Double.isNaN(yAxis.scaled(ends[2 * i]))
              ? yAxis.getLowerBound() - 1
              : yAxis.scaled(ends[2 * i]);
      if (Double.isFinite(x[i] + low + high) && high > low) {
        double[] across = {x[i] - cap, x[i] + cap, x[i], x[i], x[i] - cap, x[i] + cap};
        Path2D bar = loops(across, new double[] {low, low, low, high, high, high});
        backdrop.addAnnotation(
            new XYShapeAnnotation(bar, new BasicStroke(1), pen.color()), Layer.BACKGROUND);
      }
    }
  }

  private void writeTicks(
      Lettering lettering, List<Tick> xTicks, List<Tick> yTicks, Rectangle2D data) {
    // Every category needs its name, so those are set smaller instead of being left out.
    double crowding =
        xAxis.hasCategories()
            ? xTicks.size() * (lettering.widest(xTicks) + 6) / data.getWidth()
            : 1;
    double size = Lettering.SMALL / Math.max(1, crowding);
    for (Tick tick : xTicks) {
      lettering.write(
          tick.label(), size, Lettering.INK, across(data, tick.at()), data.getMaxY() + 12, 0.5);
    }
    for (Tick tick : yTicks) {
      lettering.write(
          tick.label(),
          Lettering.SMALL,
          Lettering.INK,
          data.getX() - TICK_GAP,
          down(data, tick.at()),
          1);
    }
  }

  private void writeTexts(Lettering lettering, Pen pen, Rectangle2D data) {
    double[] x = place(pen, "x");
    double[] y = place(pen, "y");
    String position = pen.trace().path("textposition").asText();
    double alignment = position.endsWith("left") ? 1 : position.endsWith("right") ? 0 : 0.5;
    double drop = position.startsWith("top") ? -8 : position.startsWith("bottom") ? 8 : 0;
    for (int i = 0; i < x.length; i++) {
      if (data.contains(across(data, x[i]), down(data, y[i]))) {
        lettering.write(
            pen.text(i),
            Lettering.SMALL,
            pen.textColor(),
            across(data, x[i]),
            down(data, y[i]) + drop,
            alignment);
      }
    }
  }

  private double across(Rectangle2D data, double x) {
    return data.getX() + xAxis.fraction(x) * data.getWidth();
  }

  private double down(Rectangle2D data, double y) {
    return data.getMaxY() - yAxis.fraction(y) * data.getHeight();
  }

  private void paintData(Graphics2D g, Rectangle2D data) {
    plot.setFixedDomainAxisSpace(new AxisSpace());
    plot.setFixedRangeAxisSpace(new AxisSpace());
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
    plot.draw(g, data, null, null, null);
  }
}
