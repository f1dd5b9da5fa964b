package ngqi.kernel.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import ngqi.plot.internal.Markup;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Writes tables as plain HTML, which Jupyter and GitHub both show. */
final class HtmlTable {
  private static final int ROWS = 40;

  private HtmlTable() {}

  /** A long table shows its first and last rows. */
  static String of(Table table) {
    int count = table.rowCount();
    StringBuilder html =
        new StringBuilder(heading(Objects.requireNonNullElse(table.name(), "")))
            .append("<table>\n<thead><tr>");
    table.columns().forEach(column -> html.append(cell("th", column, column.name())));
    html.append("</tr></thead>\n<tbody>\n");
    for (int row = 0; row < count; row++) {
      boolean gap = count > ROWS && row == ROWS / 4;
      if (count <= ROWS || row <= ROWS / 4 || row >= count - ROWS / 4) {
        html.append("<tr>");
        for (Column<?> column : table.columns()) {
          html.append(cell("td", column, gap ? "⋮" : text(column, row)));
        }
        html.append("</tr>\n");
      }
    }
    html.append("</tbody>\n</table>");
    return html + (count > ROWS ? String.format(Locale.ROOT, "<p>%,d rows</p>", count) : "");
  }

  /** Names and values, in two columns. */
  static String facts(String title, Map<String, String> facts) {
    StringBuilder html = new StringBuilder(heading(title)).append("<table>\n");
    facts.forEach(
        (name, value) ->
            html.append("<tr>")
                .append(cell("td", "left", name))
                .append(cell("td", "left", value))
                .append("</tr>\n"));
    return html + "</table>";
  }

  private static String heading(String title) {
    return title.isEmpty() ? "" : "<p><b>" + escape(title) + "</b></p>\n";
  }

  private static String cell(String tag, Column<?> column, String text) {
    return cell(tag, column instanceof NumericColumn ? "right" : "left", text);
  }

  private static String cell(String tag, String side, String text) {
    return "<%s style=\"text-align:%s\">%s</%s>".formatted(tag, side, escape(text), tag);
  }

  /** MathJax does not pair dollar signs across elements. */
  private static String escape(String text) {
    return Markup.escape(text).replace("&#36;", "<span>$</span>");
  }

  private static String text(Column<?> column, int row) {
    if (column instanceof DoubleColumn numbers && !numbers.isMissing(row)) {
      double value = numbers.getDouble(row);
      // A format that the user set on the column is kept.
      boolean plain = numbers.getString(row).equals(DoubleColumn.create("", value).getString(0));
      return plain ? number(value) : numbers.getString(row);
    }
    return column.getString(row);
  }

  /** Four digits, with an exponent where zeros would hide them. */
  static String number(double value) {
    double size = Math.abs(value);
    if (value == Math.rint(value) && size < 1e9) {
      return Long.toString((long) value);
    }
    return String.format(Locale.ROOT, size < 1e-2 || size >= 1e4 ? "%.3e" : "%.4g", value);
  }
}
