package ngqi.grid.internal.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;
import ngqi.math.Vec3;

/** The nodes, elements and names of a Gmsh file, in the parts that all its versions share. */
final class GmshContent {
  /** A face or a line waits for the end of the file, because the names may come last. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Flat(long label, GmshType type, int[] corners, long group, long entity) {}

  final GmshLinks links;

  private final Cursor in;
  private final Draft draft;
  // Those of lines, and of faces.
  private final List<Map<Long, String>> groupNames = List.of(new HashMap<>(), new HashMap<>());
  private final List<Flat> flats = new ArrayList<>();
  private final int[] corners = new int[Shape.MOST_CORNERS];
  private final int[] previousCell = new int[Shape.MOST_CORNERS];
  private long previousGroup;
  private boolean anyCell;

  // Nodes numbered 1, 2, 3 and so on need no table.
  private int consecutiveNodes;
  private final Map<Long, Integer> otherNodes = new HashMap<>();

  GmshContent(Cursor in, Draft draft) {
    this.in = in;
    this.draft = draft;
    links = new GmshLinks(in, this::position);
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
      for (int flat = 1; flat <= 2; flat++) {
        if ((bare || dimension == flat) && !name.isBlank()) {
          groupNames.get(flat - 1).put(group, name);
        }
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
  void readElement(long label, GmshType type, int width, List<Long> groups, long entity) {
    Shape shape = type.shape();
    for (int i = 0; i < type.nodeCount(); i++) {
      long tag = in.integer("a node number", width);
      // A line may lie on no cell, and its nodes then need not be in the file.
      if (i < shape.corners) {
        corners[i] = shape == Shape.LINE ? find(tag) : index(label, tag);
      }
    }
    if (shape.dimension == 3) {
      // Version 2 repeats a cell for each physical volume that it is in.
      boolean repeat =
          anyCell
              && groups.get(0) != previousGroup
              && Arrays.equals(corners, 0, shape.corners, previousCell, 0, shape.corners);
      System.arraycopy(corners, 0, previousCell, 0, shape.corners);
      previousGroup = groups.get(0);
      anyCell = true;
      if (!repeat) {
        draft.element(label, shape, type.nodeCount(), corners, null);
      }
    } else if (shape.dimension > 0 && corners[0] >= 0 && corners[1] >= 0) {
      groups.forEach(
          group ->
              flats.add(
                  new Flat(
                      label,
                      type,
                      Arrays.copyOf(corners, shape.corners),
                      Math.abs(group),
                      entity)));
    }
  }

  Grid finish() {
    int bounding = draft.hasVolume() ? 2 : 1;
    String kind = bounding == 2 ? "surface" : "curve";
    Map<Long, String> named = groupNames.get(bounding - 1);
    boolean grouped =
        flats.stream().anyMatch(flat -> flat.type.shape().dimension == bounding && flat.group != 0);
    Map<Long, String> entityNames = new HashMap<>();
    for (Flat flat : flats) {
      String name = null;
      if (flat.type.shape().dimension == bounding && flat.group != 0) {
        name = named.computeIfAbsent(flat.group, String::valueOf);
      } else if (flat.type.shape().dimension == bounding && !grouped && flat.entity > 0) {
        name = entityNames.computeIfAbsent(flat.entity, entity -> kind + " " + entity);
      }
      draft.element(flat.label, flat.type.shape(), flat.type.nodeCount(), flat.corners, name);
    }
    if (!entityNames.isEmpty()) {
      draft.note(
          "No %s is in a physical group, so boundaries are named after Gmsh's %ss."
                  .formatted(bounding == 2 ? "triangle" : "line", kind)
              + (named.isEmpty()
                  ? ""
                  : " Mesh.SaveAll drops the groups in format 2.2: save in 4.1 to keep them."));
    }
    if (!anyCell
        && !flats.isEmpty()
        && flats.stream().allMatch(flat -> flat.type.shape() == Shape.LINE)) {
      throw new GridFormatException(
          in.source()
              + ": it holds only lines. Run gmsh with -2 or -3, and if there are physical groups, add a Physical Surface or Volume.");
    }
    links.addTo(draft, bounding);
    return draft.finish(
        " Run gmsh with -3, and if there are physical groups, add a Physical Volume.");
  }

  private Optional<Vec3> position(long tag) {
    return Optional.of(find(tag)).filter(index -> index >= 0).map(draft::position);
  }

  /** Or -1. */
  private int find(long tag) {
    return tag >= 1 && tag <= consecutiveNodes ? (int) tag - 1 : otherNodes.getOrDefault(tag, -1);
  }

  private int index(long element, long tag) {
    int index = find(tag);
    if (index < 0) {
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
