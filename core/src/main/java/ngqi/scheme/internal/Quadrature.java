package ngqi.scheme.internal;

import java.util.Arrays;
import ngqi.grid.internal.Mesh;

/**
 * The curvature terms that make one-point rules exact for quadratics, from nodal gradients alone.
 */
public final class Quadrature {
  public static final double FACE_WEIGHT = 1.0 / 24;
  public static final double CELL_WEIGHT = 1.0 / 40;

  private Quadrature() {}

  /** ∇w_i · (x_i − x_T) at one corner of a face. */
  public static void riseToFaceNode(Mesh mesh, Field field, int face, int corner, double[] out) {
    int node = mesh.faceNodes[3 * face + corner];
    Arrays.fill(out, 0, field.width, 0);
    field.addProjection(
        node,
        1,
        mesh.xyz[3 * node] - mesh.faceCentroid(face, 0),
        mesh.xyz[3 * node + 1] - mesh.faceCentroid(face, 1),
        mesh.xyz[3 * node + 2] - mesh.faceCentroid(face, 2),
        out);
  }

  /** (1/40) Σ ∇w_i · (x_i − x_j) over a cell's nodes. */
  public static void cellCorrection(Mesh mesh, Field field, int cell, double[] out) {
    Arrays.fill(out, 0, field.width, 0);
    for (int i = 0; i < 4; i++) {
      int node = mesh.cellNodes[4 * cell + i];
      field.addProjection(
          node,
          CELL_WEIGHT,
          mesh.xyz[3 * node] - mesh.centroids[3 * cell],
          mesh.xyz[3 * node + 1] - mesh.centroids[3 * cell + 1],
          mesh.xyz[3 * node + 2] - mesh.centroids[3 * cell + 2],
          out);
    }
  }
}
