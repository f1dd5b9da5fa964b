package ngqi.law;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import ngqi.internal.formula.Graph;
import ngqi.internal.formula.Tape;

/**
 * The formulas that the method runs, and their derivatives, as tapes that threads can share. A law
 * makes them once, so nothing may add to the graph of its terms.
 */
final class LawTapes {
  final Terms terms;

  /** f of one state, and then the speed. */
  final Tape flux;

  final Tape speed;

  /** ∂f/∂u by columns, and then the speed. */
  final Tape fluxJacobian;

  /** Φ, and then the larger of the two sides' speeds. */
  final Tape numerical;

  /** The same with Rusanov's flux for every variable. */
  final Tape rusanov;

  /** ∂Φ/∂u_L and then ∂Φ/∂u_R by columns, and then the same for Rusanov's flux. */
  final Tape jacobians;

  /** The {@link Terms#change} of f. */
  final Tape fluxChange;

  final Tape source;

  /** ∂s/∂u by columns. */
  final Tape sourceJacobian;

  final Tape diffusion;
  final boolean hasSource;
  final boolean sourceUsesState;
  final boolean hasDiffusion;

  LawTapes(String text) {
    terms = new Terms(text);
    Graph g = terms.graph;
    int size = terms.size;
    int fastest = faceSpeed();
    // The matrix holds Rusanov's speed fixed, since it has kinks and may have infinite slopes.
    int held = g.multiply(g.constant(0.5), g.variable(Terms.HELD_SPEED));
    int[] usual = new int[size];
    Arrays.setAll(
        usual,
        v ->
            g.subtract(terms.mean(terms.flux[v]), g.multiply(held, terms.jump(terms.variable(v)))));
    int[] chosen = IntStream.range(0, size).map(v -> terms.numericalOr(v, usual[v])).toArray();
    IntUnaryOperator released = term -> terms.with(term, Terms.HELD_SPEED, fastest);
    flux = terms.tape(Arrays.stream(terms.flux), IntStream.of(terms.speed));
    speed = new Tape(g, terms.speed);
    fluxJacobian =
        terms.tape(terms.columns(terms.flux, Terms.STATE, size), IntStream.of(terms.speed));
    numerical = terms.tape(Arrays.stream(chosen).map(released), IntStream.of(fastest));
    rusanov = terms.tape(Arrays.stream(usual).map(released), IntStream.of(fastest));
    jacobians =
        terms.tape(
            terms.columns(chosen, terms.leftState, 2 * size).map(released),
            terms.columns(usual, terms.leftState, 2 * size).map(released));
    fluxChange = terms.tape(Arrays.stream(terms.flux).map(terms::change));
    source = new Tape(g, terms.source);
    sourceJacobian = terms.tape(terms.columns(terms.source, Terms.STATE, size));
    diffusion = new Tape(g, terms.diffusion);
    hasSource = Arrays.stream(terms.source).anyMatch(term -> !g.is(term, 0));
    sourceUsesState = Arrays.stream(terms.source).anyMatch(terms::usesState);
    hasDiffusion = Arrays.stream(terms.diffusion).anyMatch(term -> !g.is(term, 0));
  }

  /**
   * The larger of the two sides' speeds. If a scalar flux is not convex, as Buckley and Leverett's,
   * faster waves may lie between them, so the speed at the mean state counts too.
   */
  private int faceSpeed() {
    int sides =
        larger(
            terms.onSide(terms.leftState, terms.speed),
            terms.onSide(terms.rightState, terms.speed));
    return terms.size > 1
        ? sides
        : larger(sides, terms.with(terms.speed, Terms.STATE, terms.mean(terms.variable(0))));
  }

  /** Unlike max, this keeps a NaN on either side. */
  private int larger(int a, int b) {
    Graph g = terms.graph;
    return g.multiply(g.constant(0.5), g.add(g.add(a, b), g.abs(g.subtract(b, a))));
  }
}
