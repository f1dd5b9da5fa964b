package ngqi.internal.shocks;

import static ngqi.internal.shocks.Limits.FIRST_ORDER;
import static ngqi.internal.shocks.Limits.SAFE;
import static ngqi.internal.shocks.Limits.WIDTH;
import static ngqi.internal.shocks.Limits.level;

import java.util.Arrays;
import java.util.function.IntPredicate;
import ngqi.internal.mesh.Mesh;

/**
 * Each cell's limiter factor φ, and its level of fall-back.
 *
 * <p>One φ serves all variables, which overshoots far less than one for each. It scales the
 * increments to the faces, and also the flux correction and the mass correction: they are made of
 * the same unlimited gradients, and would otherwise bring the oscillations back.
 */
public final class LimiterState {
  /** A frozen φ or θ may limit this much less than the flow asks for. */
  private static final double SLACK = 0.05;

  /** Laid out as {@link Limits} says. */
  public final double[] limits;

  /** Each cell's weight θ of the HLL flux. */
  public final double[] shocks;

  /** For each cell, from 0 to 1: how surely a shock nearby changes the velocity by over c. */
  final double[] shockStrength;

  private final Mesh mesh;
  private final byte[] gridLevels;
  private final double jumpShrink;
  private final boolean steady;
  private boolean held;
  private boolean frozen;
  private boolean anySafe;
  private boolean anyShock;
  private boolean firstOrder;

  /** {@code gridLevels} are the levels that follow from the grid alone. */
  public LimiterState(Mesh mesh, byte[] gridLevels, double jumpShrink, boolean steady) {
    this.steady = steady;
    this.jumpShrink = steady ? 0 : jumpShrink;
    this.mesh = mesh;
    this.gridLevels = gridLevels;
    limits = new double[WIDTH * mesh.cellCount];
    shockStrength = new double[mesh.cellCount];
    shocks = new double[mesh.cellCount];
    anySafe = true;
    release();
  }

  public double factor(int cell) {
    return limits[WIDTH * cell];
  }

  /** Shrinks the jump at a face, and then limits both sides. */
  void limit(int face, double[] values, double[] left, double[] right) {
    double fraction = shrinkage(face);
    for (int v = 0; v < left.length && fraction > 0; v++) {
      double shift = fraction * (right[v] - left[v]);
      left[v] += shift;
      right[v] -= shift;
    }
    limit(2 * face, values, left);
    limit(2 * face + 1, values, right);
  }

  /**
   * The fraction of the jump at a face by which each side moves toward the other. A very strong
   * shock keeps its jump, which it needs.
   */
  public double shrinkage(int face) {
    return jumpShrink / 2 * (1 - nearShock(shockStrength, face));
  }

  /** Pulls the state on one side of a face toward its cell's values. */
  private void limit(int side, double[] values, double[] state) {
    int cell = mesh.faceCells[side];
    double factor = factor(cell);
    for (int v = 0; v < state.length && factor < 1; v++) {
      double center = values[state.length * cell + v];
      state[v] = center + factor * (state[v] - center);
    }
  }

  public double hllWeight(int face) {
    return nearShock(shocks, face);
  }

  /** Until the first shock appears, every θ is zero and need not be looked up. */
  public boolean hasShocks() {
    return anyShock;
  }

  /** The larger of a face's two cells' numbers, which are zero away from shocks. */
  private double nearShock(double[] ofCells, int face) {
    return anyShock
        ? Math.max(ofCells[mesh.faceCells[2 * face]], ofCells[mesh.faceCells[2 * face + 1]])
        : 0;
  }

  public boolean hasSafeCells() {
    return anySafe;
  }

  public boolean needsSafeFlux(int face) {
    return anySafe
        && (level(limits, mesh.faceCells[2 * face]) == SAFE
            || level(limits, mesh.faceCells[2 * face + 1]) == SAFE);
  }

