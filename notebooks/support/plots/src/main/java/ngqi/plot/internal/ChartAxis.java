package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import ngqi.plot.internal.Ticks.Tick;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A linear, logarithmic or category axis of plotly.js, as one that JFreeChart can draw. */
@SuppressWarnings("serial")
final class ChartAxis extends NumberAxis {
  private final JsonNode settings;
  private final boolean logarithmic;
  private final List<String> categories = new ArrayList<>();
  private Range data = Range.EMPTY;

  ChartAxis(JsonNode settings) {
    super(Markup.plain(settings.path("title")));
    this.settings = settings;
    logarithmic = settings.path("type").asText().equals("log");
    setLabelFont(Lettering.NORMAL);
    setLabelPaint(Lettering.INK);
    setTickLabelFont(Lettering.SMALL);
    setTickLabelPaint(Lettering.INK);
    setAxisLineVisible(false);
  }

  /** Where the values lie along the axis, which grows to hold them. */
  double[] place(JsonNode values) {
    double[] places = Json.numbers(values);
    for (int i = 0; i < places.length; i++) {
      if (values.get(i).isTextual()) {
        String category = Markup.plain(values.get(i));
        if (!categories.contains(category)) {
          categories.add(category);
        }
        places[i] = categories.indexOf(category);
      } else if (logarithmic) {
        places[i] = places[i] > 0 ? Math.log10(places[i]) : Double.NaN;
      }
    }
    include(places);
    return places;
  }

  void include(double... places) {
    data = data.union(Range.of(places));
  }

  /** Where bars start. */
  double base() {
    return logarithmic ? data.drawable().low() - 0.5 : 0;
  }

  /** Fixes the range, once every trace has been placed. */
  Range settle() {
    double[] given = Json.numbers(settings.path("range"));
    Range range = given.length == 2 ? Range.of(given).drawable() : data.drawable().padded(0.05);
    setRange(range.low(), range.high());
    setInverted(given.length == 2 && given[0] > given[1]);
    return range;
  }

  List<Tick> ticks(int count) {
    Range range = new Range(getLowerBound(), getUpperBound());
    if (categories.isEmpty()) {
      return logarithmic ? Ticks.logarithmic(range) : Ticks.linear(range, count);
    }
    return categories.stream().map(name -> new Tick(categories.indexOf(name), name)).toList();
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    int count = (int) Math.max(2, across ? area.getWidth() / 70 : area.getHeight() / 40);
    List<Tick> ticks = ticks(count);
    double crowding = ticks.size() * (new Lettering(g).widest(ticks) + 6) / area.getWidth();
    if (across && crowding > 1) {
      setTickLabelFont(Lettering.SMALL.deriveFont((float) (12 / crowding)));
    }
    TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return ticks.stream()
        .map(tick -> new NumberTick(tick.at(), tick.label(), anchor, anchor, 0))
        .toList();
  }
}
