package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;

/** Keeps a user's text from being taken for HTML or LaTeX, in a page and in plotly.js. */
public final class Markup {
  /** A subscript or a superscript. It needs its braces, so that NGQI2_FC stays as it is. */
  static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^{}]+)}");

  private Markup() {}

  /** A text in a plot, in which C_{p} has a subscript and h^{3} a superscript. */
  public static String label(String text) {
    return SCRIPT
        .matcher(escape(text))
        .replaceAll(script -> script.group(1).equals("_") ? "<sub>$2</sub>" : "<sup>$2</sup>");
  }

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("$", "&#36;");
  }

  /** A label as it was typed, which is a string or an object with a {@code text}. */
  public static String plain(JsonNode label) {
    return (label.isObject() ? label.path("text") : label)
        .asText("")
        .replaceAll("<sub>(.+?)</sub>", "_{$1}")
        .replaceAll("<sup>(.+?)</sup>", "^{$1}")
        .replace("&#36;", "$")
        .replace("&#39;", "'")
        .replace("&quot;", "\"")
        .replace("&gt;", ">")
        .replace("&lt;", "<")
        .replace("&amp;", "&");
  }
}
