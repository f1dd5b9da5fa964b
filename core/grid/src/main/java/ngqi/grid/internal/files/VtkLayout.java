package ngqi.grid.internal.files;

import ngqi.grid.internal.Triangulation;
import ngqi.internal.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * What the points and elements of our own VTK files stand for. In 3D the elements are the
 * tetrahedra and then the boundary faces. In 2D they are the triangles of the middle plane, and two
 * more arrays hold the slab. Boundary edges are no elements, because ParaView's Stream Tracer
 * follows a line element into the body.
 */
final class VtkLayout {
  /** A field array: where the slab's low and high sides lie along its axis. */
  static final String SIDES = "ngqi_slab_sides";

  /**
   * A cell array: the corners of a triangle's three tetrahedra. Each is the triangle's own corner
   * 0, 1 or 2, plus {@link #HIGH} on the high side.
   */
  static final String CORNERS = "ngqi_slab_corners";

  static final int CORNERS_WIDTH = 12;
  static final int HIGH = 3;

  final int pointCount;
  final int cellCount;
  final int elementCount;

  /** The grid's nodes behind each point, and its cells behind each triangle or tetrahedron. */
  final int nodesEach;

  final int cellsEach;

  /** The faces that an element can name: itself, or in 2D the sides of its three tetrahedra. */
  final int facesEach;

  private final Mesh mesh;
  private final @Nullable Triangulation plane;

  VtkLayout(Mesh mesh) {
    this.mesh = mesh;
    plane = mesh.slabAxis < 0 ? null : Triangulation.of(mesh);
    nodesEach = plane == null ? 1 : 2;
    cellsEach = plane == null ? 1 : 3;
    facesEach = plane == null ? 1 : CORNERS_WIDTH;
    pointCount = mesh.nodeCount / nodesEach;
    cellCount = mesh.cellCount / cellsEach;
    elementCount = cellCount + (plane == null ? mesh.faceCount - mesh.interiorFaceCount : 0);
  }

  int node(int point, int which) {
    return plane == null ? point : plane.nodes[2 * point + which];
  }

  int cell(int element, int which) {
    return plane == null ? element : plane.cells[3 * element + which];
  }

  /** A boundary face, or -1. In 2D it lies opposite the corner that {@link #CORNERS} has there. */
  int face(int element, int which) {
    int face =
        plane == null
            ? mesh.interiorFaceCount + element - cellCount
            : mesh.cellSides[4 * cell(element, which / 4) + which % 4] / 2;
    return face < mesh.interiorFaceCount ? -1 : face;
  }

  /** The point that stands for a node. */
  int point(int node) {
    return plane == null ? node : plane.pointOf(node);
  }

  /** VTK's number for a tetrahedron or a triangle. */
  int type(int element) {
    return plane == null && element < cellCount ? 10 : 5;
  }

  /** Where an element's corners end among those of all. */
  int end(int element) {
    return 3 * (element + 1) + (plane == null ? Math.min(element + 1, cellCount) : 0);
  }

  /** The point at a place among the corners of all elements. */
  int corner(int at) {
    if (plane != null) {
      return plane.triangles[at];
    }
    int onFaces = at - 4 * cellCount;
    return onFaces < 0 ? mesh.cellNodes[at] : mesh.faceNodes[3 * mesh.interiorFaceCount + onFaces];
  }

  /** An entry of {@link #CORNERS}. */
  int slabCorner(int element, int at) {
    int node = mesh.cellNodes[4 * cell(element, at / 4) + at % 4];
    int own = 0;
    while (corner(3 * element + own) != point(node)) {
      own++;
    }
    return own + (node == node(point(node), 0) ? 0 : HIGH);
  }
}
