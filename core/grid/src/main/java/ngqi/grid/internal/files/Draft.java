package ngqi.grid.internal.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;
import ngqi.grid.internal.Cutter;
import ngqi.grid.internal.Extrusion;
import ngqi.grid.internal.GridBuilder;
import ngqi.grid.internal.GridView;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;
import org.jspecify.annotations.Nullable;

/** A grid as it is being read: what every format accepts and refuses, in the same words. */
final class Draft {
  /** A face or a line waits for the end of the file, which tells whether the grid is 2D. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Flat(long label, int[] corners, @Nullable String name) {}

  private static final int BYTES_PER_NODE = 200;
  private static final int BYTES_PER_TRIANGLE = 60;

  private final String source;
  private final Function<String, GridFormatException> refusalHere;
  final GridBuilder builder;
  private final Cutter cutter;
  private final List<Flat> faces = new ArrayList<>();
  private final List<Flat> lines = new ArrayList<>();
  private final Map<Shape, Integer> cut = new EnumMap<>(Shape.class);
  private final BitSet cornerNodes = new BitSet();
  private @Nullable GridFormatException polygon;
  private long nodes;
  private long cells;
  private long triangles;
  private int curvedCells;
  private int curvedFaces;
  private int elements;
  private int solids;
  private boolean sharesNodes;

  /** {@code refusalHere} words a refusal with the place that the reader has reached. */
  Draft(String source, Function<String, GridFormatException> refusalHere) {
    this.source = source;
    this.refusalHere = refusalHere;
    builder = new GridBuilder(source);
    cutter = new Cutter(builder);
  }

