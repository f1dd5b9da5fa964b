package ngqi.grid.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import ngqi.grid.GridFormatException;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.mesh.Seams;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;

/**
 * Collects nodes, tetrahedra and named triangles in any order and orientation, and checks that they
 * make a grid. Unused nodes and triangles that are no boundary face are dropped, with a note.
 */
public final class GridBuilder {
  /** The heap that building takes at its peak. */
  public static final int BYTES_PER_CELL = 300;

  /** Keeps every index of the flat arrays within an int. */
  public static final int MOST_CELLS = 50_000_000;

  private final String source;
  private final List<String> notes = new ArrayList<>();
  private final List<String> triangleNames = new ArrayList<>();

  private List<Vec3> shifts = List.of();
  private List<Vec3> links = List.of();
  private int slabAxis = -1;
  private double[] xyz = new double[3 * 64];
  private int[] cellNodes = new int[4 * 64];
  private long[] labels = new long[64];
  private int[] triangles = new int[3 * 64];
  private int nodeCount;
  private int cellCount;
  private boolean merged;
  private boolean groupsInOrder;

  /** {@code source} opens every error message: a file's name, say. */
  public GridBuilder(String source) {
    this.source = source;
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int cellCount() {
    return cellCount;
  }

  /** Returns the index by which cells and triangles refer to the node: 0, 1, 2 and so on. */
  public int addNode(double x, double y, double z) {
    if (3 * nodeCount == xyz.length) {
      xyz = Arrays.copyOf(xyz, 2 * xyz.length);
    }
    moveNode(nodeCount, new Vec3(x, y, z));
    return nodeCount++;
  }

  public Vec3 node(int node) {
    return new Vec3(xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]);
  }

  void moveNode(int node, Vec3 to) {
    Vectors.put(to, xyz, 3 * node);
  }

  /** Has the faces with no name joined by these translations. A slab's own must be the first. */
  public void join(List<Vec3> newShifts, int newSlabAxis) {
    shifts = newShifts;
    slabAxis = newSlabAxis;
  }

  /** Makes it a slab with this shift across it, and keeps its periods in the plane. */
  void joinAcross(Vec3 shift, int axis) {
    Stream<Vec3> inPlane = slabAxis == axis ? shifts.stream().skip(1) : Stream.empty();
    join(Stream.concat(Stream.of(shift), inPlane).toList(), axis);
  }

  /** The translations under which a file says that boundaries match. They are not joined yet. */
  public void link(List<Vec3> newLinks) {
    links = newLinks;
  }

  /** Makes one node of those at the same place. */
  public void mergeNodes() {
    Map<Vec3, Integer> first = new HashMap<>();
    for (int[] nodes : List.of(cellNodes, triangles)) {
      for (int i = 0; i < (nodes == cellNodes ? 4 * cellCount : 3 * triangleNames.size()); i++) {
        int node = nodes[i];
        // Adding zero turns −0 into 0.
        nodes[i] = first.computeIfAbsent(node(node).plus(Vec3.ZERO), place -> node);
      }
    }
    merged = true;
  }

  /** {@code label} is the number by which the user knows the element, for messages. */
  public void addTetrahedron(long label, int a, int b, int c, int d) {
    if (cellCount == MOST_CELLS) {
      throw refusal("it has more than " + MOST_CELLS + " cells, which is the limit.");
    }
    if (cellCount == labels.length) {
      labels = Arrays.copyOf(labels, 2 * labels.length);
      cellNodes = Arrays.copyOf(cellNodes, 2 * cellNodes.length);
    }
    labels[cellCount] = label;
    int at = 4 * cellCount++;
    cellNodes[at] = a;
    cellNodes[at + 1] = b;
    cellNodes[at + 2] = c;
    cellNodes[at + 3] = d;
  }

  /** Names a boundary face. {@link BoundaryNames} says what becomes of a second name. */
  public void addTriangle(int a, int b, int c, String name) {
    int at = 3 * triangleNames.size();
    if (at == triangles.length) {
      triangles = Arrays.copyOf(triangles, 2 * at);
    }
    triangles[at] = a;
    triangles[at + 1] = b;
    triangles[at + 2] = c;
    triangleNames.add(name);
  }

  /** Has each face keep its first name, for a grid whose names were settled before. */
  public void keepOrderOfGroups() {
    groupsInOrder = true;
  }

  public void note(String text) {
    notes.add(text);
  }

