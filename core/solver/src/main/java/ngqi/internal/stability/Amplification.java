package ngqi.internal.stability;

import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Fit;

/**
 * How much a node's fit magnifies noise: the largest Σ_k |c_ik · (x_i − x_j)| over the cells j
 * around it. It is about 1.5 inside a grid, 5 to 10 on a boundary, and hundreds where the grid is
 * only a cell or two thick. There the scheme is unstable at any time step.
 */
public final class Amplification {
  private Amplification() {}

  /** From the coefficients of the entries {@code from} to {@code to}. */
  static double of(Mesh mesh, int node, double[] c, int from, int to) {
    double most = 0;
    for (int i = mesh.nodeCellStart[node]; i < mesh.nodeCellStart[node + 1]; i++) {
      int cell = mesh.nodeCells[i];
      int corner = mesh.cornerAt(cell, node);
      double x = mesh.xyz[3 * corner] - mesh.centroids[3 * cell];
      double y = mesh.xyz[3 * corner + 1] - mesh.centroids[3 * cell + 1];
      double z = mesh.xyz[3 * corner + 2] - mesh.centroids[3 * cell + 2];
      double sum = 0;
      for (int k = from; k < to; k++) {
        sum += Math.abs(c[3 * k] * x + c[3 * k + 1] * y + c[3 * k + 2] * z);
      }
      most = Math.max(most, sum);
    }
    return most;
  }

  public static double of(Mesh mesh, Fit fit, int node) {
    return of(mesh, node, fit.rows.entries(node), fit.rows.start(node), fit.rows.end(node));
  }
}
