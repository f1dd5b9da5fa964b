package ngqi.grid.internal.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ngqi.grid.Grid;

/** The nodes, elements and names of a Gmsh file, in the parts that all its versions share. */
final class GmshContent {
  /** A triangle waits for the end of the file, because the names may come last. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Triangle(long label, int[] corners, long group, long surface) {}

  private final Cursor in;
  private final Draft draft;
  private final Map<Long, String> groupNames = new HashMap<>();
  private final List<Triangle> triangles = new ArrayList<>();
  private final int[] corners = new int[4];
  private final int[] previousCell = new int[4];
  private long previousGroup;
  private boolean anyCell;

  // Nodes numbered 1, 2, 3 and so on need no table.
  private int consecutiveNodes;
  private final Map<Long, Integer> otherNodes = new HashMap<>();

  GmshContent(Cursor in, Draft draft) {
    this.in = in;
    this.draft = draft;
  }

  void readNames() {
    int count = in.count(in.integer("the count of physical names"), "physical names", 1);
    for (int i = 0; i < count; i++) {
      long dimension = in.integer("the dimension of a physical group");
      // Version 2.0 gives no dimension.
      boolean bare = in.peekInLine() == '"';
      long group = bare ? dimension : in.integer("the number of a physical group");
      String name = in.restOfLine();
      if (name.startsWith("\"") && name.lastIndexOf('"') > 0) {
        name = name.substring(1, name.lastIndexOf('"'));
      }
      if ((bare || dimension == 2) && !name.isBlank()) {
        groupNames.put(group, name);
      }
    }
  }

  void readNode(long tag) {
    double x = in.real("a coordinate", 8);
    double y = in.real("a coordinate", 8);
    int index = draft.node(tag, x, y, in.real("a coordinate", 8));
    if (index == consecutiveNodes && tag == index + 1) {
      consecutiveNodes++;
    } else if ((tag >= 1 && tag <= consecutiveNodes) || otherNodes.put(tag, index) != null) {
      throw in.refusal("node " + tag + " is defined twice. Give each node a number of its own.");
    }
  }

  /** Reads an element's nodes, each {@code width} bytes in binary. Group 0 is none. */
  void readElement(long label, GmshType type, int width, long group, long entity) {
    for (int i = 0; i < type.nodeCount(); i++) {
      long tag = in.integer("a node number", width);
      if (i < type.shape().usedCorners()) {
        corners[i] = index(label, tag);
      }
    }
    if (type.shape() == Shape.TRIANGLE) {
      triangles.add(new Triangle(label, corners.clone(), Math.abs(group), entity));
      return;
    }
    if (type.shape() == Shape.TETRAHEDRON) {
      // Version 2 repeats a cell for each physical volume that it is in.
      boolean repeat = anyCell && group != previousGroup && Arrays.equals(corners, previousCell);
      System.arraycopy(corners, 0, previousCell, 0, 4);
      previousGroup = group;
      anyCell = true;
      if (repeat) {
        return;
      }
    }
    draft.element(label, type.shape(), type.nodeCount(), corners, null);
  }

  Grid finish() {
    boolean grouped = triangles.stream().anyMatch(t -> t.group() != 0);
    Map<Long, String> surfaceNames = new HashMap<>();
    for (Triangle t : triangles) {
      String name = null;
      if (t.group() != 0) {
        name = groupNames.computeIfAbsent(t.group(), String::valueOf);
      } else if (!grouped && t.surface() > 0) {
        name = surfaceNames.computeIfAbsent(t.surface(), surface -> "surface " + surface);
      }
      draft.element(t.label(), Shape.TRIANGLE, 3, t.corners(), name);
    }
    if (!surfaceNames.isEmpty()) {
      draft.note(
          "No triangle is in a physical group, so boundaries are named after Gmsh's surfaces."
              + (groupNames.isEmpty()
                  ? ""
                  : " Mesh.SaveAll drops the groups in format 2.2: save in 4.1 to keep them."));
    }
    return draft.finish(
        " Run gmsh with -3, and if there are physical groups, add a Physical Volume.");
  }

  private int index(long element, long tag) {
    if (tag >= 1 && tag <= consecutiveNodes) {
      return (int) tag - 1;
    }
    Integer index = otherNodes.get(tag);
    if (index == null) {
      throw in.refusal(
          "element "
              + element
              + " refers to node "
              + tag
              + ", which is out of range: $Nodes has no such node. Export the grid again.");
    }
    return index;
  }
}
