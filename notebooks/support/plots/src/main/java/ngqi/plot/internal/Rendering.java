package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;
import java.util.UUID;

/**
 * A figure with its static picture.
 *
 * @param png in base 64, or empty for a kind of figure that has no static picture
 */
public record Rendering(JsonNode figure, String png) {
  private static final String SCRIPT = script();

  public static Rendering of(JsonNode figure) {
    return new Rendering(
        figure,
        Picture.canDraw(figure)
            ? Base64.getEncoder().encodeToString(new Picture(figure).png())
            : "");
  }

  private static String script() {
    try (InputStream in = Rendering.class.getResourceAsStream("draw.js")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String description() {
    String title = Markup.plain(figure.at("/layout/title"));
    return title.isEmpty() ? "Figure" : "Figure: " + title;
  }

  /** The static picture, and a script that puts the interactive one in its place. */
  public String html() {
    String id = "ngqi-" + UUID.randomUUID();
    String text = Markup.escape(description()).replace("\"", "&quot;");
    String picture =
        png.isEmpty()
            ? text + " (needs plotly.js)"
            : "<img alt=\"%s\" width=\"%s\" style=\"max-width:100%%\" src=\"data:image/png;base64,%s\">"
                .formatted(text, Picture.width(figure), png);
    return "<div class=\"ngqi-figure %s\">%s</div>\n<script>\n(%s)(\"%s\", %s);\n</script>"
        .formatted(id, picture, SCRIPT, id, Json.text(figure));
  }
}
