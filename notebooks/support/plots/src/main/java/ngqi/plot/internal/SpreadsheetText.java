package ngqi.plot.internal;

import java.util.regex.Pattern;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Puts an apostrophe before each text of a table that a spreadsheet would run as a formula. */
public final class SpreadsheetText {
  /** A negative number and a lone dash are no formulas, and users write both as text. */
  private static final Pattern FORMULA =
      Pattern.compile("\\s*([=+@]|-(?![\\d.,]*([eE][-+]?\\d+)?%?\\z))");

  private SpreadsheetText() {}

  /** The given table stays as it is, so that it can still be filtered by a name. */
  public static Table of(Table table) {
    Table safe = Table.create(table.name());
    for (Column<?> column : table.columns()) {
      Column<?> cells = column instanceof StringColumn texts ? of(texts) : column;
      // A pivot table has names for headings.
      String heading = of(column.name());
      safe.addColumns(heading.equals(column.name()) ? cells : cells.copy().setName(heading));
    }
    return safe;
  }

  private static StringColumn of(StringColumn texts) {
    StringColumn safe =
        StringColumn.create(texts.name(), texts.asList().stream().map(SpreadsheetText::of));
    safe.setPrintFormatter(texts.getPrintFormatter());
    return safe;
  }

  private static String of(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}
