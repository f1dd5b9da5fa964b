package ngqi.law;

import java.util.function.Supplier;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.ConservationLaw;
import ngqi.internal.method.Quadrature;
import ngqi.internal.shocks.LimiterState;
import org.jspecify.annotations.Nullable;

/** A user's law as the method sees it. Its variables are the conserved ones. For one thread. */
final class FormulaLaw implements ConservationLaw {
  private final Terms terms;
  private final int size;
  private final LawBoundaries boundaries;
  private final Mesh mesh;
  private final @Nullable LimiterState limiter;
  private final Domain domain;
  private final Inputs inputs;
  private final Supplier<double[]> numerical;
  private final Supplier<double[]> rusanov;
  private final Supplier<double[]> jacobians;
  private final Supplier<double[]> fluxChange;

  private final double[] atNode;

  // Of the face that had its numerical flux last: its mean state, and a condition that may give a
  // flux.
  private final double[] mean;
  private @Nullable FaceCondition condition;

  FormulaLaw(
      LawTapes tapes,
      Mesh mesh,
      LawBoundaries boundaries,
      @Nullable LimiterState limiter,
      Domain domain) {
    terms = tapes.terms;
    size = terms.size;
    this.boundaries = boundaries;
    this.mesh = mesh;
    this.limiter = limiter;
    mean = new double[size];
    atNode = new double[size];
    this.domain = domain;
    inputs = new Inputs(terms, mesh);
    numerical = tapes.numerical.evaluator(inputs.values);
    rusanov = tapes.rusanov.evaluator(inputs.values);
    jacobians = tapes.jacobians.evaluator(inputs.values);
    fluxChange = tapes.fluxChange.evaluator(inputs.values);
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
    return domain.contains(w, at);
  }

  @Override
  public void conservedChange(double[] w, int at, double[] dw, double[] du) {
    System.arraycopy(dw, 0, du, 0, size);
  }

  @Override
  public void addFluxChange(int face, int node, double[] w, double[] dw, double[] n, double[] sum) {
    inputs.moveToNode(face, node, boundaries.time());
    double factor = load(Terms.STATE, limiter == null ? w : limited(limiter, face, w), dw, n);
    double[] change = fluxChange.get();
    double[] given = condition == null ? change : condition.change(face, node, w, dw);
    for (int v = 0; v < size; v++) {
      sum[v] += Quadrature.FACE_WEIGHT * factor * (isGiven(v) ? given[v] : change[v]);
    }
  }

  /**
   * Pulls a node's state toward the face's. Beside a jump it may have next to no depth, and a flux
   * in conserved variables divides by that.
   */
  private double[] limited(LimiterState state, int face, double[] w) {
    double factor =
        Math.min(
            state.factor(mesh.faceCells[2 * face]), state.factor(mesh.faceCells[2 * face + 1]));
    for (int v = 0; v < size; v++) {
      if (domain.isPositive(v) && w[v] < mean[v] / 2) {
        factor = Math.min(factor, mean[v] / 2 / (mean[v] - w[v]));
      }
    }
    for (int v = 0; v < size; v++) {
      atNode[v] = mean[v] + factor * (w[v] - mean[v]);
    }
    return domain.contains(atNode, 0) ? atNode : mean;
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
    double factor = moveTo(face, left, right, n);
    double[] results = (needsSafeFlux(face) ? rusanov : numerical).get();
    double speed = factor * results[size];
    for (int v = 0; v < size; v++) {
      mean[v] = face < mesh.interiorFaceCount ? (left[v] + right[v]) / 2 : left[v];
      flux[v] = factor * results[v];
      if (condition != null && isGiven(v)) {
        flux[v] = condition.value(v);
        // A time step counts half of a wave's speed, but this damps at its whole rate.
        speed = Math.max(speed, 2 * Math.abs(condition.slope(v, v)));
      }
    }
    return speed;
  }

  /** Rusanov's stands in where the user's own flux has no finite slope, as at a root of zero. */
  @Override
  public void differentiateFlux(
      int face, double[] left, double[] right, double[] n, double[] columns) {
    double factor = moveTo(face, left, right, n);
    double[] both = jacobians.get();
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += both[i];
    }
    int first = Double.isFinite(sum) && !needsSafeFlux(face) ? 0 : columns.length;
    for (int i = 0; i < columns.length; i++) {
      columns[i] = factor * both[first + i];
      if (condition != null && isGiven(i % size)) {
        columns[i] = i / size < size ? condition.slope(i % size, i / size) : 0;
      }
    }
  }

  /** There Rusanov's flux replaces the user's own. */
  private boolean needsSafeFlux(int face) {
    return limiter != null && limiter.needsSafeFlux(face);
  }

  private boolean isGiven(int v) {
    return condition != null && condition.given(v) == Condition.Given.FLUX;
  }

  private double moveTo(int face, double[] left, double[] right, double[] n) {
    double time = boundaries.time();
    condition =
        boundaries.mayGiveFlux(face) ? boundaries.at(face, time, left, 0).linearize() : null;
    inputs.moveToFace(face, time);
    return load(terms.leftState, left, right, n);
  }

  /** Returns the factor of {@link Inputs#setNormal}. */
  private double load(int firstAt, double[] first, double[] second, double[] n) {
    inputs.setState(firstAt, first, 0);
    inputs.setState(terms.rightState, second, 0);
    return inputs.setNormal(n);
  }
}
