package ngqi.scheme.internal;

import static ngqi.gas.internal.Euler.SIZE;

import java.util.Arrays;
import ngqi.grid.internal.Mesh;

/**
 * How far each cell is held back from the full scheme: a factor φ on each variable's increments,
 * and a mark on cells that have fallen back to first order.
 *
 * <p>A cell's least φ is its trust, which scales the flux correction and the mass correction. Both
 * are made of the same unlimited gradients, and would otherwise bring the oscillations back.
 */
public final class Restraint {
  /** The numbers of a cell in {@link #limits}: five φ, then 1 if it has fallen back, else 0. */
  public static final int WIDTH = SIZE + 1;

  public final double[] limits;

  /** Five for each side of each face: the unlimited state there. */
  final double[] reach;

  private final Mesh mesh;
  private final double[] values;
  private final double[] trust;

  Restraint(Mesh mesh, double[] values) {
    this.mesh = mesh;
    this.values = values;
    limits = new double[WIDTH * mesh.cellCount];
    reach = new double[2 * SIZE * mesh.faceCount];
    trust = new double[mesh.cellCount];
    Arrays.setAll(limits, i -> i % WIDTH < SIZE ? 1 : 0);
    Arrays.fill(trust, 1);
  }

  /** The least φ of a cell in an array laid out like {@link #limits}. */
  public static double leastFactor(double[] limits, int cell) {
    double least = 1;
    for (int i = WIDTH * cell; i < WIDTH * cell + SIZE; i++) {
      least = limits[i] < least ? limits[i] : least;
    }
    return least;
  }

  public static boolean hasFallenBack(double[] limits, int cell) {
    return limits[WIDTH * cell + SIZE] != 0;
  }

  public void restore(double[] saved) {
    System.arraycopy(saved, 0, limits, 0, limits.length);
    for (int cell = 0; cell < trust.length; cell++) {
      refreshTrust(cell);
    }
  }

  public void setUnlimited(int side, double[] state, int at) {
    for (int v = 0; v < SIZE; v++) {
      reach[SIZE * side + v] = state[at + v];
    }
  }

  /** Pulls the state on one side of a face toward its cell's. */
  public void limit(int side, double[] state, int at) {
    int cell = mesh.faceCells[side];
    for (int v = 0; v < SIZE && trust[cell] < 1; v++) {
      double center = values[SIZE * cell + v];
      state[at + v] = center + limits[WIDTH * cell + v] * (state[at + v] - center);
    }
  }

  public double trust(int cell) {
    return trust[cell];
  }

  public double faceTrust(int face) {
    return Math.min(trust[mesh.faceCells[2 * face]], trust[mesh.faceCells[2 * face + 1]]);
  }

  public boolean hasFallenBack(int cell) {
    return hasFallenBack(limits, cell);
  }

  /**
   * Whether the face belongs to a cell that has fallen back, and so needs a flux that keeps
   * positivity.
   */
  public boolean needsSafeFlux(int face) {
    return limits[WIDTH * mesh.faceCells[2 * face] + SIZE] == 2
        || limits[WIDTH * mesh.faceCells[2 * face + 1] + SIZE] == 2;
  }

  /** Says whether that changed anything. */
  public boolean fallBack(int cell, int level) {
    boolean news = limits[WIDTH * cell + SIZE] < level;
    Arrays.fill(limits, WIDTH * cell, WIDTH * cell + SIZE, 0);
    limits[WIDTH * cell + SIZE] = Math.max(level, limits[WIDTH * cell + SIZE]);
    trust[cell] = 0;
    return news;
  }

  void refreshTrust(int cell) {
    trust[cell] = leastFactor(limits, cell);
  }
}
