package ngqi.scheme.internal;

import static ngqi.gas.internal.Euler.SIZE;

import ngqi.grid.internal.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * How far each cell is held back from the full scheme: a factor φ, and a level of fall-back.
 *
 * <p>One φ serves all five variables, which overshoots far less than one for each. It scales the
 * increments to the faces, and also the flux correction and the mass correction: they are made of
 * the same unlimited gradients, and would otherwise bring the oscillations back.
 */
public final class Restraint {
  /** The numbers of a cell in {@link #limits}: φ, then the level. Restart files store both. */
  public static final int WIDTH = 2;

  /** The level of a cell that has not fallen back. */
  public static final int WHOLE = 0;

  /** One of the cell's nodes has a linear fit in place of a quadratic one. */
  static final int SECOND_ORDER = 1;

  /** The cell touches a sharp edge: φ = 0. */
  static final int FIRST_ORDER = 2;

  /** The cell was about to lose positivity: φ = 0, and Rusanov's flux on its faces. */
  private static final int SAFE = 3;

  public final double[] limits;

  /** Five for each side of each face: the unlimited state there. */
  final double[] reach;

  private final Mesh mesh;
  private final double[] values;
  private final byte[] gridLevels;
  private double @Nullable [] caps;
  private boolean frozen;
  private boolean anySafe;
  private boolean firstOrder;

  /** {@code gridLevels} are the levels that follow from the grid alone. */
  Restraint(Mesh mesh, double[] values, byte[] gridLevels) {
    this.mesh = mesh;
    this.values = values;
    this.gridLevels = gridLevels;
    limits = new double[WIDTH * mesh.cellCount];
    reach = new double[2 * SIZE * mesh.faceCount];
    anySafe = true;
    release();
  }

  /** A cell's φ in an array like {@link #limits}, which is empty for an unlimited scheme. */
  public static double factor(double[] limits, int cell) {
    return limits.length == 0 ? 1 : limits[WIDTH * cell];
  }

  public static int level(double[] limits, int cell) {
    return limits.length == 0 ? WHOLE : (int) limits[WIDTH * cell + 1];
  }

  public double factor(int cell) {
    return limits[WIDTH * cell];
  }

  /** The factor on a face's flux correction. */
  public double faceFactor(int face) {
    return Math.min(factor(mesh.faceCells[2 * face]), factor(mesh.faceCells[2 * face + 1]));
  }

  public void setUnlimited(int side, double[] state, int at) {
    for (int v = 0; v < SIZE; v++) {
      reach[SIZE * side + v] = state[at + v];
    }
  }

  /** Pulls the state on one side of a face toward its cell's. */
  public void limit(int side, double[] state, int at) {
    int cell = mesh.faceCells[side];
    double factor = factor(cell);
    for (int v = 0; v < SIZE && factor < 1; v++) {
      double center = values[SIZE * cell + v];
      state[at + v] = center + factor * (state[at + v] - center);
    }
  }

  public boolean needsSafeFlux(int face) {
    return anySafe
        && (level(limits, mesh.faceCells[2 * face]) == SAFE
            || level(limits, mesh.faceCells[2 * face + 1]) == SAFE);
  }

  /** Drops a cell to the safe level or, if it is there, its neighbours. False if all were there. */
  public boolean rescue(int cell) {
    if (makeSafe(cell)) {
      return true;
    }
    boolean changed = false;
    for (int corner = 0; corner < 4; corner++) {
      changed |= makeSafe(mesh.across(cell, corner));
    }
    return changed;
  }

  /** Rescues the cells that were rescued when these limits were saved. */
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

  private boolean isFirstOrder(int cell) {
    return firstOrder || level(limits, cell) >= FIRST_ORDER;
  }

  /** From now on, no φ rises above the one in these limits. */
  public void cap(double[] ceiling) {
    if (caps == null) {
      caps = new double[mesh.cellCount];
    }
    for (int cell = 0; cell < caps.length; cell++) {
      caps[cell] = factor(ceiling, cell);
    }
  }

  double ceiling(int cell) {
    return isFirstOrder(cell) ? 0 : caps == null ? 1 : caps[cell];
  }

  /**
   * Holds a capped φ still while a Newton step differentiates, since it has a kink in every cell.
   */
  public void freezeIfCapped(boolean on) {
    frozen = on && caps != null;
  }

  boolean isFrozen() {
    return frozen;
  }

  /** Gives every rescued cell its order back. */
  public void release() {
    for (int cell = 0; anySafe && cell < mesh.cellCount; cell++) {
      limits[WIDTH * cell + 1] = gridLevels[cell];
    }
    anySafe = false;
  }

  private boolean makeSafe(int cell) {
    boolean changed = level(limits, cell) != SAFE;
    limits[WIDTH * cell + 1] = SAFE;
    anySafe = true;
    return changed;
  }
}
