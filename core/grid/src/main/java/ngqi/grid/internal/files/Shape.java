package ngqi.grid.internal.files;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of element that grid files hold. */
enum Shape {
  POINT(0, 0),
  LINE(1, 2),
  TRIANGLE(2, 3),
  QUADRILATERAL(2, 4),
  POLYGON(2, 0),
  TETRAHEDRON(3, 4),
  PYRAMID(3, 5),
  PRISM(3, 6),
  HEXAHEDRON(3, 8),
  POLYHEDRON(3, 0);

  static final int MOST_CORNERS = 8;

  final int dimension;

  /** How many of its nodes are used. They come first, whatever the element's order. */
  final int corners;

  Shape(int dimension, int corners) {
    this.dimension = dimension;
    this.corners = corners;
  }

  /** The shape of a VTK cell type of any order. SU2 uses the same numbers. */
  static @Nullable Shape ofVtk(long type) {
    return switch (type == (int) type ? (int) type : -1) {
      case 0, 1, 2, 4 -> POINT;
      case 3, 21, 35, 68, 75 -> LINE;
      case 5, 22, 34, 69, 76 -> TRIANGLE;
      case 8, 9, 23, 28, 30, 70, 77 -> QUADRILATERAL;
      case 6, 7, 36 -> POLYGON;
      case 10, 24, 71, 78 -> TETRAHEDRON;
      case 14, 27, 37, 74, 81 -> PYRAMID;
      case 13, 26, 31, 32, 73, 80 -> PRISM;
      case 11, 12, 25, 29, 33, 72, 79 -> HEXAHEDRON;
      case 15, 16, 41, 42 -> POLYHEDRON;
      default -> null;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
