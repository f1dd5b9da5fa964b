package ngqi.internal.shocks;

import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.shocks.NeighborBounds.DENSITY_RANGE;
import static ngqi.internal.shocks.NeighborBounds.GREATEST;
import static ngqi.internal.shocks.NeighborBounds.JUMP;
import static ngqi.internal.shocks.NeighborBounds.LEAST;
import static ngqi.internal.shocks.NeighborBounds.PER_NODE;

import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;

/**
 * Finds each cell's φ: the least that the {@link LimiterFunction} allows any variable at any face.
 *
 * <p>Nishikawa's ε, which spares smooth flow, is a power of the cell's size and so depends on the
 * grid's units. Here it is read off the flow instead. Where the flow is resolved, the jumps between
 * the two sides of a face are O(h³) and the range of the cells nearby is O(h); at a discontinuity
 * they are alike. So ε = threshold × (ρ, c or p) + increment × (range / (20 jump))².
 */
public final class LimiterFactors implements Loop.Body {
  public static final double SMOOTH_RATIO = 20;

  /**
   * Next to a jump in density, perturbations in the velocity up to this fraction of it are left
   * alone.
   */
  private static final double VELOCITY_ALLOWANCE = 0.02;

  /**
   * The cells that share a node reach twice as far as those across a face, so half their range
   * counts.
   */
  public static final double ROOM = 0.5;

  /** With the fall-back on, a face keeps at least a fifth of its cell's density and pressure. */
  private static final double MOST_DROP = 0.8;

  public final LimiterState limiterState;
  public final NeighborBounds bounds;

  public final LimiterFunction function;

  public final double threshold;

  private final Euler euler;
  private final Mesh mesh;
  private final double[] values;
  private final double[] faceStates;
  private final double[] aroundNodes;
  private final boolean guardsPositivity;

  LimiterFactors(
      Workspace work, LimiterState limiterState, NeighborBounds bounds, LimiterOptions options) {
    this.limiterState = limiterState;
    this.bounds = bounds;
    function = options.function();
    threshold = options.threshold();
    guardsPositivity = options.guardsPositivity();
    euler = EulerLaw.of(work);
    mesh = work.mesh;
    values = work.w.values;
    faceStates = bounds.faceStates;
    aroundNodes = bounds.aroundNodes;
  }

  @Override
  public void run(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double sound = euler.soundSpeed(values, SIZE * cell);
      double least = limiterState.ceiling(cell);
      double velocityLevel = velocityThreshold(cell);
      for (int v = 0; v < SIZE && least > 0; v++) {
        double factor = factor(cell, v, sound, v == 0 || v == 4 ? threshold : velocityLevel);
        least = factor < least ? factor : least;
      }
      limiterState.askFactor(cell, least);
    }
  }

  /** It grows with the largest range of the density around one of the cell's nodes. */
  public double velocityThreshold(int cell) {
    double most = 0;
    for (int i = 4 * cell; i < 4 * cell + 4; i++) {
      most = Math.max(most, aroundNodes[PER_NODE * mesh.cellNodes[i] + DENSITY_RANGE]);
    }
    return threshold + VELOCITY_ALLOWANCE * most;
  }

  /** The φ that keeps a density or a pressure positive, given its largest fall to a face. */
  public double positiveFactor(double center, double fall) {
    return guardsPositivity ? LimiterFunction.R3.factor(MOST_DROP * center, fall, 0) : 1;
  }

  /** φ falls as an increment grows, so only the largest rise and the largest fall can decide it. */
  private double factor(int cell, int v, double sound, double level) {
    double center = values[SIZE * cell + v];
    double rise = 0;
    double fall = 0;
    double above = 0;
    double below = 0;
    double jump = 0;
    for (int corner = 0; corner < 4; corner++) {
      int side = mesh.cellSides[4 * cell + corner];
      double own = faceStates[SIZE * side + v];
      double fraction = limiterState.shrinkage(side / 2);
      double increment = own + fraction * (faceStates[SIZE * (side ^ 1) + v] - own) - center;
      int at = PER_NODE * mesh.cellNodes[4 * cell + corner] + v;
      rise = Math.max(rise, increment);
      fall = Math.max(fall, -increment);
      below = Math.max(below, center - aroundNodes[at + LEAST]);
      above = Math.max(above, aroundNodes[at + GREATEST] - center);
      jump += aroundNodes[at + JUMP] / 4;
    }
    boolean positive = v == 0 || v == 4;
    double factor = positive ? positiveFactor(center, fall) : 1;
    if (Double.isFinite(jump + sound) && (ROOM * above < 2 * rise || ROOM * below < 2 * fall)) {
      double range = above + below;
      double smoothness =
          range
              * range
              / (SMOOTH_RATIO * SMOOTH_RATIO * jump + 1e-10 * range * range + Double.MIN_NORMAL);
      double floor = level * (positive ? Math.abs(center) : sound);
      factor = Math.min(factor, function.factor(ROOM * above, rise, floor + smoothness * rise));
      factor = Math.min(factor, function.factor(ROOM * below, fall, floor + smoothness * fall));
    }
    return factor;
  }
}
