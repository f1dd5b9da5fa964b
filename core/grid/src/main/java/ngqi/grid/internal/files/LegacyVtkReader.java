package ngqi.grid.internal.files;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;

/** Reads an unstructured grid in VTK's legacy format, up to version 5.1, ASCII or binary. */
final class LegacyVtkReader {
  static final String SIGNATURE = "# vtk datafile";

  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  private final Cursor in;
  private final Draft draft;
  private final VtkCells cells;
  private double[] types = {};
  private double[] ends = {};
  private double[] nodes = {};
  // Of the attributes that follow.
  private long tuples;
  private boolean atCells;

  private LegacyVtkReader(Cursor in) {
    this.in = in;
    draft = new Draft(in.source(), cause -> new GridFormatException(in.source() + ": " + cause));
    cells = new VtkCells(draft);
  }

  static Grid read(Cursor in) {
    return new LegacyVtkReader(in).readAll();
  }

  private Grid readAll() {
    readHeader();
    while (in.peek() >= 0) {
      readSection(keyword("a keyword"));
    }
    if (types.length == 0 || types.length != ends.length) {
      throw types.length == 0
          ? in.truncated("CELL_TYPES")
          : in.refusal("CELLS and CELL_TYPES differ in their counts. Export the grid again.");
    }
    return cells.finish(types, ends, nodes);
  }

  private void readHeader() {
    in.skipLine();
    boolean untitled = in.peekInLine() < 0;
    in.skipLine();
    String encoding = keyword("ASCII or BINARY");
    if (untitled && !List.of("ASCII", "BINARY").contains(encoding)) {
      // The blank line was no empty title, but came before the real one.
      in.skipLine();
      encoding = keyword("ASCII or BINARY");
    }
    if (!List.of("ASCII", "BINARY").contains(encoding)) {
      throw in.unexpected("ASCII or BINARY");
    }
    if (!keyword("DATASET").equals("DATASET")) {
      throw in.unexpected("DATASET");
    }
    String kind = keyword("the kind of dataset");
    if (!kind.equals("UNSTRUCTURED_GRID")) {
      throw in.refusal(
          "this legacy VTK file holds "
              + Cursor.quoted(kind)
              + ", and only an UNSTRUCTURED_GRID is read. VTK's and ParaView's Append filter makes one.");
    }
    if (encoding.equals("BINARY")) {
      in.binary(ByteOrder.BIG_ENDIAN);
    }
  }

  private void readSection(String keyword) {
    switch (keyword) {
      case "POINTS" -> readPoints();
      case "CELLS" -> readCells();
      case "CELL_TYPES" -> types = numbers(count("cells"), "INT");
      case "CELL_DATA", "POINT_DATA" -> {
        atCells = keyword.equals("CELL_DATA");
        tuples = count("values");
      }
      case "METADATA" -> skipMetadata();
      case "FIELD" -> readField();
      case "SCALARS" -> readScalars();
      case "LOOKUP_TABLE", "COLOR_SCALARS" -> {
        in.word("a name");
        numbers(count("colours") * (keyword.equals("LOOKUP_TABLE") ? 4 : tuples), "UNSIGNED_CHAR");
      }
      default -> skipAttribute(keyword);
    }
  }

