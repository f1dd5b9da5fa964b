package ngqi.internal.stability;

import ngqi.grid.internal.Slabs;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Finds layers of cells that bend by more than their thickness from one node to the next, as thin
 * prisms do on a curved wall. There a cell's centroid does not tell which layer it is in, and a fit
 * mistakes a change across the layers for one along them.
 */
final class CurvedLayers {
  /** A grid that is not bent has about 0.7 however it is stretched, and seldom less than 0.4. */
  private static final double LEAST_FILL = 0.3;

  private CurvedLayers() {}

  static boolean passThrough(Mesh mesh, int node) {
    return fill(mesh, node) < LEAST_FILL;
  }

  /**
   * The mean volume of a node's cells, over the volume that their corners span together. That is
   * the root of the determinant of their second moments.
   */
  private static double fill(Mesh mesh, int node) {
    DMatrixRMaj moments = new DMatrixRMaj(3, 3);
    double volume = 0;
    int count = mesh.nodeCellStart[node + 1] - mesh.nodeCellStart[node];
    for (int i = mesh.nodeCellStart[node]; i < mesh.nodeCellStart[node + 1]; i++) {
      int cell = mesh.nodeCells[i];
      volume += mesh.volumes[cell] / count;
      Vec3 center = mesh.node(mesh.cornerAt(cell, node));
      for (Vec3 corner : mesh.corners(cell)) {
        double[] way = Vectors.array(Slabs.with(corner.minus(center), mesh.slabAxis, 0));
        for (int k = 0; k < 9; k++) {
          moments.data[k] += way[k / 3] * way[k % 3] / (4 * count);
        }
      }
    }
    if (mesh.slabAxis >= 0) {
      moments.set(mesh.slabAxis, mesh.slabAxis, mesh.depth() * mesh.depth() / 4);
    }
    return volume / Math.sqrt(CommonOps_DDRM.det(moments));
  }
}
