package ngqi.scheme.internal;

import java.util.Arrays;
import ngqi.grid.internal.Barycentric;
import ngqi.grid.internal.Mesh;
import ngqi.math.Vec3;
import ngqi.scheme.Interpolation;

/**
 * Carries a field's values from a cell's centroid to a point: w_j + (a g + b ḡ_j) · (x − x_j), with
 * the weights a and b of an {@link Interpolation}. For one thread.
 *
 * <p>g and ḡ_j are both means of the cell's four nodal gradients, so every formula here is one
 * weighted sum over those nodes.
 */
public final class Interpolator {
  private final Mesh mesh;
  private final Interpolation atFaces;
  private final Interpolation elsewhere;
  private final Field field;
  private final double[] point = new double[3];
  // The point's barycentric weights in the cell.
  private final double[] shares = new double[4];
  private final double[] other;

  public Interpolator(Mesh mesh, Interpolation interpolation, Field field) {
    this.mesh = mesh;
    this.field = field;
    atFaces = interpolation;
    // As in the paper, linear schemes use the cell's gradient where there is no face to speak of.
    elsewhere = interpolation.pointWeight() == 1 ? Interpolation.CANG : interpolation;
    other = new double[field.width];
  }

  /** w_L and w_R at a face's centroid. On a boundary both come from the one cell. */
  public void toFace(int face, double[] left, double[] right) {
    toSide(2 * face, left);
    toSide(2 * face + 1, right);
    // LP-UMUSCL's ½ (w_j + w'_k) is the mean of the two FANG values.
    for (int v = 0; v < field.width; v++) {
      double shift = atFaces.kappa() / 2 * (right[v] - left[v]);
      left[v] += shift;
      right[v] -= shift;
    }
  }

  /** The mean of the two cells' NGQI values at a node of their face, for the flux Jacobian. */
  public void toFaceNode(int face, int corner, double[] out) {
    int node = mesh.faceNodes[3 * face + corner];
    toNode(mesh.faceCells[2 * face], node, Interpolation.NGQI, out);
    toNode(mesh.faceCells[2 * face + 1], node, Interpolation.NGQI, other);
    for (int v = 0; v < field.width; v++) {
      out[v] = (out[v] + other[v]) / 2;
    }
  }

  /** The mean of the values that the cells around a node carry to it. */
  public void recover(int node, double[] out) {
    Arrays.fill(out, 0);
    int count = mesh.nodeCellStart[node + 1] - mesh.nodeCellStart[node];
    for (int i = 0; i < count; i++) {
      toNode(mesh.nodeCells[mesh.nodeCellStart[node] + i], node, elsewhere, other);
      for (int v = 0; v < field.width; v++) {
        out[v] += other[v] / count;
      }
    }
  }

  public void toPoint(int cell, Vec3 target, double[] out) {
    Vec3[] corners = new Vec3[4];
    Arrays.setAll(corners, i -> mesh.node(mesh.cellNodes[4 * cell + i]));
    System.arraycopy(Barycentric.weights(corners, target), 0, shares, 0, 4);
    Arrays.setAll(point, target::get);
    carry(cell, elsewhere, out);
  }

  /** The value at a face's centroid from one side: 2 × face for the left, plus 1 for the right. */
  void toSide(int side, double[] out) {
    int cell = mesh.faceCells[side];
    for (int axis = 0; axis < 3; axis++) {
      point[axis] = mesh.faceCentroid(side / 2, axis);
    }
    for (int i = 0; i < 4; i++) {
      shares[i] = mesh.cellNodes[4 * cell + i] == mesh.faceApexes[side] ? 0 : 1.0 / 3;
    }
    carry(cell, atFaces, out);
  }

  private void toNode(int cell, int node, Interpolation rule, double[] out) {
    System.arraycopy(mesh.xyz, 3 * node, point, 0, 3);
    for (int i = 0; i < 4; i++) {
      shares[i] = mesh.cellNodes[4 * cell + i] == node ? 1 : 0;
    }
    carry(cell, rule, out);
  }

  private void carry(int cell, Interpolation rule, double[] out) {
    double x = point[0] - mesh.centroids[3 * cell];
    double y = point[1] - mesh.centroids[3 * cell + 1];
    double z = point[2] - mesh.centroids[3 * cell + 2];
    Arrays.fill(out, 0, field.width, 0);
    for (int i = 0; i < 4; i++) {
      double weight = rule.pointWeight() * shares[i] + rule.cellWeight() / 4;
      field.addProjection(mesh.cellNodes[4 * cell + i], weight, x, y, z, out);
    }
    for (int v = 0; v < field.width; v++) {
      out[v] += field.values[field.width * cell + v];
    }
  }
}