  private void readPoints() {
    long count = count("points");
    double[] xyz = numbers(3 * count, keyword("a type"));
    draft.expect(count, 0, 0);
    for (int point = 0; point < count; point++) {
      draft.node(point, xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2]);
    }
  }

  private void readCells() {
    long count = count("cells");
    long size = count("node numbers");
    int line = in.position();
    if (follows("OFFSETS")) {
      double[] offsets = numbers(count, keyword("a type"));
      ends = Arrays.copyOfRange(offsets, Math.min(1, offsets.length), offsets.length);
      skipAnyMetadata();
      if (!follows("CONNECTIVITY")) {
        in.word("CONNECTIVITY");
        throw in.unexpected("CONNECTIVITY");
      }
      nodes = numbers(size, keyword("a type"));
    } else {
      in.moveTo(line);
      unpack(numbers(size, "INT"), count);
    }
    draft.expect(0, ends.length, 0);
  }

  /** Before version 5, each cell is its count of nodes and then the nodes. */
  private void unpack(double[] packed, long count) {
    ends = new double[(int) Math.min(count, packed.length)];
    nodes = new double[packed.length];
    int from = 0;
    int end = 0;
    for (int cell = 0; cell < count; cell++) {
      if (from >= packed.length || !(packed[from] >= 0 && from + packed[from] < packed.length)) {
        throw in.refusal(
            "the cells need more numbers than CELLS announces. Export the grid again.");
      }
      int length = (int) packed[from];
      System.arraycopy(packed, from + 1, nodes, end, length);
      from += 1 + length;
      end += length;
      ends[cell] = end;
    }
  }

  private void readScalars() {
    String name = in.word("a name");
    String type = keyword("a type");
    long width = in.peekInLine() >= 0 ? count("components") : 1;
    if (follows("LOOKUP_TABLE")) {
      in.word("a table's name");
    }
    keep(name, numbers(width * tuples, type));
  }

  private void readField() {
    in.word("a name");
    for (long left = count("arrays"); left > 0; left--) {
      String name = in.word("an array's name");
      if (!name.equals("NULL_ARRAY")) {
        long size = count("components") * count("tuples");
        keep(name, numbers(size, keyword("a type")));
        skipAnyMetadata();
      }
    }
  }

  private void keep(String word, double[] values) {
    String name = decoded(word);
    if (atCells && VtkCells.isCellArray(name)) {
      cells.addCellArray(name, values);
    } else if (VtkCells.isFieldArray(name)) {
      cells.addFieldArray(name, values);
    }
  }

  /** VTK writes a space, and each byte of UTF-8 beyond ASCII, as % and two hexadecimal digits. */
  private static String decoded(String word) {
    String bytes =
        ESCAPE
            .matcher(word)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
    return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
  }

  private void skipAttribute(String keyword) {
    int given =
        switch (keyword) {
          case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" -> 1;
          case "VECTORS", "NORMALS" -> 3;
          case "TENSORS6" -> 6;
          case "TENSORS" -> 9;
          case "TEXTURE_COORDINATES" -> 0;
          default -> throw in.unexpected("a keyword, such as CELLS");
        };
    in.word("a name");
    numbers((given > 0 ? given : count("components")) * tuples, keyword("a type"));
  }

  private void skipAnyMetadata() {
    if (follows("METADATA")) {
      skipMetadata();
    }
  }

  /** It ends with an empty line. */
  private void skipMetadata() {
    do {
      in.skipLine();
    } while (in.peekInLine() >= 0);
  }

  /** Passes the next word if it is this one. Binary data may begin with what looks like space. */
  private boolean follows(String keyword) {
    int start = in.position();
    if (Character.toUpperCase(in.peek()) == keyword.charAt(0) && keyword(keyword).equals(keyword)) {
      return true;
    }
    in.moveTo(start);
    return false;
  }

  private String keyword(String what) {
    return in.word(what).toUpperCase(Locale.ROOT);
  }

  private long count(String things) {
    long count = in.integer("the count of " + things);
    if (count < 0 || count > Integer.MAX_VALUE) {
      throw in.unexpected("the count of " + things);
    }
    return count;
  }

  /** They begin on the next line. */
  private double[] numbers(long count, String type) {
    int width = width(type);
    if (in.isBinary() || width == 0) {
      in.skipLine();
    }
    if (count > (in.remaining() + 1L) / (in.isBinary() ? Math.max(1, width) : width == 0 ? 1 : 2)) {
      throw in.refusal(
          count
              + " numbers are announced, but only "
              + in.remaining()
              + " bytes follow. The file is truncated, or the count is wrong.");
    }
    double[] values = new double[(int) count];
    boolean real = type.matches("FLOAT|DOUBLE|VTKTYPEFLOAT..");
    for (int i = 0; i < values.length; i++) {
      if (width == 0) {
        skipText();
      } else {
        values[i] =
            real || !in.isBinary()
                ? in.real("a number", width)
                : (double) in.integer("a number", width);
      }
    }
    return values;
  }

  /** In binary, the top two bits of a text's first byte say how many bytes hold its length. */
  private void skipText() {
    if (!in.isBinary()) {
      in.skipLine();
      return;
    }
    long first = in.integer("a text's length", 1) & 0xff;
    long length = first & 0x3f;
    for (int more = (8 >> (first >> 6)) - 1; more > 0; more--) {
      length = length << 8 | (in.integer("a text's length", 1) & 0xff);
    }
    for (; length > 0; length--) {
      in.integer("a text", 1);
    }
  }

  /** The bytes of a number, or 0 for text. */
  private int width(String type) {
    return switch (type.replaceFirst("^(UN)?SIGNED_|^VTKTYPEU?", "")) {
      case "STRING", "UTF8_STRING" -> 0;
      case "CHAR", "INT8" -> 1;
      case "SHORT", "INT16" -> 2;
      case "INT", "INT32", "VTKIDTYPE", "FLOAT", "FLOAT32" -> 4;
      case "LONG", "INT64", "DOUBLE", "FLOAT64" -> 8;
      default -> throw in.unexpected("a type, such as int or double");
    };
  }
}