  public NamedMesh build() {
    if (cellCount == 0) {
      throw refusal("it has no tetrahedra. Mesh the volume, in three dimensions.");
    }
    for (int cell = 0; cell < cellCount; cell++) {
      if (cell % 65_536 == 0) {
        Workers.checkStop();
      }
      checkAndOrient(cell);
    }
    Renumbering order = new Renumbering(xyz, nodeCount, cellNodes, cellCount);
    int unused = (nodeCount - order.xyz.length / 3) / (slabAxis < 0 ? 1 : 2);
    noteIfAny(merged ? 0 : unused, "nodes are no corner of a tetrahedron and were left out.");
    Mesh mesh =
        new Mesh(
            order.xyz,
            order.cellNodes,
            Seams.NONE,
            (cells, fault) ->
                refusal(
                    "elements "
                        + Arrays.toString(
                            Arrays.stream(cells).mapToLong(c -> labels[order.oldCell[c]]).toArray())
                        + " "
                        + fault));
    noteIfAny(
        coincidentNodes(mesh),
        "boundary nodes lie on top of others. Unless a thin wall is meant, the volumes are not joined there: merge the nodes.");
    List<List<String>> groups = faceGroups(mesh, order.newNode);
    NamedMesh grid = new NamedMesh(mesh, groups, List.copyOf(notes), links);
    try {
      for (Vec3 shift : shifts) {
        grid = grid.joined(shift, NamedMesh.UNTAGGED::equals, slabAxis);
      }
    } catch (IllegalArgumentException misfit) {
      throw refusal(String.valueOf(misfit.getMessage()));
    }
    return grid.withoutIdleLinks();
  }

  private void checkAndOrient(int cell) {
    Vec3[] corner = new Vec3[4];
    for (int i = 0; i < 4; i++) {
      int node = cellNodes[4 * cell + i];
      if (node < 0 || node >= nodeCount) {
        throw refusal(
            "element "
                + labels[cell]
                + " refers to a node out of range: there are "
                + nodeCount
                + " nodes.");
      }
      corner[i] = node(node);
      // Squared areas are fourth powers of lengths, and must not overflow.
      if (!(corner[i].length() < 1e60)) {
        throw refusal(
            "element "
                + labels[cell]
                + " has a corner at "
                + corner[i]
                + ". Coordinates must be finite and below 1e60.");
      }
    }
    Vec3 center = Slabs.with(Vec3.mean(corner), slabAxis, 0);
    if (slabAxis >= 0) {
      // The depth of a slab says nothing about its triangles.
      Slabs.makeAsDeepAsWide(corner, slabAxis);
    }
    Vec3 a = corner[1].minus(corner[0]);
    Vec3 b = corner[2].minus(corner[0]);
    Vec3 c = corner[3].minus(corner[0]);
    double determinant = a.cross(b).dot(c);
    if (!(Math.abs(determinant) > 1e-14 * a.length() * b.length() * c.length() + 1e-180)) {
      throw refusal(
          "element "
              + labels[cell]
              + " near "
              + center
              + " is flat: it has no volume. Mesh that region again, or optimise the mesh.");
    }
    if (determinant < 0) {
      int third = cellNodes[4 * cell + 2];
      cellNodes[4 * cell + 2] = cellNodes[4 * cell + 3];
      cellNodes[4 * cell + 3] = third;
    }
  }

  private List<List<String>> faceGroups(Mesh mesh, int[] newNode) {
    BoundaryNames names = new BoundaryNames(mesh.faceCount - mesh.interiorFaceCount);
    int interior = 0;
    int stray = 0;
    for (int t = 0; t < triangleNames.size(); t++) {
      int[] n = Arrays.copyOfRange(triangles, 3 * t, 3 * t + 3);
      for (int i = 0; i < 3; i++) {
        if (n[i] < 0 || n[i] >= nodeCount) {
          throw refusal(
              "a triangle of \""
                  + triangleNames.get(t)
                  + "\" refers to a node out of range: there are "
                  + nodeCount
                  + " nodes.");
        }
        n[i] = newNode[n[i]];
      }
      int face = n[0] < 0 || n[1] < 0 || n[2] < 0 ? -1 : mesh.findFace(n[0], n[1], n[2]);
      int slot = face - mesh.interiorFaceCount;
      if (face < 0) {
        stray++;
      } else if (slot < 0) {
        interior++;
      } else {
        names.add(slot, triangleNames.get(t));
      }
    }
    noteIfAny(interior, "tagged triangles lie inside the grid and were ignored.");
    noteIfAny(stray, "tagged triangles are no face of a tetrahedron and were ignored.");
    return groupsInOrder ? names.asGiven() : names.settle(this::note);
  }

  private static int coincidentNodes(Mesh mesh) {
    Set<Vec3> seen = new HashSet<>();
    int count = 0;
    for (int node = 0; node < mesh.nodeCount; node++) {
      // Adding zero turns −0 into 0.
      count += mesh.onBoundary[node] && !seen.add(mesh.node(node).plus(Vec3.ZERO)) ? 1 : 0;
    }
    return count;
  }

  private void noteIfAny(int count, String text) {
    if (count > 0) {
      note(count + " " + text);
    }
  }

  private GridFormatException refusal(String cause) {
    return new GridFormatException(source + ": " + cause);
  }
}
