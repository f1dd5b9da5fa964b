package ngqi.grid.internal.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import ngqi.grid.Grid;

/**
 * Reads Medit's .mesh, and its binary form .meshb. A face's reference number names its boundary.
 */
final class MeditReader {
  private static final Map<Long, String> OTHER_CODES =
      Map.ofEntries(
          Map.entry(3L, "Dimension"),
          Map.entry(4L, "Vertices"),
          Map.entry(46L, "Polyhedra"),
          Map.entry(47L, "Polygons"),
          Map.entry(82L, "PeriodicVertices"),
          Map.entry(83L, "PeriodicEdges"),
          Map.entry(84L, "PeriodicTriangles"),
          Map.entry(85L, "PeriodicQuadrilaterals"),
          Map.entry(199L, "ReferenceStrings"),
          Map.entry(200L, "Prisms9"),
          Map.entry(201L, "Hexahedra12"),
          Map.entry(202L, "Quadrilaterals6"),
          Map.entry(207L, "PolyhedraHeaders"));

  /** Any other section of elements. To skip it would leave a hole in the grid. */
  private static final String OTHER_ELEMENTS =
      "(?i)(Edges|Triangles|Quadrilaterals|Tetrahedra|Pyramids|Prisms|Hexahedra)[PQ]?\\d+|Polygons|Polyhedra(Headers)?";

  private final Cursor in;
  private final Draft draft;
  private final Map<Long, String> names = new HashMap<>();
  // Elements may come before the vertices, so only their places are noted at first. A kind may come
  // twice.
  private final Map<Integer, MeditKeyword> sections = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private long version;
  private long dimension = 3;

  private MeditReader(Cursor in) {
    this.in = in;
    draft = new Draft(in.source(), in::refusal);
  }

  /** A binary file opens with 1, a version, and the code of Dimension. */
  static Optional<ByteOrder> binaryOrder(byte[] bytes) {
    return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
        .filter(
            order ->
                bytes.length >= 12
                    && ByteBuffer.wrap(bytes).order(order).getInt(0) == 1
                    && ByteBuffer.wrap(bytes).order(order).getInt(8) == 3)
        .findFirst();
  }

  /** The cursor stands at the start of the header, and knows whether the file is binary. */
  static Grid read(Cursor in) {
    MeditReader reader = new MeditReader(in);
    if (in.isBinary()) {
      reader.walkBinary();
    } else {
      reader.walkText();
    }
    reader.sections.forEach(reader::readElements);
    reader.notes.forEach(reader.draft::note);
    return reader.draft.finish(" Gmsh saves only the physical groups, if there are any.");
  }

  private void walkText() {
    while (in.skipComments() >= 0) {
      if (!Character.isLetter(in.peek())) {
        in.word("a number");
      } else if (!take(in.word("a keyword"))) {
        return;
      }
    }
    throw in.truncated("End");
  }

  private void walkBinary() {
    in.integer("the number 1", 4);
    version = in.integer("the version", 4);
    if (version < 1 || version > 4) {
      throw in.refusal("version " + version + " of Medit's format is not known, only 1 to 4.");
    }
    for (long code = in.integer("a keyword", 4); code != 54; code = in.integer("a keyword", 4)) {
      long next = in.integer("the place of the next keyword", version < 3 ? 4 : 8);
      take(MeditKeyword.nameOf(code).orElse(OTHER_CODES.getOrDefault(code, "")));
      if (next < in.position() || next - in.position() > in.remaining()) {
        throw in.truncated("the next keyword");
      }
      in.moveTo((int) next);
    }
  }

  /** False at the end. */
  private boolean take(String keyword) {
    Optional<MeditKeyword> elements = MeditKeyword.named(keyword);
    if (elements.isPresent()) {
      sections.put(in.position(), elements.get());
    } else if (keyword.equalsIgnoreCase("Dimension")) {
      dimension = in.integer("the dimension", 4);
      if (dimension != 2 && dimension != 3) {
        throw in.unexpected("a dimension of 2 or 3");
      }
    } else if (keyword.equalsIgnoreCase("Vertices")) {
      readVertices();
    } else if (keyword.endsWith("Ordering")) {
      MeditKeyword.named(keyword.replace("Ordering", "")).ifPresent(this::requireCornersFirst);
    } else if (keyword.matches(OTHER_ELEMENTS) && whole("the count of " + keyword) != 0) {
      throw in.refusal(
          keyword
              + " are not read. Save tetrahedra, pyramids, prisms or hexahedra of the first order.");
    } else if (keyword.startsWith("Periodic")) {
      notes.add("The file's periodic links are not read. Use withPeriodic(first, second).");
    } else if (keyword.equals("ReferenceStrings")) {
      notes.add("The names in ReferenceStrings are not read, so boundaries go by their numbers.");
    }
    return !keyword.equalsIgnoreCase("End");
  }

  private void requireCornersFirst(MeditKeyword kind) {
    long count = Math.min(whole("the count of nodes"), kind.shape().corners);
    for (long i = 0; i < count * kind.indexCount(); i++) {
      long index = whole("a node's index");
      if (index != 0 && index != kind.order()) {
        throw in.refusal(
            "the ordering of "
                + kind
                + " does not list the corners first. Save first-order elements.");
      }
    }
  }

  private void readVertices() {
    int count = in.count(whole("the count of vertices"), "vertices", 3);
    draft.expect(count, 0, 0);
    for (int vertex = 1; vertex <= count; vertex++) {
      skipAnyComment();
      double x = coordinate();
      double y = coordinate();
      draft.node(vertex, x, y, dimension == 3 ? coordinate() : 0);
      whole("a vertex's reference");
    }
    requireKeyword(count, "vertices");
  }

  private void readElements(int position, MeditKeyword kind) {
    in.moveTo(position);
    int count = in.count(whole("the count of " + kind), kind.toString(), kind.nodeCount() + 1);
    draft.expect(0, count, 0);
    int[] corners = new int[kind.nodeCount()];
    for (int element = 1; element <= count; element++) {
      for (int i = 0; i < corners.length; i++) {
        corners[i] = draft.index(element, whole("a vertex number"), 1, draft.nodeCount());
      }
      long reference = whole("an element's reference");
      draft.element(
          element,
          kind.shape(),
          corners.length,
          corners,
          reference == 0 ? null : names.computeIfAbsent(reference, String::valueOf));
    }
    requireKeyword(count, kind.toString());
  }

  /** A count that is too low would silently leave a hole in the grid. */
  private void requireKeyword(int count, String things) {
    if (!in.isBinary() && in.skipComments() >= 0 && !Character.isLetter(in.peek())) {
      in.word(things);
      throw in.refusal(
          "more " + things + " follow than the " + count + " announced. Correct the count.");
    }
  }

  private double coordinate() {
    return in.real("a coordinate", version == 1 ? 4 : 8);
  }

  private long whole(String what) {
    skipAnyComment();
    return in.integer(what, version == 4 ? 8 : 4);
  }

  private void skipAnyComment() {
    if (!in.isBinary()) {
      in.skipComments();
    }
  }
}
