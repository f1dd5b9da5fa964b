package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import ngqi.plot.internal.Ticks.Tick;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * A linear, logarithmic or category axis of plotly.js, as one that JFreeChart can draw. Its text is
 * left to {@link Lettering}.
 */
@SuppressWarnings("serial")
final class ChartAxis extends NumberAxis {
  private final JsonNode settings;
  private final boolean logarithmic;
  private final List<String> categories = new ArrayList<>();
  private Range data = Range.EMPTY;
  private List<Tick> ticks = List.of();

  ChartAxis(JsonNode settings) {
    this.settings = settings;
    logarithmic = settings.path("type").asText().equals("log");
    setTickLabelsVisible(false);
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
      } else {
        places[i] = scaled(places[i]);
      }
    }
    include(places);
    return places;
  }

  double scaled(double value) {
    return !logarithmic ? value : value > 0 ? Math.log10(value) : Double.NaN;
  }

  String title() {
    return Markup.plain(settings.path("title"));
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

  /** From 0 at the left or the bottom to 1. */
  double fraction(double place) {
    double fraction = (place - getLowerBound()) / (getUpperBound() - getLowerBound());
    return isInverted() ? 1 - fraction : fraction;
  }

  boolean hasCategories() {
    return !categories.isEmpty();
  }

  /**
   * Chooses the ticks for an axis of so many pixels: three or more, one about every {@code
   * spacing}. Where labels would touch, only every second or third has one.
   */
  List<Tick> chooseTicks(double length, double spacing, ToDoubleFunction<String> extent) {
    Range range = new Range(getLowerBound(), getUpperBound());
    if (hasCategories()) {
      ticks = categories.stream().map(name -> new Tick(categories.indexOf(name), name)).toList();
      return ticks;
    }
    int count = (int) Math.max(2, length / spacing);
    while (Ticks.linear(range, count).size() < 3) {
      count++;
    }
    List<Tick> all = logarithmic ? Ticks.logarithmic(range) : Ticks.linear(range, count);
    // The shortest label is the roundest number.
    int anchor =
        IntStream.range(0, all.size())
            .boxed()
            .min(Comparator.comparingInt(i -> all.get(i).label().length()))
            .orElse(0);
    List<Tick> labelled = all;
    for (int stride = 2; !fit(labelled, length, extent) && labelled.size() > 1; stride++) {
      int every = stride;
      List<Tick> fewer =
          IntStream.range(0, all.size())
              .filter(i -> (i - anchor) % every == 0)
              .mapToObj(all::get)
              .toList();
      List<Tick> ends = List.of(all.get(0), all.get(all.size() - 1));
      labelled = fewer.size() < 2 && fit(ends, length, extent) ? ends : fewer;
    }
    ticks = all;
    return labelled;
  }

  private boolean fit(List<Tick> labelled, double length, ToDoubleFunction<String> extent) {
    return IntStream.range(1, labelled.size())
        .allMatch(
            i -> {
              Tick one = labelled.get(i - 1);
              Tick next = labelled.get(i);
              return 2 * length * Math.abs(fraction(next.at()) - fraction(one.at()))
                  >= extent.applyAsDouble(one.label()) + extent.applyAsDouble(next.label());
            });
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    return ticks.stream()
        .map(tick -> new NumberTick(tick.at(), "", TextAnchor.CENTER, TextAnchor.CENTER, 0))
        .toList();
  }
}
