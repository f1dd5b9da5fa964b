package ngqi.grid.internal.files;

import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;
import ngqi.grid.internal.files.VtuDocument.Element;

/** Reads a VTK unstructured grid. */
final class VtuReader {
  private static final String AT_CELLS = "CellData/";
  private static final String FIELD = "FieldData/";

  private final VtuDocument document;
  private final VtuArrays arrays;
  private final Draft draft;

  private VtuReader(String source, byte[] bytes) {
    document = new VtuDocument(source, bytes, VtuReader::isWanted);
    arrays = new VtuArrays(document);
    draft = new Draft(source, this::refusal);
  }

  static Grid read(String source, byte[] bytes) {
    return new VtuReader(source, bytes).readPiece();
  }

  private static boolean isWanted(String key) {
    return key.startsWith("Points/")
        || key.startsWith("Cells/")
        || (key.startsWith(FIELD) && VtkCells.isFieldArray(nameOf(key)))
        || (key.startsWith(AT_CELLS) && VtkCells.isCellArray(nameOf(key)));
  }

  private static String nameOf(String key) {
    return key.substring(key.indexOf('/') + 1);
  }

  private Grid readPiece() {
    int points = count("NumberOfPoints");
    int cells = count("NumberOfCells");
    draft.expect(points, cells, 0);
    double[] xyz = arrays.read("Points/", 3L * points);
    for (int point = 0; point < points; point++) {
      draft.node(point, xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2]);
    }
    return cells > 0 ? readCells(cells) : draft.finish("");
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

  private Grid readCells(int count) {
    double[] types = arrays.read("Cells/types", count);
    double[] ends = arrays.read("Cells/offsets", count);
    double[] nodes = arrays.read("Cells/connectivity", (long) ends[count - 1]);
    VtkCells cells = new VtkCells(draft);
    for (String key : document.arrays.keySet()) {
      String name = nameOf(key);
      if (key.startsWith(AT_CELLS)) {
        cells.addCellArray(name, arrays.readTuples(key, count));
      } else if (key.startsWith(FIELD)) {
        boolean isTag = name.startsWith(VtkCells.BOUNDARY_NAME);
        cells.addFieldArray(name, isTag ? arrays.read(key, 1) : arrays.readField(key));
      }
    }
    return cells.finish(types, ends, nodes);
  }

  private GridFormatException refusal(String cause) {
    return new GridFormatException(document.source + ": " + cause);
  }
}