  /** Announces more to come, and refuses it at once if the grid would not fit. */
  void expect(long moreNodes, long moreCells, long moreTriangles) {
    nodes += moreNodes;
    cells += moreCells;
    triangles += moreTriangles;
    if (Math.max(nodes, Math.max(cells, triangles)) > GridBuilder.MOST_CELLS) {
      throw refusalHere.apply(
          "the limit is " + GridBuilder.MOST_CELLS + " nodes or elements. Use a coarser grid.");
    }
    long bytes =
        nodes * BYTES_PER_NODE
            + cells * GridBuilder.BYTES_PER_CELL
            + triangles * BYTES_PER_TRIANGLE;
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw refusalHere.apply(
          "this grid needs at least "
              + bytes / 1_000_000
              + " MB, but Java's heap is "
              + heap / 1_000_000
              + " MB. Use a coarser grid, or raise the heap with -Xmx.");
    }
  }

  int nodeCount() {
    return builder.nodeCount();
  }

  /** {@code label} is the number by which the file knows the node. Returns its index. */
  int node(long label, double x, double y, double z) {
    if (!(Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z))) {
      throw refusalHere.apply(
          "node " + label + " has a coordinate that is not finite. Mesh that region again.");
    }
    if (nodeCount() % 65_536 == 0) {
      Workers.checkStop();
    }
    return builder.addNode(x, y, z);
  }

  /** The index of a node in a file that numbers its {@code count} nodes from {@code first}. */
  int index(long element, long node, int first, int count) {
    if (node < first || node - first >= count) {
      throw refusalHere.apply(
          String.format(
              Locale.ROOT,
              "element %d refers to node %d, which is out of range: the nodes are %d to %d. Check"
                  + " the numbering, or export the grid again.",
              element,
              node,
              first,
              first + count - 1L));
    }
    return (int) (node - first);
  }

  Vec3 position(int node) {
    return builder.node(node);
  }

  /**
   * @param corners starts with the indices of the corners among the element's {@code nodeCount}
   *     nodes
   * @param name a face's or a line's boundary, if it has one
   */
  void element(long label, Shape shape, int nodeCount, int[] corners, @Nullable String name) {
    if (elements++ % 65_536 == 0) {
      Workers.checkStop();
    }
    switch (shape) {
      case POINT -> {}
      case LINE -> lines.add(new Flat(label, Arrays.copyOf(corners, 2), name));
      case TRIANGLE, QUADRILATERAL -> {
        curvedFaces += nodeCount > shape.corners ? 1 : 0;
        faces.add(new Flat(label, Arrays.copyOf(corners, shape.corners), name));
      }
      case TETRAHEDRON, PYRAMID, PRISM, HEXAHEDRON -> {
        curvedCells += nodeCount > shape.corners ? 1 : 0;
        addSolid(label, shape, Arrays.copyOf(corners, shape.corners));
      }
      // Only the rest of the file tells whether the grid has a volume at all.
      case POLYGON -> polygon = polygon == null ? unreadable(label, shape) : polygon;
      case POLYHEDRON -> throw unreadable(label, shape);
    }
  }

  private void addSolid(long label, Shape shape, int[] corners) {
    solids++;
    noteCorners(corners);
    if (shape == Shape.TETRAHEDRON) {
      builder.addTetrahedron(label, corners[0], corners[1], corners[2], corners[3]);
    } else if (cutter.addCell(label, corners)) {
      cut.merge(shape, 1, Integer::sum);
    } else {
      throw refusal(
          "element "
              + label
              + ", a "
              + shape
              + " near "
              + position(corners[0])
              + ", is too flat or twisted to cut into tetrahedra. Check the order of its nodes, or mesh that region again.");
    }
  }

  private void noteCorners(int[] corners) {
    if (!sharesNodes) {
      sharesNodes = Arrays.stream(corners).anyMatch(cornerNodes::get);
      Arrays.stream(corners).forEach(cornerNodes::set);
    }
  }

  void note(String text) {
    builder.note(text);
  }

  boolean hasVolume() {
    return solids > 0;
  }

  /** {@code surfaceAdvice} is the format's usual cause of a missing volume, or empty. */
  Grid finish(String surfaceAdvice) {
    if (polygon != null) {
      throw polygon;
    }
    boolean flat = !hasVolume() && !faces.isEmpty();
    if (flat && !isPlane(faces.stream().flatMapToInt(face -> Arrays.stream(face.corners)), 2)) {
      throw new GridFormatException(
          source
              + ": it holds only a surface, with no tetrahedra. Mesh the volume too, or for a 2D grid lay it in the x-y plane."
              + surfaceAdvice);
    }
    if (flat) {
      extrude();
    } else {
      faces.stream()
          .filter(face -> face.name != null)
          .forEach(face -> cutter.addFace(Objects.requireNonNull(face.name), face.corners));
    }
    noteChanges(flat);
    return new GridView(builder.build());
  }

  private void noteChanges(boolean flat) {
    int curved = flat ? curvedFaces : curvedCells;
    if (curved > 0) {
      note(
          curved
              + " cells are of a higher order: only their corners are used, so their faces are flat.");
    }
    cut.forEach(
        (shape, count) ->
            note(
                count
                    + " cells are "
                    + (shape == Shape.HEXAHEDRON ? "hexahedra" : shape + "s")
                    + ", and were cut into tetrahedra."));
    if (!sharesNodes && (flat ? faces.size() : solids) > 1) {
      builder.mergeNodes();
      note("No two cells shared a node, so nodes at the same place were merged.");
    }
  }

  /** Copies the nodes of a plane to the two sides of a slab, for a file that lists its cells. */
  void extrudeNodes(int axis, double low, double high) {
    if (nodeCount() == 0 || !(low < high) || !isPlane(IntStream.range(0, nodeCount()), axis)) {
      throw refusal(
          "this 2D grid has left its plane, or its slab has no depth. Write the file again.");
    }
    expect(nodes, 2 * cells, 0);
    Extrusion.copyNodes(builder, axis, low, high);
  }

  private boolean isPlane(IntStream indices, int axis) {
    List<Vec3> corners = indices.mapToObj(this::position).toList();
    Vec3 first = corners.get(0);
    double size =
        corners.stream().mapToDouble(corner -> corner.minus(first).length()).max().orElseThrow();
    return corners.stream()
        .allMatch(corner -> Math.abs(corner.minus(first).get(axis)) <= 1e-7 * size);
  }

  private void extrude() {
    expect(nodes, 6L * faces.size(), 0);
    Extrusion slab = Extrusion.alongZ(builder);
    int[] previous = {};
    for (Flat face : faces) {
      noteCorners(face.corners);
      // A face comes once for each group that it is in.
      if (!Arrays.equals(face.corners, previous) && !slab.addCell(face.label, face.corners)) {
        throw new GridFormatException(
            source
                + ": element "
                + face.label
                + " near "
                + position(face.corners[0])
                + " is flat or crosses itself. Mesh that region again.");
      }
      previous = face.corners;
    }
    lines.stream()
        .filter(line -> line.name != null)
        .forEach(
            line ->
                slab.addEdge(Objects.requireNonNull(line.name), line.corners[0], line.corners[1]));
    note(
        "The grid is 2D. It is held as a slab about z = 0, with three tetrahedra for each triangle.");
  }

  GridFormatException refusal(String cause) {
    return refusalHere.apply(cause);
  }

  private GridFormatException unreadable(long label, Shape shape) {
    return refusal(
        "element "
            + label
            + " is a "
            + shape
            + ". Only tetrahedra, pyramids, prisms and hexahedra are read, and in 2D triangles and quadrilaterals. Have such cells split first: foamToVTK does so with -poly-decomp.");
  }
}
