package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;

/** Keeps a user's text from being taken for HTML or LaTeX, in a page and in plotly.js. */
public final class Markup {
  private Markup() {}

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("$", "&#36;");
  }

  /** What a reader sees of a label, which is a string or an object with a {@code text}. */
  public static String plain(JsonNode label) {
    return (label.isObject() ? label.path("text") : label)
        .asText("")
        .replace("&#36;", "$")
        .replace("&#39;", "'")
        .replace("&quot;", "\"")
        .replace("&gt;", ">")
        .replace("&lt;", "<")
        .replace("&amp;", "&");
  }
}
