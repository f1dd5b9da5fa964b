package ngqi.law;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import ngqi.internal.checks.Require;
import ngqi.internal.formula.Graph;
import ngqi.internal.mesh.Mesh;

/** A condition at one boundary face after another. For one thread. */
final class FaceCondition {
  /** A derivative of the ghost state that is nearer than this to a copy's differs by rounding. */
  private static final double ROUNDING = 1e-8;

  private final String boundary;
  private final Condition condition;
  private final List<String> variables;
  private final Mesh mesh;
  private final int size;
  private final Inputs inputs;
  private final Supplier<double[]> ghost;
  private final Supplier<double[]> linearized;
  private final Supplier<double[]> change;
  private final double[] normal = new double[3];
  private final double[] inside;
  private final double[][] basis;
  private final double[] projection;
  private double[] results = {};

  FaceCondition(String boundary, Condition condition, Terms terms, Mesh mesh) {
    this.boundary = boundary;
    this.condition = condition;
    this.mesh = mesh;
    variables = terms.variables;
    size = terms.size;
    inputs = new Inputs(terms, mesh);
    ghost = condition.ghost.evaluator(inputs.values);
    linearized = condition.linearized.evaluator(inputs.values);
    change = condition.change.evaluator(inputs.values);
    inside = new double[size];
    basis = new double[size][size];
    projection = new double[size];
  }

  /** Moves to a face, at which the state inside starts at {@code w[at]}. */
  FaceCondition at(int face, double time, double[] w, int at) {
    inputs.moveToFace(face, time);
    mesh.normal(face, normal);
    inputs.setNormal(normal);
    inputs.setState(Terms.STATE, w, at);
    System.arraycopy(w, at, inside, 0, size);
    return this;
  }

  /** In an array that the next call overwrites. */
  double[] ghostState() {
    double[] state = ghost.get();
    for (int v = 0; v < size; v++) {
      // A value that depends on the inside may be the run's fault, and not the condition's.
      if (!Double.isFinite(state[v]) && condition.isData.get(v)) {
        Require.finite(
            "%s outside \"%s\" at %s, t = %s,"
                .formatted(variables.get(v), boundary, inputs.point(), inputs.values[Graph.TIME]),
            state[v]);
      }
    }
    return state;
  }

  /** Must come before each of the methods below. */
  FaceCondition linearize() {
    results = linearized.get();
    return this;
  }

  /** Whether the ghost state of a variable is the inside's on this face, whatever that is. */
  boolean copies(int v) {
    for (int k = 0; k < size; k++) {
      if (!(Math.abs(constraint(v, k)) < ROUNDING)) {
        return false;
      }
    }
    return Math.abs(jump(v)) <= ROUNDING * Math.abs(inside[v]);
  }

  /** The ghost state less the inside. */
  double jump(int v) {
    return results[v] - inside[v];
  }

  Condition.Given given(int v) {
    return copies(v) ? condition.given.get(v) : Condition.Given.NOTHING;
  }

  /** The given gradient or flux. */
  double value(int v) {
    return results[size + v];
  }

  /** Its derivative by variable k, or 0 if that is not finite. */
  double slope(int v, int k) {
    double slope = results[size * (2 + size + k) + v];
    return Double.isFinite(slope) ? slope : 0;
  }

  /**
   * The change of the given fluxes toward one of the face's nodes, as the flux correction has it.
   */
  double[] change(int face, int node, double[] w, double[] dw) {
    inputs.moveToNode(face, node, inputs.values[Graph.TIME]);
    inputs.setState(Terms.STATE, w, 0);
    inputs.setState(Terms.STATE + 2 * size, dw, 0);
    return change.get();
  }

  /**
   * Keeps the part of a normal derivative that the ghost state constrains, among the variables that
   * diffuse. So a given value keeps all of its own, a copy none, and a mirrored vector its normal
   * component, which leaves a slip wall free of shear.
   */
  void keepConstrained(double[] derivative, double[] diffusivities) {
    Arrays.fill(projection, 0);
    int count = 0;
    for (int k = 0; k < size; k++) {
      if (diffusivities[k] > 0 && extendBasis(count, k, diffusivities)) {
        add(dot(derivative, basis[count]), basis[count], projection);
        count++;
      }
    }
    System.arraycopy(projection, 0, derivative, 0, size);
  }

  /** A step of Gram-Schmidt on column k of the constraints. False if that adds no direction. */
  private boolean extendBasis(int count, int k, double[] diffusivities) {
    double[] column = basis[count];
    for (int v = 0; v < size; v++) {
      double entry = constraint(v, k);
      column[v] = diffusivities[v] <= 0 ? 0 : Double.isFinite(entry) ? entry : v == k ? 1 : 0;
    }
    for (int i = 0; i < count; i++) {
      add(-dot(column, basis[i]), basis[i], column);
    }
    double length = Math.sqrt(dot(column, column));
    for (int v = 0; v < size; v++) {
      column[v] /= length;
    }
    return length > ROUNDING;
  }

  /** The derivative of variable v's inside less its ghost state, by variable k. */
  private double constraint(int v, int k) {
    return (v == k ? 1 : 0) - results[size * (2 + k) + v];
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void add(double factor, double[] a, double[] sum) {
    for (int i = 0; i < a.length; i++) {
      sum[i] += factor * a[i];
    }
  }
}
