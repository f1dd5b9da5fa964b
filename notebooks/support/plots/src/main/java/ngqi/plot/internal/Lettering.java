package ngqi.plot.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import ngqi.plot.internal.Ticks.Tick;

/** Writes what surrounds the data of a static picture: labels, the legend and the colour bar. */
final class Lettering {
  static final Color INK = Color.decode(Colors.INK);
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font NORMAL = SMALL.deriveFont(14f);
  static final Font LARGE = SMALL.deriveFont(16f);
  static final int LINE_HEIGHT = 20;
  private static final int SAMPLE_WIDTH = 36;

  private final Graphics2D g;

  Lettering(Graphics2D g) {
    this.g = g;
  }

  double width(String text, Font font) {
    return font.getStringBounds(text, g.getFontRenderContext()).getWidth();
  }

  /** Writes a line whose middle is at height y. Alignment 0 starts it at x, and 1 ends it there. */
  void write(String text, Font font, Color color, double x, double y, double alignment) {
    g.setFont(font);
    g.setColor(color);
    g.drawString(
        text, (float) (x - alignment * width(text, font)), (float) (y + 0.36 * font.getSize2D()));
  }

  /** Writes on a pale rim, so that the text can be read over lines and surfaces. */
  void writeOver(String text, Color color, double x, double y) {
    g.setColor(new Color(255, 255, 255, 200));
    g.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(
        NORMAL
            .createGlyphVector(g.getFontRenderContext(), text)
            .getOutline(
                (float) (x - width(text, NORMAL) / 2), (float) (y + 0.36 * NORMAL.getSize2D())));
    write(text, NORMAL, color, x, y, 0.5);
  }

  void title(String title, double pictureWidth) {
    double shrink = Math.min(1, (pictureWidth - 20) / Math.max(1, width(title, LARGE)));
    write(title, LARGE.deriveFont((float) (16 * shrink)), INK, pictureWidth / 2, 22, 0.5);
  }

  double entryWidth(Pen pen) {
    return SAMPLE_WIDTH + width(pen.name(), SMALL) + 14;
  }

  void legendEntry(Pen pen, double x, double y) {
    g.setColor(pen.color());
    if (pen.draws("lines")) {
      g.setStroke(pen.stroke());
      g.draw(new Line2D.Double(x, y, x + 30, y));
    }
    if (pen.draws("markers")) {
      g.fill(AffineTransform.getTranslateInstance(x + 15, y).createTransformedShape(pen.marker()));
    } else if (!pen.draws("lines")) {
      g.fill(new Rectangle2D.Double(x + 9, y - 6, 12, 12));
    }
    write(pen.name(), SMALL, INK, x + SAMPLE_WIDTH, y, 0);
  }

  double colorBarWidth(ColorScale scale) {
    return 66 + widest(Ticks.linear(scale.range, 7));
  }

  double widest(List<Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> width(tick.label(), SMALL)).max().orElse(0);
  }

  void colorBar(ColorScale scale, double x, Range span) {
    for (double y = span.low(); y < span.high(); y += 0.5) {
      g.setColor(new Color(scale.rgb(scale.range.at(1 - span.fraction(y)))));
      g.fill(new Rectangle2D.Double(x, y, 16, Math.min(2, span.high() - y)));
    }
    List<Tick> ticks = Ticks.linear(scale.range, 7);
    for (Tick tick : ticks) {
      write(tick.label(), SMALL, INK, x + 21, span.at(1 - scale.range.fraction(tick.at())), 0);
    }
    AffineTransform upright = g.getTransform();
    g.translate(x + 35 + widest(ticks), span.middle());
    g.rotate(-Math.PI / 2);
    write(scale.label, NORMAL, INK, 0, 0, 0.5);
    g.setTransform(upright);
  }
}
