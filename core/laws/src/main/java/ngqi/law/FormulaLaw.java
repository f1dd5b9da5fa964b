package ngqi.law;

import java.util.function.Supplier;
import ngqi.internal.formula.Graph;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.ConservationLaw;
import ngqi.internal.method.Quadrature;

/** A user's law as the method sees it. Its variables are the conserved ones. For one thread. */
final class FormulaLaw implements ConservationLaw {
  private final Terms terms;
  private final int size;
  private final Mesh mesh;
  private final LawBoundaries clock;
  private final double[] inputs;
  private final Supplier<double[]> numerical;
  private final Supplier<double[]> jacobians;
  private final Supplier<double[]> fluxChange;

  FormulaLaw(LawTapes tapes, Mesh mesh, LawBoundaries clock) {
    terms = tapes.terms;
    size = terms.size;
    this.mesh = mesh;
    this.clock = clock;
    inputs = terms.newInputs();
    numerical = tapes.numerical.evaluator(inputs);
    jacobians = tapes.jacobians.evaluator(inputs);
    fluxChange = tapes.fluxChange.evaluator(inputs);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean toPrimitive(double[] u, double[] w, int at) {
    System.arraycopy(u, at, w, at, size);
    return isPhysical(w, at);
  }

  @Override
  public boolean isPhysical(double[] w, int at) {
    double sum = 0;
    for (int i = at; i < at + size; i++) {
      sum += w[i];
    }
    return Double.isFinite(sum);
  }

  @Override
  public void conservedChange(double[] w, int at, double[] dw, double[] du) {
    System.arraycopy(dw, 0, du, 0, size);
  }

  @Override
  public void addFluxChange(int face, int node, double[] w, double[] dw, double[] n, double[] sum) {
    for (int axis = 0; axis < 3; axis++) {
      inputs[axis] = mesh.xyz[3 * node + axis];
      inputs[Terms.STEP + axis] = inputs[axis] - mesh.faceCentroid(face, axis);
    }
    load(Terms.STATE, w, dw, n);
    double[] change = fluxChange.get();
    for (int v = 0; v < size; v++) {
      sum[v] += Quadrature.FACE_WEIGHT * change[v];
    }
  }

  /** Nothing is known of the units, and a variable may pass through zero. */
  @Override
  public double scale(double[] w, int v) {
    double scale = Math.abs(w[v]);
    for (int k = 0; k < size; k++) {
      scale += 1e-3 * Math.abs(w[k]);
    }
    return scale > 1e-100 ? scale : 1;
  }

  @Override
  public double numericalFlux(int face, double[] left, double[] right, double[] n, double[] flux) {
    mesh.faceCentroid(face, inputs);
    load(terms.leftState, left, right, n);
    double[] results = numerical.get();
    System.arraycopy(results, 0, flux, 0, size);
    return results[size];
  }

  /** Rusanov's stands in where the user's own flux has no finite slope, as at a root of zero. */
  @Override
  public void differentiateFlux(
      int face, double[] left, double[] right, double[] n, double[] columns) {
    mesh.faceCentroid(face, inputs);
    load(terms.leftState, left, right, n);
    double[] both = jacobians.get();
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += both[i];
    }
    System.arraycopy(both, Double.isFinite(sum) ? 0 : columns.length, columns, 0, columns.length);
  }

  private void load(int firstAt, double[] first, double[] second, double[] n) {
    inputs[Graph.TIME] = clock.time();
    System.arraycopy(n, 0, inputs, Terms.NORMAL, 3);
    System.arraycopy(first, 0, inputs, firstAt, size);
    System.arraycopy(second, 0, inputs, terms.rightState, size);
  }
}
