package ngqi.internal.shocks;

import static ngqi.gas.internal.Euler.SIZE;
import static ngqi.internal.shocks.Limits.FIRST_ORDER;
import static ngqi.internal.shocks.Limits.SAFE;
import static ngqi.internal.shocks.Limits.WIDTH;
import static ngqi.internal.shocks.Limits.level;

import ngqi.grid.internal.Mesh;
import ngqi.internal.method.MassMatrix;
import org.jspecify.annotations.Nullable;

/**
 * How far each cell is held back from the full scheme: a factor φ, and a level of fall-back.
 *
 * <p>One φ serves all five variables, which overshoots far less than one for each. It scales the
 * increments to the faces, and also the flux correction and the mass correction: they are made of
 * the same unlimited gradients, and would otherwise bring the oscillations back.
 */
public final class Restraint {
  /** Laid out as {@link Limits} says. */
  public final double[] limits;

  private final Mesh mesh;
  private final byte[] gridLevels;
  private double @Nullable [] caps;
  private boolean frozen;
  private boolean anySafe;
  private boolean firstOrder;

  /** {@code gridLevels} are the levels that follow from the grid alone. */
  public Restraint(Mesh mesh, byte[] gridLevels) {
    this.mesh = mesh;
    this.gridLevels = gridLevels;
    limits = new double[WIDTH * mesh.cellCount];
    anySafe = true;
    release();
  }

  public double factor(int cell) {
    return limits[WIDTH * cell];
  }

  /** The factor on a face's flux correction. */
  public double faceFactor(int face) {
    return Math.min(factor(mesh.faceCells[2 * face]), factor(mesh.faceCells[2 * face + 1]));
  }

  /** Pulls the state on one side of a face toward its cell's values. */
  public void limit(int side, double[] values, double[] state, int at) {
    int cell = mesh.faceCells[side];
    double factor = factor(cell);
    for (int v = 0; v < SIZE && factor < 1; v++) {
      double center = values[SIZE * cell + v];
      state[at + v] = center + factor * (state[at + v] - center);
    }
  }

  /** Scales each cell's mass correction by its φ. */
  public void limit(MassMatrix mass) {
    mass.update.wrapBody(
        update ->
            (from, to) -> {
              update.run(from, to);
              holdBack(mass.z.values, mass.b, from, to);
            });
  }

  private void holdBack(double[] z, double[] b, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double factor = factor(cell);
      for (int i = SIZE * cell; i < SIZE * (cell + 1) && factor < 1; i++) {
        z[i] = b[i] + factor * (z[i] - b[i]);
      }
    }
  }

  public boolean needsSafeFlux(int face) {
    return anySafe
        && (level(limits, mesh.faceCells[2 * face]) == SAFE
            || level(limits, mesh.faceCells[2 * face + 1]) == SAFE);
  }

  /** Drops a cell to the safe level or, if it is there, its neighbours. False if all were there. */
  boolean rescue(int cell) {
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
    for (int cell = 0; on && cell < mesh.cellCount; cell++) {
      limits[WIDTH * cell] = 0;
    }
  }

  boolean isAllFirstOrder() {
    return firstOrder;
  }

  /** From now on, no φ rises above the one in these limits. */
  public void cap(double[] ceiling) {
    if (caps == null) {
      caps = new double[mesh.cellCount];
    }
    for (int cell = 0; cell < caps.length; cell++) {
      caps[cell] = Limits.factor(ceiling, cell);
    }
  }

  double ceiling(int cell) {
    return level(limits, cell) >= FIRST_ORDER ? 0 : caps == null ? 1 : caps[cell];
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
  void release() {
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
