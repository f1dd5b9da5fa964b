package ngqi.grid.internal.files;

import org.jspecify.annotations.Nullable;

/** The kinds of element that grid files hold. */
enum Shape {
  POINT_OR_LINE,
  TRIANGLE,
  QUADRILATERAL,
  POLYGON,
  TETRAHEDRON,
  PYRAMID,
  PRISM,
  HEXAHEDRON,
  POLYHEDRON;

  /** The shape of a VTK cell type of any order. SU2 uses the same numbers. */
  static @Nullable Shape ofVtk(long type) {
    return switch (type == (int) type ? (int) type : -1) {
      case 0, 1, 2, 3, 4, 21, 35, 68 -> POINT_OR_LINE;
      case 5, 22, 34, 69 -> TRIANGLE;
      case 8, 9, 23, 28, 70 -> QUADRILATERAL;
      case 6, 7 -> POLYGON;
      case 10, 24, 71 -> TETRAHEDRON;
      case 14, 27 -> PYRAMID;
      case 13, 26, 32, 73 -> PRISM;
      case 11, 12, 25, 29, 72 -> HEXAHEDRON;
      case 15, 16, 41, 42 -> POLYHEDRON;
      default -> null;
    };
  }

  /** How many nodes of such an element are used. */
  int usedCorners() {
    return this == TETRAHEDRON ? 4 : this == TRIANGLE ? 3 : 0;
  }
}
