package ngqi.plot.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ngqi.plot.internal.Ticks.Tick;

/** Measures and writes all text of a static picture, with its subscripts and superscripts. */
final class Lettering {
  static final Color INK = Color.decode(Colors.INK);
  static final Font SYSTEM_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final double SMALL = 12;
  static final double NORMAL = 14;
  static final double LARGE = 16;

  /** In font sizes. */
  static final double LINE = 1.25;

  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  /** Few fonts have all of the raised digits, so they are set as any other superscript. */
  private static final Pattern SCRIPT =
      Pattern.compile(Markup.SCRIPT.pattern() + "|[⁻" + Ticks.SUPERSCRIPTS + "]+");

  /** Text in one font, {@code rise} above the base line. */
  private record Run(String text, Font font, double rise) {
    double width() {
      return font.getStringBounds(text, UNHINTED).getWidth();
    }
  }

  private final Graphics2D g;
  private final Font typeface;

  Lettering(Graphics2D g, Font typeface) {
    this.g = g;
    this.typeface = typeface;
  }

  private List<Run> runs(String given, double size) {
    // XML cannot hold control characters.
    String text = given.replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    List<Run> runs = new ArrayList<>();
    int from = 0;
    for (Matcher script = SCRIPT.matcher(text); script.find(); from = script.end()) {
      addRuns(text.substring(from, script.start()), size, 0, runs);
      String inside = script.group(2) == null ? lowered(script.group()) : script.group(2);
      addRuns(inside, 0.75 * size, ("_".equals(script.group(1)) ? -0.22 : 0.38) * size, runs);
    }
    addRuns(text.substring(from), size, 0, runs);
    return runs;
  }

  private static String lowered(String raised) {
    StringBuilder text = new StringBuilder();
    raised.chars().forEach(c -> text.append(c == '⁻' ? "−" : Ticks.SUPERSCRIPTS.indexOf(c)));
    return text.toString();
  }

  /** What the typeface lacks is set in the system's font. */
  private void addRuns(String text, double size, double rise, List<Run> runs) {
    for (int from = 0, to = 0; from < text.length(); from = to) {
      boolean known = typeface.canDisplay(text.codePointAt(from));
      while (to < text.length() && typeface.canDisplay(text.codePointAt(to)) == known) {
        to = text.offsetByCodePoints(to, 1);
      }
      Font font = (known ? typeface : SYSTEM_FONT).deriveFont((float) size);
      runs.add(new Run(text.substring(from, to), font, rise));
    }
  }

  double width(String text, double size) {
    return runs(text, size).stream().mapToDouble(Run::width).sum();
  }

  double widest(List<Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> width(tick.label(), SMALL)).max().orElse(0);
  }

  /** Breaks a text at spaces into lines no wider than this. An empty one has none. */
  List<String> wrap(String text, double size, double most) {
    List<String> lines = new ArrayList<>();
    for (String word : text.isEmpty() ? new String[0] : text.split(" (?![^{}]*})", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word, size) <= most) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  /** Writes a line whose middle is at height y. Alignment 0 starts it at x, and 1 ends it there. */
  void write(String text, double size, Color color, double x, double y, double alignment) {
    g.setColor(color);
    double at = x - alignment * width(text, size);
    for (Run run : runs(text, size)) {
      g.setFont(run.font);
      g.drawString(run.text, (float) at, (float) (y + 0.36 * size - run.rise));
      at += run.width();
    }
  }

  /** Writes lines below each other from the height y. One that is too wide is set smaller. */
  void write(List<String> lines, double size, double most, double x, double y, double alignment) {
    for (int i = 0; i < lines.size(); i++) {
      double fitting = size * Math.min(1, most / Math.max(1, width(lines.get(i), size)));
      write(lines.get(i), fitting, INK, x, y + (i + 0.5) * LINE * size, alignment);
    }
  }

  /** The same from bottom to top, starting at x and centred on y. */
  void writeUpward(List<String> lines, double most, double x, double y) {
    AffineTransform upright = g.getTransform();
    g.translate(x, y);
    g.rotate(-Math.PI / 2);
    write(lines, NORMAL, most, 0, 0, 0.5);
    g.setTransform(upright);
  }

  /** Writes on a pale rim, so that the text can be read over lines and surfaces. */
  void writeOver(String text, Color color, double x, double y) {
    g.setColor(new Color(255, 255, 255, 200));
    g.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    double at = x - width(text, NORMAL) / 2;
    for (Run run : runs(text, NORMAL)) {
      g.draw(
          run.font
              .createGlyphVector(UNHINTED, run.text)
              .getOutline((float) at, (float) (y + 0.36 * NORMAL - run.rise)));
      at += run.width();
    }
    write(text, NORMAL, color, x, y, 0.5);
  }
}
