package ngqi.solver.internal.linear;

import static ngqi.gas.internal.Euler.SIZE;

import ngqi.gas.internal.Euler;
import ngqi.gas.internal.FluxKernel;
import ngqi.grid.internal.Mesh;
import ngqi.scheme.internal.FaceData;

/**
 * The derivatives of a face's first-order flux by its cells' primitive variables. For one thread.
 */
public final class FaceJacobian {
  private static final int BLOCK = SIZE * SIZE;
  // Central differences are exact for the paper's conditions, which are linear in the inside state.
  private static final double STEP = 1e-5;

  /**
   * Five columns for the left cell, then five for the right. On a boundary only the first count.
   */
  public final double[] columns = new double[2 * BLOCK];

  private final FaceData data;
  private final Mesh mesh;
  private final FluxKernel.Scratch scratch = new FluxKernel.Scratch();
  private final double[] left = new double[SIZE];
  private final double[] right = new double[SIZE];
  private final double[] other = new double[SIZE];
  private final double[] normal = new double[3];
  private final double[] wallNormal = new double[3];

  public FaceJacobian(FaceData data) {
    this.data = data;
    mesh = data.mesh;
  }

  /** Fills {@link #columns}, per unit area, and returns the area. */
  public double evaluate(int face) {
    double area = mesh.normal(face, normal);
    System.arraycopy(data.state.values, SIZE * mesh.faceCells[2 * face], left, 0, SIZE);
    if (face < mesh.interiorFaceCount) {
      System.arraycopy(data.state.values, SIZE * mesh.faceCells[2 * face + 1], right, 0, SIZE);
      data.fluxAt(face).differentiate(left, right, normal, columns, scratch);
    } else {
      data.ghosts.outside(face, left, right, wallNormal);
      data.fluxAt(face).differentiate(left, right, normal, columns, scratch);
      addChainThroughOutside(face);
    }
    return area;
  }

  private void addChainThroughOutside(int face) {
    for (int k = 0; k < SIZE; k++) {
      double value = left[k];
      double step = STEP * Euler.scale(left, 0, k);
      left[k] = value + step;
      data.ghosts.outside(face, left, right, wallNormal);
      left[k] = value - step;
      data.ghosts.outside(face, left, other, wallNormal);
      left[k] = value;
      for (int m = 0; m < SIZE; m++) {
        if (right[m] != other[m]) {
          double slope = (right[m] - other[m]) / (2 * step);
          for (int row = 0; row < SIZE; row++) {
            columns[SIZE * k + row] += columns[BLOCK + SIZE * m + row] * slope;
          }
        }
      }
    }
  }
}
