package ngqi.plot;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import ngqi.grid.internal.files.AtomicFile;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Markup;
import ngqi.plot.internal.Picture;
import ngqi.plot.internal.PlotlyJs;
import ngqi.plot.internal.Rendering;
import ngqi.plot.internal.VectorFiles;
import tech.tablesaw.plotly.components.Figure;

/** Any Tablesaw figure as a picture, as JSON, or as HTML that needs no network. */
public final class Figures {
  private Figures() {}

  /**
   * The static picture. It has 1.5 pixels for each pixel of the figure's size, or 300 to the inch
   * if that was given in centimetres.
   *
   * @throws IllegalArgumentException for Tablesaw's pies, boxes and other kinds that have none
   */
  public static byte[] png(Figure figure) {
    return new Picture(tree(figure)).png();
  }

  /** What {@code Plotly.newPlot} takes. The text is safe inside a script element. */
  public static String json(Figure figure) {
    return Json.text(tree(figure));
  }

  /**
   * A piece of a page. It is interactive if the page has loaded {@link #plotlyJs()} before it, and
   * else shows the static picture.
   */
  public static String html(Figure figure) {
    return Rendering.of(tree(figure)).html();
  }

  /** A whole interactive page, with plotly.js inside. */
  public static String page(Figure figure) {
    return "<!doctype html>\n<meta charset=\"utf-8\">\n<title>%s</title>\n<script>%s</script>\n%s"
        .formatted(
            Markup.escape(Markup.plain(tree(figure).at("/layout/title"))),
            plotlyJs(),
            html(figure));
  }

  /**
   * The source of plotly.js, safe inside a script element.
   *
   * @throws IllegalStateException if no copy is found, saying how to get one
   */
  public static String plotlyJs() {
    return PlotlyJs.source();
  }

  /**
   * Writes a .png, .svg, .pdf, .html or .json file, as its name says. In SVG and PDF everything is
   * lines and text, but for the scene of a 3D plot.
   */
  public static void save(Figure figure, String file) {
    String ending = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    byte[] content =
        switch (ending) {
          case "png" -> png(figure);
          case "svg" -> VectorFiles.svg(tree(figure));
          case "pdf" -> VectorFiles.pdf(tree(figure));
          case "html" -> page(figure).getBytes(StandardCharsets.UTF_8);
          case "json" -> json(figure).getBytes(StandardCharsets.UTF_8);
          default ->
              throw new IllegalArgumentException(
                  "file: \"" + file + "\" must end in .png, .svg, .pdf, .html or .json");
        };
    AtomicFile.write(Path.of(file), out -> out.write(content));
  }

  private static ObjectNode tree(Figure figure) {
    return figure instanceof Plot plot ? plot.figure() : TablesawJson.of(figure);
  }
}
