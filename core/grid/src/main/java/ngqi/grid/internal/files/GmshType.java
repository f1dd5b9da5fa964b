package ngqi.grid.internal.files;

import java.util.HashMap;
import java.util.Map;

/** What one of Gmsh's element type numbers stands for. */
record GmshType(Shape shape, int nodeCount) {
  private static final Map<Long, GmshType> TYPES = new HashMap<>();

  static {
    define(Shape.POINT, 15, 1);
    define(Shape.LINE, 1, 2, 8, 3, 26, 4, 27, 5, 28, 6, 62, 7, 63, 8, 64, 9, 65, 10, 66, 11);
    define(Shape.TRIANGLE, 2, 3, 9, 6, 20, 9, 21, 10, 22, 12, 23, 15, 24, 15, 25, 21);
    defineFrom(42, Shape.TRIANGLE, 28, 36, 45, 55, 66);
    defineFrom(52, Shape.TRIANGLE, 18, 21, 24, 27, 30);
    define(Shape.QUADRILATERAL, 3, 4, 16, 8, 10, 9);
    defineFrom(36, Shape.QUADRILATERAL, 16, 25, 36, 12, 16, 20);
    defineFrom(47, Shape.QUADRILATERAL, 49, 64, 81, 100, 121);
    defineFrom(57, Shape.QUADRILATERAL, 24, 28, 32, 36, 40);
    define(Shape.TETRAHEDRON, 4, 4, 11, 10, 137, 16, 29, 20, 32, 22, 33, 28, 30, 35, 31, 56);
    defineFrom(71, Shape.TETRAHEDRON, 84, 120, 165, 220, 286);
    defineFrom(79, Shape.TETRAHEDRON, 34, 40, 46, 52, 58);
    define(Shape.PYRAMID, 7, 5, 19, 13, 14, 14);
    defineFrom(118, Shape.PYRAMID, 30, 55, 91, 140, 204, 285, 385, 21, 29, 37, 45, 53, 61, 69);
    define(Shape.PRISM, 6, 6, 18, 15, 13, 18, 90, 40, 91, 75);
    defineFrom(106, Shape.PRISM, 126, 196, 288, 405, 550, 24, 33, 42, 51, 60, 69, 78);
    define(Shape.HEXAHEDRON, 5, 8, 17, 20, 12, 27);
    defineFrom(
        92, Shape.HEXAHEDRON, 64, 125, 216, 343, 512, 729, 1000, 32, 44, 56, 68, 80, 92, 104);
  }

  /** Types with consecutive numbers. */
  private static void defineFrom(int first, Shape shape, int... nodeCounts) {
    for (int i = 0; i < nodeCounts.length; i++) {
      define(shape, first + i, nodeCounts[i]);
    }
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
