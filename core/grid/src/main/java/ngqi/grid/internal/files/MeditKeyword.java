package ngqi.grid.internal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A keyword of Medit's format that lists elements, as libMeshb defines it.
 *
 * @param code stands for it in a binary file
 * @param orderingCode that of the keyword which may put its nodes in another order
 */
record MeditKeyword(String name, int code, int orderingCode, Shape shape, int order) {
  private static final List<MeditKeyword> ALL = new ArrayList<>();

  static {
    // The codes of the orders 1 to 4, and then those of their orderings.
    define("Edges", "P", Shape.LINE, 5, 25, 92, 93, 141, 127, 128, 142);
    define("Triangles", "P", Shape.TRIANGLE, 6, 24, 90, 91, 143, 129, 130, 144);
    define("Quadrilaterals", "Q", Shape.QUADRILATERAL, 7, 27, 88, 89, 145, 131, 132, 146);
    define("Tetrahedra", "P", Shape.TETRAHEDRON, 8, 30, 96, 97, 147, 133, 134, 148);
    define("Pyramids", "P", Shape.PYRAMID, 49, 87, 100, 101, 149, 135, 136, 150);
    define("Prisms", "P", Shape.PRISM, 9, 86, 102, 103, 151, 137, 138, 152);
    define("Hexahedra", "Q", Shape.HEXAHEDRON, 10, 33, 98, 99, 153, 139, 140, 154);
  }

  private static void define(String stem, String letter, Shape shape, int... codes) {
    for (int order = 1; order <= 4; order++) {
      ALL.add(
          new MeditKeyword(
              stem + letter + order, codes[order - 1], codes[order + 3], shape, order));
    }
  }

  /** The first order needs no suffix, and two of its keywords have older spellings. */
  static Optional<MeditKeyword> named(String word) {
    String name =
        word.replaceFirst("(?i)^Pentahedra", "Prisms").replaceFirst("(?i)^Hexaedra", "Hexahedra");
    return ALL.stream()
        .filter(
            known -> known.name.equalsIgnoreCase(name) || known.toString().equalsIgnoreCase(name))
        .findFirst();
  }

  /** The text for a code of elements or of their ordering. */
  static Optional<String> nameOf(long code) {
    return ALL.stream()
        .filter(known -> known.code == code || known.orderingCode == code)
        .map(known -> known.code == code ? known.toString() : known.name + "Ordering")
        .findFirst();
  }

  int nodeCount() {
    int n = order + 1;
    return switch (shape) {
      case TRIANGLE -> n * (n + 1) / 2;
      case QUADRILATERAL -> n * n;
      case TETRAHEDRON -> n * (n + 1) * (n + 2) / 6;
      case PYRAMID -> n * (n + 1) * (2 * n + 1) / 6;
      case PRISM -> n * n * (n + 1) / 2;
      case HEXAHEDRON -> n * n * n;
      default -> n;
    };
  }

  /** The numbers, from 0 to the order, by which an ordering places a node. */
  int indexCount() {
    return shape.dimension
        + (shape == Shape.TRIANGLE || shape == Shape.TETRAHEDRON || shape == Shape.PRISM ? 1 : 0);
  }

  @Override
  public String toString() {
    return order == 1 ? name.substring(0, name.length() - 2) : name;
  }
}
