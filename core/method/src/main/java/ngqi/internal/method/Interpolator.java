package ngqi.internal.method;

import java.util.Arrays;
import ngqi.internal.mesh.Barycentric;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/**
 * Reconstructs the variables at faces, nodes and other points from the cells' values. For one
 * thread.
 */
public final class Interpolator {
  /** The paper's interpolations, and the constant one of a first-order scheme. */
  public enum Rule {
    CONSTANT,
    FANG,
    CANG,
    LP_UMUSCL,
    NGQI;

    /** The slope from x_j to x, given the gradient g at x and the cell's mean gradient ḡ_j. */
    public double slope(double g, double gj) {
      return switch (this) {
        case NGQI -> ProjectedDerivativeFormula.meanSlope(g, gj); // Eq. (54)
        case FANG, LP_UMUSCL -> g; // Eq. (61)
        case CANG -> gj; // Eq. (63)
        case CONSTANT -> 0;
      };
    }

    /** κ of Eq. (65). */
    public double kappa() {
      return this == LP_UMUSCL ? 1.0 / 3 : 0;
    }
  }

  private final Field w;
  private final Mesh mesh;
  private final Rule rule;
  // Away from a face's centroid the linear schemes take the cell's gradient, as in Eq. (87).
  private final Rule offFaces;
  // The point, the gradient there, and the mean gradients of cells j and k.
  private final double[] x = new double[3];
  private final double[] g;
  private final double[] gj;
  private final double[] gk;
  private final double[] other;
  // The sides of the current face, on which its cells j and k lie.
  private int j;
  private int k;

  public Interpolator(Field w, Rule rule) {
    this.w = w;
    this.rule = rule;
    mesh = w.mesh;
    offFaces = rule == Rule.FANG || rule == Rule.LP_UMUSCL ? Rule.CANG : rule;
    g = new double[3 * w.size];
    gj = new double[3 * w.size];
    gk = new double[3 * w.size];
    other = new double[w.size];
  }

  /** w_L = w_j + ½ (ḡ_T + ḡ_j) · (x_T − x_j), and w_R alike. On a boundary, k is j. */
  public void toFace(int face, double[] left, double[] right) {
    j = 2 * face;
    k = 2 * face + 1;
    mesh.faceCentroid(face, x);
    meanGradient(mesh.faceNodes, 3 * face, 3, g);
    meanGradient(mesh.cellNodes, 4 * mesh.faceCells[j], 4, gj); // Eq. (52)
    meanGradient(mesh.cellNodes, 4 * mesh.faceCells[k], 4, gk);
    extrapolateFromSide(rule, j, gj, left); // Eq. (56)
    extrapolateFromSide(rule, k, gk, right); // Eq. (57)
    for (int v = 0; v < w.size && rule == Rule.LP_UMUSCL; v++) {
      // By Eqs. (67, 68), both (w_j + w'_k) / 2 and (w'_j + w_k) / 2 are this mean.
      double mean = (left[v] + right[v]) / 2;
      left[v] += rule.kappa() * (mean - left[v]); // Eq. (65)
      right[v] += rule.kappa() * (mean - right[v]); // Eq. (66)
    }
  }

  /** The state for the flux Jacobian, at a node of the face that {@link #toFace} took last. */
  void toFaceNode(int node, double[] out) {
    moveToNode(node);
    extrapolateFromSide(Rule.NGQI, j, gj, out); // Eq. (59)
    extrapolateFromSide(Rule.NGQI, k, gk, other); // Eq. (60)
    for (int v = 0; v < w.size; v++) {
      out[v] = (out[v] + other[v]) / 2; // Eq. (58)
    }
  }

  /** Eqs. (87, 88): the mean of what the cells around a node extrapolate to it. */
  public void recover(int node, double[] out) {
    Arrays.fill(out, 0);
    int count = mesh.nodeCellStart[node + 1] - mesh.nodeCellStart[node];
    for (int i = 0; i < count; i++) {
      int cell = mesh.nodeCells[mesh.nodeCellStart[node] + i];
      moveToNode(mesh.cornerAt(cell, node));
      meanGradient(mesh.cellNodes, 4 * cell, 4, gj);
      extrapolate(offFaces, cell, cell, gj, other);
      for (int v = 0; v < w.size; v++) {
        out[v] += other[v] / count;
      }
    }
  }

  /** Eq. (54) at each of a cell's four corners. */
  public void toCorners(int cell, double[][] out) {
    meanGradient(mesh.cellNodes, 4 * cell, 4, gj);
    for (int i = 0; i < 4; i++) {
      moveToNode(mesh.cellNodes[4 * cell + i]);
      extrapolate(offFaces, cell, cell, gj, out[i]);
    }
  }

  /** Eq. (54) at any point, with g interpolated linearly between the cell's nodes. */
  public void toPoint(int cell, Vec3 point, double[] out) {
    double[] weights = Barycentric.weights(mesh.corners(cell), point);
    Arrays.setAll(x, point::get);
    Arrays.fill(g, 0);
    for (int i = 0; i < 4; i++) {
      w.addGradients(mesh.cellNodes[4 * cell + i], weights[i], g);
    }
    meanGradient(mesh.cellNodes, 4 * cell, 4, gj);
    extrapolate(offFaces, cell, cell, gj, out);
  }

  private void extrapolateFromSide(Rule by, int side, double[] mean, double[] out) {
    extrapolate(by, mesh.faceCells[side], mesh.centroidPoints[side], mean, out);
  }

  /** w_j + slope(g, ḡ_j) · (x − x_j). */
  private void extrapolate(Rule by, int cell, int centroid, double[] mean, double[] out) {
    int size = w.size;
    double dx = x[0] - mesh.centroids[3 * centroid];
    double dy = x[1] - mesh.centroids[3 * centroid + 1];
    double dz = x[2] - mesh.centroids[3 * centroid + 2];
    for (int v = 0; v < size; v++) {
      out[v] =
          w.values[size * cell + v]
              + (by.slope(g[v], mean[v]) * dx
                  + by.slope(g[size + v], mean[size + v]) * dy
                  + by.slope(g[2 * size + v], mean[2 * size + v]) * dz);
    }
  }

  private void meanGradient(int[] nodes, int first, int count, double[] mean) {
    Arrays.fill(mean, 0);
    for (int i = first; i < first + count; i++) {
      w.addGradients(nodes[i], 1.0 / count, mean);
    }
  }

  private void moveToNode(int node) {
    System.arraycopy(mesh.xyz, 3 * node, x, 0, 3);
    System.arraycopy(w.gradients, g.length * node, g, 0, g.length);
  }
}
