package ngqi.internal.method;

import java.util.Arrays;
import ngqi.internal.mesh.Mesh;

/** The terms that make one-point rules exact for quadratics, from nodal gradients alone. */
public final class Quadrature {
  /** Half of a triangle's 1/12 in Eqs. (24-26). */
  public static final double FACE_WEIGHT = 1.0 / 24;

  /** Half of a tetrahedron's 1/20 in Eqs. (36-38). */
  public static final double CELL_WEIGHT = 1.0 / 40;

  private Quadrature() {}

  /** ∇w_i · (x_i − x_T), the term of Eq. (29) for node i of a face. */
  public static void faceTerm(Field w, int face, int node, double[] out) {
    Mesh mesh = w.mesh;
    double x = mesh.xyz[3 * node] - mesh.faceCentroid(face, 0);
    double y = mesh.xyz[3 * node + 1] - mesh.faceCentroid(face, 1);
    double z = mesh.xyz[3 * node + 2] - mesh.faceCentroid(face, 2);
    for (int v = 0; v < w.size; v++) {
      out[v] = ProjectedDerivativeFormula.cornerTerm(w, node, v, x, y, z);
    }
  }

  /**
   * ∇s_i · (x_i − x_j), the term of Eq. (40) for node i of a cell. See {@link ControlVolumes} for
   * the origins x_j.
   */
  public static void cellTerm(Field s, double[] origins, int cell, int node, double[] out) {
    Mesh mesh = s.mesh;
    double x = mesh.xyz[3 * node] - origins[3 * cell];
    double y = mesh.xyz[3 * node + 1] - origins[3 * cell + 1];
    double z = mesh.xyz[3 * node + 2] - origins[3 * cell + 2];
    for (int v = 0; v < s.size; v++) {
      out[v] = ProjectedDerivativeFormula.cornerTerm(s, node, v, x, y, z);
    }
  }

  /** Eq. (40): (1/40) Σ_i ∇s_i · (x_i − x_j), a cell's average less the value at its centroid. */
  public static void cellCorrection(Field s, double[] origins, int cell, double[] out) {
    Mesh mesh = s.mesh;
    Arrays.fill(out, 0);
    for (int i = 0; i < 4; i++) {
      int node = mesh.cellNodes[4 * cell + i];
      double x = mesh.xyz[3 * node] - origins[3 * cell];
      double y = mesh.xyz[3 * node + 1] - origins[3 * cell + 1];
      double z = mesh.xyz[3 * node + 2] - origins[3 * cell + 2];
      for (int v = 0; v < s.size; v++) {
        out[v] += CELL_WEIGHT * ProjectedDerivativeFormula.cornerTerm(s, node, v, x, y, z);
      }
    }
  }

  /** Adds each cell's correction to values that are laid out like the field's. */
  public static void addCellCorrections(Field s, double[] origins, double[] values) {
    double[] correction = new double[s.size];
    for (int cell = 0; cell < s.mesh.cellCount; cell++) {
      cellCorrection(s, origins, cell, correction);
      for (int v = 0; v < s.size; v++) {
        values[s.size * cell + v] += correction[v];
      }
    }
  }
}
