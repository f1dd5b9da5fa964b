package ngqi.plot;

import java.util.List;
import java.util.regex.Pattern;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;
import tech.tablesaw.io.DataFrameWriter;

/**
 * A table that holds users' names. When it is written, a name that a spreadsheet would run as a
 * formula gets an apostrophe in front. In memory it stays as it is, so that it can be filtered by.
 */
final class TextSafeTable extends Table {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");

  TextSafeTable(Table table) {
    super(table.name(), table.columns());
  }

  @Override
  public DataFrameWriter write() {
    List<Column<?>> safe =
        columns().stream()
            .<Column<?>>map(column -> column instanceof StringColumn texts ? asText(texts) : column)
            .toList();
    return Table.create(name(), safe).write();
  }

  private static StringColumn asText(StringColumn texts) {
    return StringColumn.create(
        texts.name(),
        texts.asList().stream().map(text -> FORMULA.matcher(text).lookingAt() ? "'" + text : text));
  }

  // Tablesaw filters, sorts and selects through these.

  @Override
  public Table copy() {
    return new TextSafeTable(super.copy());
  }

  @Override
  public Table emptyCopy() {
    return new TextSafeTable(super.emptyCopy());
  }

  @Override
  public Table emptyCopy(int rows) {
    return new TextSafeTable(super.emptyCopy(rows));
  }

  @Override
  public Table selectColumns(String... names) {
    return new TextSafeTable(super.selectColumns(names));
  }

  @Override
  public Table rejectColumns(String... names) {
    return new TextSafeTable(super.rejectColumns(names));
  }
}
