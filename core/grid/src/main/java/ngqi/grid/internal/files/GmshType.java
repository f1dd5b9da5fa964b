package ngqi.grid.internal.files;

import java.util.HashMap;
import java.util.Map;

/** What one of Gmsh's element type numbers stands for. */
record GmshType(Shape shape, int nodeCount) {
  private static final Map<Long, GmshType> TYPES = new HashMap<>();

  static {
    define(Shape.POINT, 15, 1);
    define(Shape.LINE, 1, 2, 8, 3, 26, 4, 27, 5, 28, 6, 62, 7, 63, 8, 64, 9);
    define(Shape.TRIANGLE, 2, 3, 9, 6, 20, 9, 21, 10, 22, 12, 23, 15, 24, 15, 25, 21);
    define(Shape.QUADRILATERAL, 3, 4, 16, 8, 10, 9, 36, 16, 37, 25, 38, 36);
    define(Shape.TETRAHEDRON, 4, 4, 11, 10, 137, 16, 29, 20, 32, 22, 33, 28, 30, 35, 31, 56);
    define(Shape.PYRAMID, 7, 5, 19, 13, 14, 14);
    define(Shape.PRISM, 6, 6, 18, 15, 13, 18);
    define(Shape.HEXAHEDRON, 5, 8, 17, 20, 12, 27, 92, 64, 93, 125);
  }

  private static void define(Shape shape, int... numbersAndNodeCounts) {
    for (int i = 0; i < numbersAndNodeCounts.length; i += 2) {
      TYPES.put((long) numbersAndNodeCounts[i], new GmshType(shape, numbersAndNodeCounts[i + 1]));
    }
  }

  static GmshType read(Cursor in) {
    long number = in.integer("an element type", 4);
    GmshType type = TYPES.get(number);
    if (type == null) {
      throw in.refusal(
          "element type "
              + number
              + " is not known. Save first-order tetrahedra: set Mesh.ElementOrder = 1.");
    }
    return type;
  }
}
