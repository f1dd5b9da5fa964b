package ngqi.paper.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A table to read: its numbers are rounded and written out. */
public record Listing(String id, String caption, List<String> header, List<List<String>> rows) {
  public static Listing of(String id, String caption, String... header) {
    return new Listing(id, caption, List.of(header), List.of());
  }

  public Listing row(String... cells) {
    return row(List.of(cells));
  }

  Listing row(List<String> cells) {
    return new Listing(
        id, caption, header, Stream.concat(rows.stream(), Stream.of(cells)).toList());
  }

  public Table table() {
    Table table = Table.create(caption);
    for (int column = 0; column < header.size(); column++) {
      List<String> cells = new ArrayList<>();
      for (List<String> row : rows) {
        cells.add(row.get(column));
      }
      table.addColumns(StringColumn.create(header.get(column), cells));
    }
    return table;
  }

  /** NaN stands for what an unfinished run did not give. */
  static String number(String format, double value) {
    return Double.isNaN(value) ? "none" : String.format(Locale.ROOT, format, value);
  }

  static String count(double value) {
    return number("%,.0f", value);
  }
}
