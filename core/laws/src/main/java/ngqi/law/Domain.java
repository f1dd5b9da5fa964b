package ngqi.law;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ngqi.internal.formula.Graph;
import ngqi.internal.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/** The states that a law allows, as far as its formulas show. Any thread may ask. */
final class Domain {
  private final int size;
  private final boolean[] positive;
  private final @Nullable ThreadLocal<Speed> speed;

  private Domain(boolean[] positive, @Nullable ThreadLocal<Speed> speed) {
    size = positive.length;
    this.positive = positive;
    this.speed = speed;
  }

  static Domain ofFiniteStates(int size) {
    return new Domain(new boolean[size], null);
  }

  /**
   * The states that have a wave speed, which a depth or a pressure below zero has not. A state
   * comes with no place, so a speed that depends on one only tells which variables must be
   * positive.
   */
  static Domain ofStatesWithSpeed(LawTapes tapes, Mesh mesh, double[] sample) {
    int size = tapes.terms.size;
    boolean[] positive = new boolean[size];
    Speed trial = new Speed(tapes, mesh);
    for (int v = 0; v < size; v++) {
      int top = v;
      boolean anyNegative = false;
      for (int i = v; i < sample.length; i += size) {
        top = sample[i] > sample[top] ? i : top;
        anyNegative |= sample[i] < 0;
      }
      double[] state = Arrays.copyOfRange(sample, top - v, top - v + size);
      // Just below zero, since a level above a bed may be allowed there.
      state[v] *= -1e-6;
      trial.inputs.moveTo(mesh.centroids, top / size, 0);
      positive[v] = !anyNegative && !trial.isFinite(state, 0);
    }
    boolean local = IntStream.rangeClosed(0, Graph.TIME).anyMatch(tapes.speed::uses);
    return new Domain(
        positive, local ? null : ThreadLocal.withInitial(() -> new Speed(tapes, mesh)));
  }

  boolean isPositive(int v) {
    return positive[v];
  }

  /** For the state that starts at {@code w[at]}. */
  boolean contains(double[] w, int at) {
    for (int v = 0; v < size; v++) {
      if (!Double.isFinite(w[at + v]) || (positive[v] && w[at + v] < 0)) {
        return false;
      }
    }
    return speed == null || speed.get().isFinite(w, at);
  }

  private static final class Speed {
    final Inputs inputs;
    final Supplier<double[]> formula;

    Speed(LawTapes tapes, Mesh mesh) {
      inputs = new Inputs(tapes.terms, mesh);
      inputs.setNormal(Inputs.oblique());
      formula = tapes.speed.evaluator(inputs.values);
    }

    boolean isFinite(double[] w, int at) {
      inputs.setState(Terms.STATE, w, at);
      return Double.isFinite(formula.get()[0]);
    }
  }
}
