package ngqi.grid.internal.files;

import java.nio.file.Path;
import java.util.function.Predicate;

/**
 * The arrays of a VTU file, for readers of more than its grid. A key is like "CellData/density".
 */
public final class VtuNumbers {
  private final VtuDocument document;
  private final VtuArrays arrays;

  /** Loads the file, and keeps only the arrays that are {@code wanted}. */
  public VtuNumbers(Path file, Predicate<String> wanted) {
    document = new VtuDocument(file.toString(), FileBytes.load(file), wanted);
    arrays = new VtuArrays(document);
  }

  public long pointCount() {
    return document.count(document.element("Piece"), "NumberOfPoints");
  }

  public long cellCount() {
    return document.count(document.element("Piece"), "NumberOfCells");
  }

  public boolean has(String key) {
    return document.arrays.containsKey(key);
  }

  /** A field array of the length that it announces. */
  double[] read(String key) {
    return arrays.readField(key);
  }

  /** An array that is missing, damaged or of another length is refused. */
  public double[] read(String key, long count) {
    return arrays.read(key, count);
  }
}
