package ngqi.grid.internal.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;
import ngqi.grid.internal.files.VtuDocument.Element;

/** Reads a VTK unstructured grid. */
final class VtuReader {
  private static final List<String> TAG_ARRAYS =
      VtkCells.TAG_ARRAYS.stream().map(name -> "CellData/" + name).toList();
  private static final String JOINS = "FieldData/" + Joins.VTU_ARRAY;

  /** An array "boundary: wall" holds the tag of the boundary "wall". */
  static final String BOUNDARY_NAME = "boundary: ";

  private static final String NAME_PREFIX = "FieldData/" + BOUNDARY_NAME;

  private final VtuDocument document;
  private final VtuArrays arrays;
  private final Draft draft;

  private VtuReader(String source, byte[] bytes) {
    document = new VtuDocument(source, bytes, VtuReader::isWanted);
    arrays = new VtuArrays(document);
    draft = new Draft(source, this::refusal);
  }

  static Grid read(String source, byte[] bytes) {
    return new VtuReader(source, bytes).readPiece().finish("");
  }

  private static boolean isWanted(String key) {
    return key.startsWith("Points/")
        || key.startsWith("Cells/")
        || key.startsWith(NAME_PREFIX)
        || key.equals(JOINS)
        || TAG_ARRAYS.contains(key);
  }

  private Draft readPiece() {
    int points = count("NumberOfPoints");
    int cells = count("NumberOfCells");
    draft.expect(points, cells, 0);
    double[] xyz = arrays.read("Points/", 3L * points);
    for (int point = 0; point < points; point++) {
      draft.node(point, xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2]);
    }
    if (cells > 0) {
      readCells(cells);
    }
    if (document.arrays.containsKey(JOINS)) {
      Joins.apply(
          arrays.read(JOINS, document.count(document.array(JOINS), "NumberOfTuples")), draft);
    }
    return draft;
  }

  private int count(String attribute) {
    Element piece = document.element("Piece");
    long count = document.count(piece, attribute);
    if (count > arrays.capacity()) {
      throw document.refusal(
          piece.line(),
          attribute
              + " is "
              + count
              + ", more than the file can hold. It is truncated, or the count is wrong.");
    }
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  private void readCells(int count) {
    double[] types = arrays.read("Cells/types", count);
    double[] ends = arrays.read("Cells/offsets", count);
    double[] nodes = arrays.read("Cells/connectivity", (long) ends[count - 1]);
    VtkCells.add(draft, types, ends, nodes, readTags(count), readNames());
  }

  private double[] readTags(int count) {
    for (String key : TAG_ARRAYS) {
      if (document.arrays.containsKey(key)) {
        return arrays.read(key, count);
      }
    }
    return new double[count];
  }

  private Map<Long, String> readNames() {
    Map<Long, String> names = new HashMap<>();
    for (String key : document.arrays.keySet()) {
      if (key.startsWith(NAME_PREFIX)) {
        names.put((long) arrays.read(key, 1)[0], key.substring(NAME_PREFIX.length()));
      }
    }
    return names;
  }

  private GridFormatException refusal(String cause) {
    return new GridFormatException(document.source + ": " + cause);
  }
}
