package tech.tablesaw.io;

import com.google.common.io.Files;
import java.io.File;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import ngqi.plot.internal.SpreadsheetText;
import org.jspecify.annotations.NullMarked;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvWriteOptions;
import tech.tablesaw.io.csv.CsvWriter;

/**
 * What {@code table.write()} returns. It takes the place of Tablesaw's class of this name, which
 * comes later on the class path, so that no CSV file has a text that a spreadsheet would run.
 *
 * <p>Nothing else reaches every table: Tablesaw makes summaries, slices and joins as plain tables,
 * and {@code csv(...)} does not consult its registry of writers.
 */
@NullMarked
public class DataFrameWriter {
  private final WriterRegistry registry;
  private final Table table;

  public DataFrameWriter(WriterRegistry registry, Table table) {
    this.registry = registry;
    this.table = table;
  }

  public void toFile(String file) {
    toFile(new File(file));
  }

  public void toFile(File file) {
    DataWriter<?> writer = writerOf(Files.getFileExtension(file.getName()));
    writer.write(tableFor(writer), new Destination(file));
  }

  public void toStream(OutputStream stream, String extension) {
    DataWriter<?> writer = writerOf(extension);
    writer.write(tableFor(writer), new Destination(stream));
  }

  public void toWriter(Writer out, String extension) {
    DataWriter<?> writer = writerOf(extension);
    writer.write(tableFor(writer), new Destination(out));
  }

  public String toString(String extension) {
    StringWriter text = new StringWriter();
    toWriter(text, extension);
    return text.toString();
  }

  public <T extends WriteOptions> void usingOptions(T options) {
    DataWriter<T> writer = registry.getWriterForOptions(options);
    writer.write(tableFor(writer), options);
  }

  public void csv(String file) {
    csv(CsvWriteOptions.builder(file).build());
  }

  public void csv(File file) {
    csv(CsvWriteOptions.builder(file).build());
  }

  public void csv(OutputStream stream) {
    csv(CsvWriteOptions.builder(stream).build());
  }

  public void csv(Writer out) {
    csv(CsvWriteOptions.builder(out).build());
  }

  public void csv(CsvWriteOptions options) {
    new CsvWriter().write(SpreadsheetText.of(table), options);
  }

  private DataWriter<?> writerOf(String extension) {
    DataWriter<?> writer = registry.getWriterForExtension(extension);
    if (writer == null) {
      throw new IllegalArgumentException(
          "A table cannot be written as \"" + extension + "\". Use \"csv\".");
    }
    return writer;
  }

  private Table tableFor(DataWriter<?> writer) {
    return writer instanceof CsvWriter ? SpreadsheetText.of(table) : table;
  }
}
