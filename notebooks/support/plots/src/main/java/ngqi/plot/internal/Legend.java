package ngqi.plot.internal;

import static ngqi.plot.internal.Lettering.LINE;
import static ngqi.plot.internal.Lettering.SMALL;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The legend of a static picture: at the right of the plot, or below it when there is no room. */
final class Legend {
  private static final int SAMPLE = 30;
  private static final int INDENT = SAMPLE + 6;
  private static final int GAP = 14;

  private final Lettering lettering;
  private final Rectangle2D area;
  private final List<Pen> pens;
  private final List<List<String>> names;
  private final boolean beside;
  private final double columnWidth;
  private final int columns;

  Legend(Lettering lettering, List<Pen> all, Rectangle2D area, boolean below) {
    this.lettering = lettering;
    this.area = area;
    pens =
        all.stream()
            .filter(pen -> pen.trace().path("showlegend").asBoolean(true) && !pen.name().isEmpty())
            .toList();
    names = pens.stream().map(pen -> lettering.wrap(pen.name(), SMALL, textWidth())).toList();
    double widest =
        names.stream()
            .flatMap(List::stream)
            .mapToDouble(line -> lettering.width(line, SMALL))
            .max()
            .orElse(0);
    columnWidth = INDENT + Math.min(widest, textWidth()) + GAP;
    beside = !below && columnWidth < 0.38 * area.getWidth() && area.getWidth() - columnWidth > 250;
    columns =
        beside
            ? 1
            : (int) Math.max(1, Math.min(pens.size(), (area.getWidth() + GAP) / columnWidth));
  }

  private double textWidth() {
    return area.getWidth() - INDENT;
  }

  /** What it takes from the plot's width, and from its height. */
  double width() {
    return beside && !pens.isEmpty() ? columnWidth - 6 : 0;
  }

  double height() {
    return beside ? 0 : top(pens.size() + columns - 1);
  }

  /** Of the row that holds an entry. */
  private double top(int entry) {
    double top = 0;
    for (int first = 0; first + columns <= entry; first += columns) {
      List<List<String>> row = names.subList(first, Math.min(names.size(), first + columns));
      top += 2 + LINE * SMALL * row.stream().mapToInt(List::size).max().orElse(0);
    }
    return top;
  }

  /** Next to what is left for the plot. */
  void paint(Graphics2D g, Rectangle2D plot) {
    double left =
        beside ? plot.getMaxX() + GAP : area.getCenterX() - (columns * columnWidth - GAP) / 2;
    for (int i = 0; i < pens.size(); i++) {
      double x = left + i % columns * columnWidth;
      double y = (beside ? plot.getY() : plot.getMaxY()) + 2 + top(i);
      sample(g, pens.get(i), x, y + LINE * SMALL / 2);
      lettering.write(names.get(i), SMALL, textWidth(), x + INDENT, y, 0);
    }
  }

  private static void sample(Graphics2D g, Pen pen, double x, double y) {
    g.setColor(pen.color());
    if (pen.draws("lines")) {
      g.setStroke(pen.stroke());
      g.draw(new Line2D.Double(x, y, x + SAMPLE, y));
    }
    if (pen.draws("markers")) {
      Shape marker =
          AffineTransform.getTranslateInstance(x + SAMPLE / 2.0, y)
              .createTransformedShape(pen.marker());
      g.setColor(pen.hasOpenMarker() ? Color.WHITE : pen.color());
      g.fill(marker);
      if (pen.hasOpenMarker()) {
        g.setColor(pen.color());
        g.setStroke(new BasicStroke(1));
        g.draw(marker);
      }
    } else if (!pen.draws("lines")) {
      g.fill(new Rectangle2D.Double(x + SAMPLE / 2.0 - 6, y - 6, 12, 12));
    }
  }
}
