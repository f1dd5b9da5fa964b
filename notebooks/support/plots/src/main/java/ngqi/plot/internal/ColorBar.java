package ngqi.plot.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import ngqi.plot.internal.Ticks.Tick;

/** The colour bar of a static picture, at the right of its data. */
final class ColorBar {
  private static final int GAP = 12;
  private static final int THICKNESS = 14;

  private final Lettering lettering;
  private final ColorScale scale;
  private final double room;
  private final List<Tick> ticks;
  private final List<String> label;

  /** {@code room} is the height that it may take. */
  ColorBar(Lettering lettering, ColorScale scale, double room) {
    this.lettering = lettering;
    this.scale = scale;
    this.room = room;
    ticks = Ticks.linear(scale.range, 7);
    label = lettering.wrap(scale.label, Lettering.NORMAL, room);
  }

  double width() {
    return labelStart() + label.size() * Lettering.LINE * Lettering.NORMAL;
  }

  private double labelStart() {
    return GAP + THICKNESS + 9 + lettering.widest(ticks);
  }

  void paint(Graphics2D g, Rectangle2D data) {
    double half = Math.min(Math.min(170, room / 2), Math.max(55, data.getHeight() / 2));
    double middle = Math.max(half + 8, data.getCenterY());
    Range span = new Range(middle - half, middle + half);
    double x = data.getMaxX() + GAP;
    Color last = Color.BLACK;
    for (double y = span.low(); y < span.high(); y += 0.5) {
      Color color = new Color(scale.rgb(scale.range.at(1 - span.fraction(y))));
      // Each colour runs to the bottom, so that no seams show.
      if (y == span.low() || !color.equals(last)) {
        g.setColor(color);
        g.fill(new Rectangle2D.Double(x, y, THICKNESS, span.high() - y));
      }
      last = color;
    }
    for (Tick tick : ticks) {
      double y = span.at(1 - scale.range.fraction(tick.at()));
      lettering.write(tick.label(), Lettering.SMALL, Lettering.INK, x + THICKNESS + 5, y, 0);
    }
    lettering.writeUpward(label, room, data.getMaxX() + labelStart(), span.middle());
  }
}
