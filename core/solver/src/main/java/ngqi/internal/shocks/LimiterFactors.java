package ngqi.internal.shocks;

import static ngqi.internal.shocks.NeighborBounds.LEAST;

import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;
import org.jspecify.annotations.Nullable;

/**
 * Finds each cell's φ: the least that the {@link LimiterFunction} allows any variable at any face.
 *
 * <p>Nishikawa's ε, which spares smooth flow, is a power of the cell's size and so depends on the
 * grid's units. Here it is read off the flow instead. Where the flow is resolved, the jumps between
 * the two sides of a face are O(h³) and the range of the cells nearby is O(h); at a discontinuity
 * they are alike. So ε = threshold × (the variable's scale) + increment × (range / (20 jump))².
 */
public abstract class LimiterFactors implements Loop.Body {
  public static final double SMOOTH_RATIO = 20;

  /**
   * The cells that share a node reach twice as far as those across a face, so half their range
   * counts.
   */
  public static final double ROOM = 0.5;

  /** With the fall-back on, a face keeps at least a fifth of a positive variable. */
  private static final double MOST_DROP = 0.8;

  /** A user's function is not asked about less, because its powers could underflow. */
  private static final double LEAST_INCREMENT = 1e-30;

  public final LimiterState limiterState;
  public final NeighborBounds bounds;

  public final LimiterFunction function;

  public final LimiterOptions.@Nullable Function own;
  public final double threshold;

  final Mesh mesh;
  final double[] values;
  final int size;

  private final double[] faceStates;
  private final double[] aroundNodes;
  private final boolean guardsPositivity;

  LimiterFactors(
      Workspace work, LimiterState limiterState, NeighborBounds bounds, LimiterOptions options) {
    this.limiterState = limiterState;
    this.bounds = bounds;
    function = options.function();
    own = options.own();
    threshold = options.threshold();
    guardsPositivity = options.guardsPositivity();
    size = work.w.size;
    mesh = work.mesh;
    values = work.w.values;
    faceStates = bounds.faceStates;
    aroundNodes = bounds.aroundNodes;
  }

  @Override
  public final void run(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double least = ceiling(cell);
      for (int v = 0; v < size && least > 0; v++) {
        double factor = factor(cell, v);
        least = factor < least ? factor : least;
      }
      limiterState.askFactor(cell, least);
    }
  }

  /** The most φ that a cell may have, whatever its increments. */
  double ceiling(int cell) {
    return limiterState.ceiling(cell);
  }

  /** Whether a variable must stay positive, as a density must. */
  abstract boolean isPositive(int v);

  /** The increment of a variable in a cell that is too small to limit. */
  abstract double floor(int cell, int v);

  /** The φ that keeps a density or a pressure positive, given its largest fall to a face. */
  public double positiveFactor(double center, double fall) {
    return guardsPositivity ? LimiterFunction.R3.factor(MOST_DROP * center, fall, 0) : 1;
  }

  /**
   * R_p falls as an increment grows, so only the largest rise and the largest fall can decide φ. A
   * user's function is asked at every face.
   */
  private double factor(int cell, int v) {
    double center = values[size * cell + v];
    double rise = 0;
    double fall = 0;
    double above = 0;
    double below = 0;
    double jump = 0;
    for (int corner = 0; corner < 4; corner++) {
      double increment = increment(cell, corner, v);
      int at = bounds.perNode * mesh.cellNodes[4 * cell + corner] + v;
      rise = Math.max(rise, increment);
      fall = Math.max(fall, -increment);
      below = Math.max(below, center - aroundNodes[at + LEAST]);
      above = Math.max(above, aroundNodes[at + bounds.greatest] - center);
      jump += aroundNodes[at + bounds.jump] / 4;
    }
    double factor = isPositive(v) ? positiveFactor(center, fall) : 1;
    boolean isTight = ROOM * above < 2 * rise || ROOM * below < 2 * fall;
    if (Double.isFinite(jump) && (isTight || own != null)) {
      double range = above + below;
      double smoothness =
          range
              * range
              / (SMOOTH_RATIO * SMOOTH_RATIO * jump + 1e-10 * range * range + Double.MIN_NORMAL);
      double floor = floor(cell, v);
      factor = Math.min(factor, function.factor(ROOM * above, rise, floor + smoothness * rise));
      factor = Math.min(factor, function.factor(ROOM * below, fall, floor + smoothness * fall));
      for (int corner = 0; corner < 4 && own != null; corner++) {
        double increment = increment(cell, corner, v);
        double room = ROOM * (increment > 0 ? above : below);
        double change = Math.abs(increment);
        if (change > LEAST_INCREMENT) {
          factor = Math.min(factor, own.factor(room, change, floor + smoothness * change));
        }
      }
    }
    return factor;
  }

  /** From a cell to the face opposite a corner, after the jump there has shrunk. */
  private double increment(int cell, int corner, int v) {
    int side = mesh.cellSides[4 * cell + corner];
    double near = faceStates[size * side + v];
    double fraction = limiterState.shrinkage(side / 2);
    return near + fraction * (faceStates[size * (side ^ 1) + v] - near) - values[size * cell + v];
  }
}
