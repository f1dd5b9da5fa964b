package ngqi.grid.internal;

import ngqi.internal.mesh.Mesh;

/**
 * How the boundary faces meet, across periodic seams too. The edge from corner i of a face to its
 * next corner has the number 3 × face + i, as that corner has in {@link Mesh#faceNodes}.
 */
public final class BoundaryEdges {
  private BoundaryEdges() {}

  /** The edge that starts where this one ends, on the same face. */
  public static int next(int edge) {
    return edge - edge % 3 + (edge + 1) % 3;
  }

  /**
   * The same edge as the boundary face beyond it has it, which is backward. It walks round the edge
   * through the cells, so it also finds the right face where two bodies touch.
   */
  public static int partner(Mesh mesh, int edge) {
    int side = 2 * (edge / 3);
    int a = mesh.faceNodes[edge];
    int b = mesh.faceNodes[next(edge)];
    do {
      int cell = mesh.faceCells[side];
      int exit = side;
      for (int i = 4 * cell; i < 4 * cell + 4; i++) {
        if (mesh.cellNodes[i] != a && mesh.cellNodes[i] != b && mesh.cellSides[i] != side) {
          exit = mesh.cellSides[i];
        }
      }
      side = exit ^ 1;
      a = mesh.nodeOnSide(side, a);
      b = mesh.nodeOnSide(side, b);
    } while (side / 2 < mesh.interiorFaceCount);
    int first = 3 * (side / 2);
    return mesh.faceNodes[first] == b
        ? first
        : mesh.faceNodes[first + 1] == b ? first + 1 : first + 2;
  }
}