  /** Drops a cell to the safe level or, if it is there, its neighbours. False if all were there. */
  public boolean fallBack(int cell) {
    if (makeSafe(cell)) {
      return true;
    }
    boolean changed = false;
    for (int corner = 0; corner < 4; corner++) {
      changed |= makeSafe(mesh.across(cell, corner));
    }
    return changed;
  }

  /** Lets every failing cell fall back, and says whether that changed anything. */
  public boolean fallBackWhere(IntPredicate fails) {
    boolean changed = false;
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      changed |= fails.test(cell) && fallBack(cell);
    }
    return changed;
  }

  /** Lets the cells fall back that had when these limits were saved. */
  public void restore(double[] saved) {
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      if (level(saved, cell) == SAFE) {
        makeSafe(cell);
      }
    }
  }

  /** Holds every cell at first order, or stops doing so. */
  public void holdAtFirstOrder(boolean on) {
    firstOrder = on;
  }

  public boolean isAllFirstOrder() {
    return firstOrder;
  }

  /**
   * Holds φ and θ at these values from now on, so that the residual is smooth. Only an update by
   * the limiter's pass moves them.
   */
  public void hold(double[] savedLimits, double[] savedShocks) {
    held = savedLimits.length > 0;
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      limits[WIDTH * cell] = allowed(cell, Limits.factor(savedLimits, cell));
    }
    System.arraycopy(savedShocks, 0, shocks, 0, savedShocks.length);
    anyShock |= Arrays.stream(savedShocks).anyMatch(fraction -> fraction > 0);
  }

  /** Lets φ and θ follow the flow again. */
  public void stopHolding() {
    held = false;
  }

  /** Forgets what an earlier run has held, and which cells fell back. */
  public void reset() {
    held = false;
    frozen = false;
    release();
  }

  public boolean isHeld() {
    return held;
  }

  /** From now on a held φ may only fall, and θ only rise. */
  public void freeze() {
    frozen = true;
  }

  public boolean isFrozen() {
    return frozen;
  }

  /** The most φ that a cell may ask for. A standing shock is first order, or it sheds noise. */
  public double ceiling(int cell) {
    return firstOrder ? 0 : steady ? 1 - shocks[cell] : 1;
  }

  /** Takes the φ that a cell's flow asks for. */
  public void askFactor(int cell, double factor) {
    limits[WIDTH * cell] = allowed(cell, 1 - follow(1 - factor(cell), 1 - factor));
  }

  /** Takes the θ that a cell's flow asks for. */
  void askShock(int cell, double fraction) {
    shocks[cell] = follow(shocks[cell], fraction);
    if (fraction > 0 && !anyShock) {
      anyShock = true;
    }
  }

  /** Keeps this fraction of the shrinking of jumps away from a cell's faces. */
  void keepJumps(int cell, double fraction) {
    shockStrength[cell] = fraction;
    if (fraction > 0 && !anyShock) {
      anyShock = true;
    }
  }

  /** A cell's next 1 − φ or θ, from 0 to 1. */
  private double follow(double old, double asked) {
    if (!held) {
      return asked;
    }
    if (frozen) {
      // A little further than asked, so that the changes die out.
      return asked > old + SLACK ? Math.min(1, asked + SLACK) : old;
    }
    // Half way, because a limiter that follows at once swings to and fro.
    return asked == 0 && old < 2 * SLACK ? 0 : (old + asked) / 2;
  }

  private double allowed(int cell, double factor) {
    return firstOrder || level(limits, cell) >= FIRST_ORDER ? 0 : factor;
  }

  /** Gives every cell that fell back its order back. */
  public void release() {
    for (int cell = 0; anySafe && cell < mesh.cellCount; cell++) {
      limits[WIDTH * cell + 1] = gridLevels[cell];
    }
    anySafe = false;
  }

  private boolean makeSafe(int cell) {
    boolean changed = level(limits, cell) != SAFE;
    limits[WIDTH * cell] = 0;
    limits[WIDTH * cell + 1] = SAFE;
    anySafe = true;
    return changed;
  }
}
