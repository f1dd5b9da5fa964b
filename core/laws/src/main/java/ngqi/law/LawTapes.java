package ngqi.law;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import ngqi.internal.formula.Graph;
import ngqi.internal.formula.Tape;

/** The formulas that the method runs, and their derivatives, as tapes that threads can share. */
final class LawTapes {
  final Terms terms;

  /** f of one state, and then the speed. */
  final Tape flux;

  /** Φ, and then the larger of the two sides' speeds. */
  final Tape numerical;

  /** ∂Φ/∂u_L and then ∂Φ/∂u_R by columns, and then the same for Rusanov's flux. */
  final Tape jacobians;

  /** The change of f from a state, when that changes by the right state and x by the step. */
  final Tape fluxChange;

  final Tape source;

  /** ∂s/∂u by columns. */
  final Tape sourceJacobian;

  final Tape diffusion;
  final boolean hasSource;
  final boolean hasDiffusion;

  LawTapes(String text) {
    terms = new Terms(text);
    Graph g = terms.graph;
    int size = terms.size;
    int half = g.constant(0.5);
    // Unlike max, this keeps a NaN on either side.
    int speed = g.add(terms.mean(terms.speed), g.multiply(half, g.abs(terms.jump(terms.speed))));
    // The matrix holds Rusanov's speed fixed, since it has kinks and may have infinite slopes.
    int held = g.multiply(half, g.variable(Terms.HELD_SPEED));
    int[] rusanov = new int[size];
    Arrays.setAll(
        rusanov,
        v ->
            g.subtract(terms.mean(terms.flux[v]), g.multiply(held, terms.jump(terms.variable(v)))));
    int[] chosen = IntStream.range(0, size).map(v -> terms.numericalOr(v, rusanov[v])).toArray();
    IntUnaryOperator released = term -> terms.with(term, Terms.HELD_SPEED, speed);
    flux = tape(IntStream.concat(Arrays.stream(terms.flux), IntStream.of(terms.speed)));
    numerical = tape(IntStream.concat(Arrays.stream(chosen).map(released), IntStream.of(speed)));
    jacobians =
        tape(
            IntStream.concat(
                    columns(chosen, terms.leftState, 2 * size),
                    columns(rusanov, terms.leftState, 2 * size))
                .map(released));
    fluxChange = tape(Arrays.stream(terms.flux).map(term -> g.change(term, this::changeOf)));
    source = new Tape(g, terms.source);
    sourceJacobian = tape(columns(terms.source, Terms.STATE, size));
    diffusion = new Tape(g, terms.diffusion);
    hasSource = Arrays.stream(terms.source).anyMatch(term -> !g.is(term, 0));
    hasDiffusion = Arrays.stream(terms.diffusion).anyMatch(term -> !g.is(term, 0));
  }

  private int changeOf(int variable) {
    if (variable >= Terms.STATE) {
      return terms.graph.variable(terms.rightState + variable - Terms.STATE);
    }
    return variable < 3 ? terms.graph.variable(Terms.STEP + variable) : terms.graph.constant(0);
  }

  private IntStream columns(int[] of, int firstVariable, int count) {
    return IntStream.range(0, count * of.length)
        .map(i -> terms.graph.derivative(of[i % of.length], firstVariable + i / of.length));
  }

  private Tape tape(IntStream results) {
    return new Tape(terms.graph, results.toArray());
  }
}
