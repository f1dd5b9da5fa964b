package ngqi.plot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import ngqi.math.Vec3;
import ngqi.plot.internal.Colors;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Markup;
import ngqi.plot.internal.Picture;
import ngqi.plot.internal.Range;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.HoverLabel;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.traces.Trace;

/**
 * A Tablesaw figure made by {@link Plots} or {@link Sketches}. It never changes: each method
 * returns a new plot with one more series or one other setting.
 */
public final class Plot extends Figure {
  static final Plot EMPTY = new Plot(List.of(), new Options(), null);

  final List<Layer> layers;
  final Options options;
  private final @Nullable Slider slider;

  private Plot(List<Layer> layers, Options options, @Nullable Slider slider) {
    super(new Trace[0]);
    this.layers = layers;
    this.options = options;
    this.slider = slider;
  }

  static Plot of(Slider slider) {
    slider.frames().forEach(Plot::requireStill);
    return new Plot(List.of(), slider.frames().get(0).options, slider);
  }

  private void requireStill() {
    if (slider != null) {
      throw new IllegalArgumentException("A plot with a slider cannot go inside another plot");
    }
  }

  Plot plus(Layer layer) {
    return new Plot(Stream.concat(layers.stream(), Stream.of(layer)).toList(), options, slider);
  }

  Plot set(Consumer<Options> change) {
    Options changed = options.copy();
    change.accept(changed);
    return new Plot(layers, changed, slider);
  }

  /** Adds a line, with markers if it has few points. NaN leaves a gap. */
  public Plot line(String name, double[] x, double[] y) {
    return plus(
        Series.styled(Series.trace(name, x, y, x.length <= 25 ? "lines+markers" : "lines")));
  }

  /** Adds points that are not joined. */
  public Plot points(String name, double[] x, double[] y) {
    return plus(Series.styled(Series.trace(name, x, y, "markers")));
  }

  /** Adds points, each with an error bar from y − plusMinus to y + plusMinus. */
  public Plot errorBars(String name, double[] x, double[] y, double[] plusMinus) {
    return plus(Series.styled(Series.errorBars(name, x, y, plusMinus)));
  }

  /** Adds dots to a 3D plot. */
  public Plot points(String name, Vec3... points) {
    return plus(Series.styled(Traces.named(Traces.dots(List.of(points), Colors.INK, 4), name)));
  }

  /** Adds a dashed black curve, for an exact answer or a bound, across the series so far. */
  public Plot exact(String name, DoubleUnaryOperator function) {
    return plus(Series.across(name, function));
  }

  /** Adds a dashed black curve through given points. */
  public Plot exact(String name, double[] x, double[] y) {
    return plus(Series.dashed(Series.trace(name, x, y, "lines")));
  }

  /** Adds bars. Several sets stand side by side. */
  public Plot bars(String name, String[] categories, double[] heights) {
    return plus(Series.bars(name, categories, heights));
  }

  /**
   * Adds errors against grid spacing. The legend gives the order fitted to them. Seeds of one size
   * show as their mean, with a bar over their range.
   */
  public Plot errors(String name, double[] spacings, double[] errors) {
    return plus(ErrorCurves.of(name, spacings, errors)).logX().logY();
  }

  /** Adds text above a point of a 3D plot. */
  public Plot label(String text, Vec3 point) {
    return plus(Traces.label(point, text, Colors.INK));
  }

  /** Adds a labelled arrow to a 3D plot. */
  public Plot arrow(String text, Vec3 from, Vec3 vector) {
    return Sketches.arrow(this, text, from, vector, Colors.INK);
  }

  /** Adds a see-through surface to a 3D plot: the points for s and t from 0 to 1. */
  public Plot sheet(String name, BiFunction<Double, Double, Vec3> pointAt) {
    return plus(
        Traces.named(Traces.sheet(pointAt).put("color", Colors.GREY).put("opacity", 0.3), name));
  }

  Plot plus(ObjectNode trace) {
    return plus(drawing -> drawing.add(trace.deepCopy()));
  }

  /** Draws another plot's contents on top. This plot's title, axes and settings are kept. */
  public Plot with(Plot other) {
    other.requireStill();
    return new Plot(
        Stream.concat(layers.stream(), other.layers.stream()).toList(), options, slider);
  }

  public Plot title(String text) {
    return set(changed -> changed.title = text);
  }

  /** Labels the axes of a flat plot. In any text, C_{p} has a subscript and h^{3} a superscript. */
  public Plot labels(String x, String y) {
    return set(changed -> changed.labels = new String[] {x, y});
  }

  /** Makes the horizontal axis logarithmic. Values that are not positive are left out. */
  public Plot logX() {
    return set(changed -> changed.logarithmic[0] = true);
  }

  public Plot logY() {
    return set(changed -> changed.logarithmic[1] = true);
  }

  /** Fixes the horizontal axis. */
  public Plot xRange(double low, double high) {
    return set(changed -> changed.window[0] = range("xRange", low, high));
  }

