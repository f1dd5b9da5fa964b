package ngqi.grid.internal.files;

import java.util.Locale;
import java.util.function.Function;
import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;
import ngqi.grid.internal.GridBuilder;
import ngqi.math.internal.Workers;
import org.jspecify.annotations.Nullable;

/** A grid as it is being read: what every format accepts and refuses, in the same words. */
final class Draft {
  static final String MESH_THE_VOLUME =
      " Mesh a volume with tetrahedra. For a plane flow, use a thin slab a few cells thick.";

  private static final int BYTES_PER_NODE = 200;
  private static final int BYTES_PER_TRIANGLE = 60;

  private final String source;
  private final Function<String, GridFormatException> refusalHere;
  private final GridBuilder builder;
  private @Nullable GridFormatException foreignFace;
  private long nodes;
  private long cells;
  private long triangles;
  private int curvedCells;
  private int elements;
  private boolean hasSurface;
  private boolean planar = true;
  private double firstZ;

  /** {@code refusalHere} words a refusal with the place that the reader has reached. */
  Draft(String source, Function<String, GridFormatException> refusalHere) {
    this.source = source;
    this.refusalHere = refusalHere;
    builder = new GridBuilder(source);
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
    firstZ = nodeCount() == 0 ? z : firstZ;
    planar &= z == firstZ;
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

  /**
   * @param corners indices of the first three or four of the element's {@code nodeCount} nodes
   * @param name a triangle's boundary, if it has one
   */
  void element(long label, Shape shape, int nodeCount, int[] corners, @Nullable String name) {
    if (elements++ % 65_536 == 0) {
      Workers.checkStop();
    }
    switch (shape) {
      case POINT_OR_LINE -> {}
      case TETRAHEDRON -> {
        curvedCells += nodeCount > 4 ? 1 : 0;
        builder.addTetrahedron(label, corners[0], corners[1], corners[2], corners[3]);
      }
      case TRIANGLE -> {
        hasSurface = true;
        if (name != null) {
          builder.addTriangle(corners[0], corners[1], corners[2], name);
        }
      }
      case QUADRILATERAL, POLYGON -> {
        // Only the rest of the file tells whether the grid is mixed or has no volume at all.
        hasSurface = true;
        foreignFace = foreignFace == null ? mixed(label, shape) : foreignFace;
      }
      case PYRAMID, PRISM, HEXAHEDRON, POLYHEDRON -> throw mixed(label, shape);
    }
  }

  void note(String text) {
    builder.note(text);
  }

  /** {@code surfaceAdvice} is the format's usual cause of a missing volume, or empty. */
  Grid finish(String surfaceAdvice) {
    if (builder.cellCount() == 0 && hasSurface) {
      throw new GridFormatException(
          source
              + (planar
                  ? ": the grid is two-dimensional (2D), with no tetrahedra." + MESH_THE_VOLUME
                  : ": it holds only a surface, with no tetrahedra. Mesh the volume too."
                      + surfaceAdvice));
    }
    if (foreignFace != null) {
      throw foreignFace;
    }
    if (curvedCells > 0) {
      note(
          curvedCells
              + " tetrahedra have 10 or more nodes: only their corners are used, so their faces"
              + " are flat.");
    }
    return builder.build();
  }

  private GridFormatException mixed(long label, Shape shape) {
    return refusalHere.apply(
        "element "
            + label
            + " is a "
            + shape.name().toLowerCase(Locale.ROOT)
            + ". The scheme works on tetrahedra alone, not on mixed elements. Mesh again without"
            + " prism layers or recombination, or split the cells into tetrahedra.");
  }
}
