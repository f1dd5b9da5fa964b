package ngqi.grid.internal.files;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import ngqi.grid.Grid;
import org.jspecify.annotations.Nullable;

/** Reads SU2's native format. Sections come in any order, and text between them is ignored. */
final class Su2Reader {
  private static final Set<String> SECTIONS = Set.of("NDIME", "NPOIN", "NELEM", "NMARK");

  private static final int LAST_LINEAR = 14;

  private final Cursor in;
  private final Draft draft;
  private final Map<String, Integer> sections = new HashMap<>();
  private final int[] corners = new int[Shape.MOST_CORNERS];

  private Su2Reader(Cursor in) {
    this.in = in;
    draft = new Draft(in.source(), in::refusal);
  }

  static Grid read(Cursor in) {
    in.alsoSeparateBy("=");
    return new Su2Reader(in).readSections();
  }

  private Grid readSections() {
    findSections();
    long dimensions = open("NDIME");
    if (dimensions != 2 && dimensions != 3) {
      throw in.unexpected("NDIME= 2 or 3");
    }
    int cells = in.count(open("NELEM"), "elements", 2);
    draft.expect(0, cells, 0);
    readPoints(in.count(open("NPOIN"), "points", 2), (int) dimensions);
    open("NELEM");
    readElements(cells, null);
    if (dimensions == 2 && draft.hasVolume()) {
      open("NDIME");
      throw in.refusal("NDIME is 2, but the elements are solids. Correct it.");
    }
    if (sections.containsKey("NMARK")) {
      readMarkers(in.count(open("NMARK"), "markers", 2));
    } else {
      draft.note("The file has no NMARK section, so no boundary names. It may be truncated.");
    }
    return draft.finish("");
  }

  private void findSections() {
    while (in.peek() >= 0) {
      if (in.peek() == 'N') {
        String keyword = in.word("a keyword");
        boolean repeated =
            SECTIONS.contains(keyword) && sections.put(keyword, in.position()) != null;
        if (repeated || (keyword.equals("NZONE") && in.integer("the count of zones") > 1)) {
          throw in.refusal(
              "this is a multi-zone grid. Merge the zones into one conforming grid, or save one"
                  + " zone alone.");
        }
      }
      in.skipLine();
    }
  }

  /** Goes to a section, and returns the number after its keyword. */
  private long open(String keyword) {
    Integer position = sections.get(keyword);
    if (position == null) {
      in.moveTo(in.position() + in.remaining());
      throw in.truncated(keyword + "=");
    }
    in.moveTo(position);
    return in.integer("the number after " + keyword + "=");
  }

  private void readPoints(int count, int dimensions) {
    draft.expect(count, 0, 0);
    double[] xyz = new double[3];
    for (int point = 0; point < count; point++) {
      nextLine();
      for (int axis = 0; axis < dimensions; axis++) {
        requireOnLine("a coordinate");
        xyz[axis] = in.real("a coordinate");
      }
      draft.node(point, xyz[0], xyz[1], xyz[2]);
    }
    requireEnd(count, "points");
  }

  private void readElements(int count, @Nullable String marker) {
    for (int element = 0; element < count; element++) {
      nextLine();
      long type = in.integer("an element type");
      Shape shape = Shape.ofVtk(type);
      if (shape == null) {
        throw in.unexpected("an element type, such as 10 for a tetrahedron");
      }
      for (int i = 0; i < shape.corners; i++) {
        requireOnLine("a node number");
        corners[i] = draft.index(element, in.integer("a node number"), 0, draft.nodeCount());
      }
      draft.element(
          element, shape, type > LAST_LINEAR ? shape.corners + 1 : shape.corners, corners, marker);
    }
    requireEnd(count, "elements");
  }

  private void readMarkers(int count) {
    in.skipLine();
    for (int marker = 0; marker < count; marker++) {
      passKeyword("MARKER_TAG");
      in.peekInLine();
      String name = in.restOfLine();
      passKeyword("MARKER_ELEMS");
      int size = in.count(in.integer("the number after MARKER_ELEMS="), "boundary elements", 2);
      draft.expect(0, 0, size);
      readElements(size, name.isEmpty() ? null : name);
    }
    if (in.peek() == 'M' && in.word("a keyword").equals("MARKER_TAG")) {
      throw in.refusal("there are more markers than NMARK= " + count + ". Correct the count.");
    }
  }

  private void passKeyword(String keyword) {
    in.skipComments();
    if (!in.word(keyword + "=").equals(keyword)) {
      throw in.unexpected(keyword + "=");
    }
  }

  /** Leaves what is left of a line, such as the optional index of a point or an element. */
  private void nextLine() {
    in.skipLine();
    in.skipComments();
  }

  private void requireOnLine(String what) {
    if (in.peekInLine() < 0) {
      throw in.remaining() == 0
          ? in.truncated(what)
          : in.refusal("the line ends where " + what + " should be. Export the grid again.");
    }
  }

  /** A count that is too low would silently leave a hole in the grid. */
  private void requireEnd(int count, String things) {
    nextLine();
    if (Character.isDigit(in.peek()) || in.peek() == '-') {
      in.word(things);
      throw in.refusal(
          "more " + things + " follow than the " + count + " announced. Correct the count.");
    }
  }
}
