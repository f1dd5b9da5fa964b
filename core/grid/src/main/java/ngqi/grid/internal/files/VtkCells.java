package ngqi.grid.internal.files;

import java.util.List;
import java.util.Map;

/** The cells of a VTK grid, XML or legacy. Faces among them name the boundary by their tags. */
final class VtkCells {
  /** Where this project, meshio, Gmsh and VMTK put the tags. */
  static final List<String> TAG_ARRAYS =
      List.of("boundary", "gmsh:physical", "su2:tag", "ugrid:ref", "medit:ref", "CellEntityIds");

  private static final int POLYGON = 7;
  private static final int PIXEL = 8;
  private static final int VOXEL = 11;
  private static final int LAST_LINEAR = 14;

  private VtkCells() {}

  /** Cell i has the {@code nodes} up to {@code ends[i]}. A tag with no name goes by its number. */
  static void add(
      Draft draft,
      double[] types,
      double[] ends,
      double[] nodes,
      double[] tags,
      Map<Long, String> names) {
    int[] corners = new int[Shape.MOST_CORNERS];
    int start = 0;
    for (int cell = 0; cell < types.length; cell++) {
      long type = (long) types[cell];
      int end = (int) ends[cell];
      boolean small = type == POLYGON && (end == start + 3 || end == start + 4);
      Shape shape =
          small ? (end == start + 3 ? Shape.TRIANGLE : Shape.QUADRILATERAL) : Shape.ofVtk(type);
      if (shape == null) {
        throw draft.refusal(
            "element "
                + cell
                + " has the unknown type "
                + type
                + ". Save tetrahedra, which are type 10.");
      }
      int least = start + shape.corners;
      if (end < least
          || end > nodes.length
          || (type <= LAST_LINEAR && shape.corners > 0 && end != least)) {
        throw draft.refusal(
            "the offset of element " + cell + " does not fit its type. Export the grid again.");
      }
      for (int i = 0; i < shape.corners; i++) {
        // These two list their corners row by row, and not round the face.
        int at = (type == PIXEL || type == VOXEL) && i % 4 >= 2 ? i ^ 1 : i;
        corners[i] = draft.index(cell, (long) nodes[start + at], 0, draft.nodeCount());
      }
      long tag = shape.dimension < 3 ? (long) tags[cell] : 0;
      // Gmsh writes -1 for no group.
      String name = tag == 0 || tag == -1 ? null : names.computeIfAbsent(tag, String::valueOf);
      draft.element(cell, shape, end - start, corners, name);
      start = end;
    }
  }
}
