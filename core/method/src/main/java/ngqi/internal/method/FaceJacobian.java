package ngqi.internal.method;

import ngqi.internal.mesh.Mesh;

/** One face's part of the matrix of Eq. (77): the first-order flux, derived. For one thread. */
public final class FaceJacobian {
  // Central differences are exact for Eqs. (69-71), which are linear in w_L.
  private static final double STEP = 1e-5;

  /** ∂Φ/∂w_j and then ∂Φ/∂w_k, column by column. On a boundary only the first counts. */
  public final double[] columns;

  private final Field w;
  private final Boundaries boundaries;
  private final ConservationLaw law;
  private final double[] left;
  private final double[] right;
  private final double[] other;
  private final double[] normal = new double[3];

  public FaceJacobian(Workspace work) {
    w = work.w;
    boundaries = work.spatial.boundaries();
    law = work.spatial.lawOfThread().get();
    columns = new double[2 * w.size * w.size];
    left = new double[w.size];
    right = left.clone();
    other = left.clone();
  }

  /** Fills {@link #columns}, per unit area, and returns the area. */
  public double evaluate(int face) {
    Mesh mesh = w.mesh;
    double area = mesh.normal(face, normal);
    System.arraycopy(w.values, w.size * mesh.faceCells[2 * face], left, 0, w.size);
    if (face < mesh.interiorFaceCount) {
      System.arraycopy(w.values, w.size * mesh.faceCells[2 * face + 1], right, 0, w.size);
      law.differentiateFlux(face, left, right, normal, columns);
    } else {
      boundaries.ghostState(face, left, right);
      law.differentiateFlux(face, left, right, normal, columns);
      for (int v = 0; v < w.size; v++) {
        addChainRule(face, v);
      }
    }
    return area;
  }

  /** On a boundary w_R depends on w_L, which adds (∂Φ/∂w_R) (∂w_R/∂w_L) to column v. */
  private void addChainRule(int face, int v) {
    double value = left[v];
    double step = STEP * law.scale(left, v);
    left[v] = value + step;
    boundaries.ghostState(face, left, right);
    left[v] = value - step;
    boundaries.ghostState(face, left, other);
    left[v] = value;
    for (int m = 0; m < w.size; m++) {
      double slope = (right[m] - other[m]) / (2 * step);
      for (int row = 0; row < w.size && slope != 0; row++) {
        columns[w.size * v + row] += columns[w.size * (w.size + m) + row] * slope;
      }
    }
  }
}
