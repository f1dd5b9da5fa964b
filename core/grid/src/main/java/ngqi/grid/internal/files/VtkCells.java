package ngqi.grid.internal.files;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a VTK grid, XML or legacy, with the names and joins that its arrays hold. Faces
 * among the cells name the boundary by their tags.
 */
final class VtkCells {
  /** A field array "boundary: wall" holds the tag of the boundary "wall". */
  static final String BOUNDARY_NAME = "boundary: ";

  /**
   * A cell array, where one tag is too few: for each {@link VtkLayout#face} of an element, the tags
   * of all its groups, and then zeros.
   */
  static final String GROUPS = "ngqi_groups";

  /** Where this project, meshio, Gmsh and VMTK put the tags. */
  private static final List<String> TAG_ARRAYS =
      List.of("boundary", "gmsh:physical", "su2:tag", "ugrid:ref", "medit:ref", "CellEntityIds");

  private static final int POLYLINE = 4;
  private static final int POLYGON = 7;
  private static final int PIXEL = 8;
  private static final int VOXEL = 11;
  private static final int LAST_LINEAR = 14;

  private final Draft draft;
  private final Map<String, double[]> fields = new HashMap<>();
  private final Map<String, double[]> atCells = new HashMap<>();
  private final Map<Long, String> names = new HashMap<>();
  private double[] tags = {};
  private double[] groups = {};
  private double[] slabCorners = {};

  VtkCells(Draft draft) {
    this.draft = draft;
  }

  static boolean isCellArray(String name) {
    return TAG_ARRAYS.contains(name) || name.equals(GROUPS) || name.equals(VtkLayout.CORNERS);
  }

  static boolean isFieldArray(String name) {
    return name.startsWith(BOUNDARY_NAME)
        || List.of(Joins.VTU_ARRAY, Joins.VTU_LINKS, VtkLayout.SIDES).contains(name);
  }

  void addCellArray(String name, double[] values) {
    atCells.put(name, values);
  }

  void addFieldArray(String name, double[] values) {
    if (name.startsWith(BOUNDARY_NAME) && values.length > 0) {
      names.put((long) values[0], name.substring(BOUNDARY_NAME.length()));
    }
    fields.put(name, values);
  }

  /** Cell i has the {@code nodes} up to {@code ends[i]}. The draft has the points already. */
  Grid finish(double[] types, double[] ends, double[] nodes) {
    int points = draft.nodeCount();
    takeArrays(types.length);
    int[] corners = new int[Shape.MOST_CORNERS];
    int start = 0;
    for (int cell = 0; cell < types.length; cell++) {
      long type = (long) types[cell];
      int end = (int) ends[cell];
      Shape shape = shape(cell, type, start, end, nodes.length);
      for (int i = 0; i < shape.corners; i++) {
        // These two list their corners row by row, and not round the face.
        int at = (type == PIXEL || type == VOXEL) && i % 4 >= 2 ? i ^ 1 : i;
        corners[i] = draft.index(cell, (long) nodes[start + at], 0, points);
      }
      if (slabCorners.length > 0) {
        addSlabParts(cell, shape, corners, points);
      } else if (type == POLYLINE) {
        for (int at = start; at + 1 < end; at++) {
          corners[0] = draft.index(cell, (long) nodes[at], 0, points);
          corners[1] = draft.index(cell, (long) nodes[at + 1], 0, points);
          add(cell, Shape.LINE, 2, corners);
        }
      } else {
        add(cell, shape, end - start, corners);
      }
      start = end;
    }
    if (groups.length > 0 && !draft.hasVolume()) {
      draft.note("The file has lost some of the arrays ngqi_*, and with them its boundary names.");
    }
    return draft.finish("");
  }

  private void takeArrays(int count) {
    tags =
        TAG_ARRAYS.stream()
            .map(atCells::get)
            .filter(array -> array != null && array.length == count)
            .findFirst()
            .orElse(new double[count]);
    if (fields.containsKey(Joins.VTU_LINKS)) {
      draft.builder.link(Joins.shifts(fields.get(Joins.VTU_LINKS), draft));
    }
    double[] joins = fields.get(Joins.VTU_ARRAY);
    if (joins != null) {
      Joins.apply(joins, draft);
      double[] sides = fields.get(VtkLayout.SIDES);
      double[] parts = atCells.get(VtkLayout.CORNERS);
      if (sides != null && parts != null) {
        if (sides.length != 2 || joins[0] < 0 || parts.length != VtkLayout.CORNERS_WIDTH * count) {
          throw damagedSlab();
        }
        slabCorners = parts;
        draft.extrudeNodes((int) joins[0], sides[0], sides[1]);
      }
    }
    groups = atCells.getOrDefault(GROUPS, groups);
    if (groups.length > 0) {
      draft.builder.keepOrderOfGroups();
    }
  }

  private Shape shape(int cell, long type, int start, int end, int most) {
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
    if (end < least || end > most || (type <= LAST_LINEAR && shape.corners > 0 && end != least)) {
      throw draft.refusal(
          "the offset of element " + cell + " does not fit its type. Export the grid again.");
    }
    return shape;
  }

  private void addSlabParts(int cell, Shape shape, int[] corners, int points) {
    int[] nodes = new int[4];
    for (int first = VtkLayout.CORNERS_WIDTH * cell;
        first < VtkLayout.CORNERS_WIDTH * (cell + 1);
        first += 4) {
      for (int i = 0; i < 4; i++) {
        int code = (int) slabCorners[first + i];
        if (shape != Shape.TRIANGLE || code < 0 || code >= 2 * VtkLayout.HIGH) {
          throw damagedSlab();
        }
        nodes[i] = corners[code % VtkLayout.HIGH] + code / VtkLayout.HIGH * points;
      }
      draft.element(cell, Shape.TETRAHEDRON, 4, nodes, null);
      for (int i = 0; i < 4; i++) {
        int[] side = {nodes[(i + 1) % 4], nodes[(i + 2) % 4], nodes[(i + 3) % 4]};
        for (String group : groupsOf(first + i, slabCorners.length)) {
          draft.element(cell, Shape.TRIANGLE, 3, side, group);
        }
      }
    }
  }

  private void add(int cell, Shape shape, int nodeCount, int[] corners) {
    List<String> named = groups.length == 0 ? List.of() : groupsOf(cell, tags.length);
    if (shape.dimension == 3 || named.isEmpty()) {
      draft.element(cell, shape, nodeCount, corners, shape.dimension < 3 ? name(tags[cell]) : null);
    } else {
      named.forEach(group -> draft.element(cell, shape, nodeCount, corners, group));
    }
  }

  /** Those of one of so many faces. */
  private List<String> groupsOf(int face, int faces) {
    int width = groups.length / faces;
    return Arrays.stream(groups, width * face, width * (face + 1))
        .mapToObj(this::name)
        .filter(Objects::nonNull)
        .toList();
  }

  /** A tag with no name goes by its number. Gmsh writes -1 for no group. */
  private @Nullable String name(double number) {
    long tag = (long) number;
    return tag == 0 || tag == -1 ? null : names.computeIfAbsent(tag, String::valueOf);
  }

  private GridFormatException damagedSlab() {
    return draft.refusal(
        "its cells do not fit the array "
            + VtkLayout.CORNERS
            + ". If a filter changed them, save the grid without that array.");
  }
}
