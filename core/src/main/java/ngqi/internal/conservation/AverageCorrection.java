package ngqi.internal.conservation;

import java.util.Arrays;
import ngqi.internal.method.ConservationLaw;
import ngqi.internal.method.Field;
import ngqi.internal.method.Quadrature;

/**
 * δ = (1/40) Σ_i (∂u/∂w)_i ∇w_i · (x_i − x_j): Eq. (40) with the chain rule, so a cell's average of
 * u less the value at its centroid. For one thread.
 */
public final class AverageCorrection {
  private final Field w;
  private final ConservationLaw law;
  private final double[] rise;
  private final double[] atNode;
  private final double[] du;

  public AverageCorrection(Field w, ConservationLaw law) {
    this.w = w;
    this.law = law;
    rise = new double[w.size];
    atNode = rise.clone();
    du = rise.clone();
  }

  public void at(int cell, double[] delta) {
    Arrays.fill(delta, 0);
    for (int i = 0; i < 4; i++) {
      Quadrature.cellTerm(w, cell, w.mesh.cellNodes[4 * cell + i], rise);
      for (int v = 0; v < w.size; v++) {
        atNode[v] = w.values[w.size * cell + v] + rise[v];
      }
      law.conservedChange(atNode, 0, rise, du);
      for (int v = 0; v < w.size; v++) {
        delta[v] += Quadrature.CELL_WEIGHT * du[v];
      }
    }
  }
}