  public Plot yRange(double low, double high) {
    return set(changed -> changed.window[1] = range("yRange", low, high));
  }

  /** Zooms a flat plot. A slice's colours then span the values in the window. */
  public Plot window(double left, double right, double bottom, double top) {
    return xRange(left, right).yRange(bottom, top);
  }

  /** Keeps the faces or cells of a 3D plot whose centroids lie in a box. */
  public Plot window(Vec3 low, Vec3 high) {
    return set(
        changed ->
            Arrays.setAll(changed.window, axis -> range("window", low.get(axis), high.get(axis))));
  }

  /** Fixes the colour bar. Values beyond it take the colour of its nearer end. */
  public Plot colorRange(double low, double high) {
    return set(changed -> changed.colorRange = range("colorRange", low, high));
  }

  /** Colours a signed field blue below zero and orange above. */
  public Plot diverging() {
    return set(changed -> changed.palette = Colors.DIVERGING);
  }

  /** Shows or hides the edges of cells on a slice or a surface. */
  public Plot edges(boolean shown) {
    return set(changed -> changed.edges = Optional.of(shown));
  }

  /** Draws one unit equally long on both axes, as a spectrum or a section needs. */
  public Plot trueAspect() {
    return plus(drawing -> drawing.trueAspect = true);
  }

  /** Looks at a 3D plot from this direction. */
  public Plot viewFrom(Vec3 direction) {
    return set(changed -> changed.eye = direction.unit());
  }

  /** Replaces the slope guides of a convergence plot, which are 2 and 3. */
  public Plot slopes(double... orders) {
    if (!Arrays.stream(orders).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("orders must be finite, not " + Arrays.toString(orders));
    }
    return set(changed -> changed.slopes = orders.clone());
  }

  /** Sets the size in pixels. */
  public Plot size(int width, int height) {
    if (Math.min(width, height) < 240 || Math.max(width, height) > 2400) {
      throw new IllegalArgumentException(
          "size: width and height must be 240 to 2400, not " + width + " and " + height);
    }
    return sized(width, height);
  }

  /** Sets the size on paper, with text of 8 to 11 points. A journal's column is about 8 cm wide. */
  public Plot sizeInCm(double width, double height) {
    if (!(Math.min(width, height) >= 4 && Math.max(width, height) <= 40)) {
      throw new IllegalArgumentException(
          "sizeInCm: width and height must be 4 to 40, not " + width + " and " + height);
    }
    return sized(
        (int) Math.round(width * Picture.PIXELS_PER_CM),
        (int) Math.round(height * Picture.PIXELS_PER_CM),
        width,
        height);
  }

  private Plot sized(int width, int height, double... centimetres) {
    return set(
        changed -> {
          changed.width = width;
          changed.height = OptionalInt.of(height);
          changed.printSize = centimetres;
        });
  }

  /** Tells series apart by dashes and markers, and draws fields in greys. */
  public Plot blackAndWhite() {
    return set(changed -> changed.blackAndWhite = true);
  }

  static Range range(String argument, double low, double high) {
    if (!(low < high && Double.isFinite(high - low))) {
      throw new IllegalArgumentException(
          argument + ": the low end must be below the high end, not " + low + " and " + high);
    }
    return new Range(low, high);
  }

  /** The data, layout and frames that plotly.js takes. */
  ObjectNode figure() {
    if (slider != null) {
      return slider.figure(layers, options);
    }
    Drawing drawing = Drawing.of(layers, options);
    return Json.object(
        "data", Json.array(drawing.traces.toArray()), "layout", Layouts.of(List.of(drawing)));
  }

  @Override
  public Trace[] getTraces() {
    return figure().path("data").valueStream().map(JsonTrace::new).toArray(Trace[]::new);
  }

  @Override
  public String asJavascript(String divName) {
    return "<script>Plotly.newPlot(%s, %s);</script>"
        .formatted(Json.text(Json.array(divName).get(0)), Figures.json(this));
  }

  @Override
  public void setLayout(Layout layout) {
    throw unchangeable();
  }

  @Override
  public void setTraces(Trace... traces) {
    throw unchangeable();
  }

  private static UnsupportedOperationException unchangeable() {
    return new UnsupportedOperationException(
        "A Plot never changes. Its title, labels, line and other methods return a new one.");
  }

  @Override
  public String toString() {
    return options.title.isEmpty() ? "Plot" : "Plot: " + options.title;
  }

  private record JsonTrace(JsonNode json) implements Trace {
    @Override
    public String asJavascript(int index) {
      return "var trace" + index + " = " + Json.text(json) + ";";
    }

    @Override
    public String name() {
      return Markup.plain(json.path("name"));
    }

    @Override
    public HoverLabel hoverLabel() {
      return HoverLabel.builder().build();
    }

    @Override
    public boolean showLegend() {
      return json.path("showlegend").asBoolean();
    }
  }
}
