package ngqi.internal.conservation;

import java.util.function.IntToDoubleFunction;
import ngqi.internal.method.Residual;
import ngqi.internal.method.RungeKutta;

/**
 * Lets the time steps advance cell averages Ū, which change by face fluxes alone and so keep their
 * totals. The point value is U = Ū − δ, with the {@link AverageCorrection} δ from the gradients
 * that the stage before made for its fluxes. That lag costs O(Δt h²), and saves the mass iteration.
 */
public final class CellAverages {
  /** Each cell's factor on δ. */
  public final IntToDoubleFunction trust;

  private final Residual residual;
  private final int size;
  // U after the last whole step, and after the stage in hand.
  private double[] points;
  private double[] stagePoints;

  public CellAverages(Residual residual, IntToDoubleFunction trust, double[] points) {
    this.residual = residual;
    this.trust = trust;
    this.points = points.clone();
    stagePoints = points.clone();
    size = residual.w.size;
  }

  public double[] points() {
    return points;
  }

  /** Where a loader writes the point values of its stage. */
  public double[] stagePoints() {
    return stagePoints;
  }

  /** Ū = U + δ, from a residual that was evaluated at U. */
  public double[] fromPoints() {
    double[] averages = new double[points.length];
    Shift shift = new Shift();
    for (int cell = 0; cell < residual.mesh.cellCount; cell++) {
      shift.apply(cell, points, 1, averages);
    }
    residual.load(points, 0, residual.mesh.cellCount);
    return averages;
  }

  /** For one thread: what loads a stage's averages into the residual, as point values. */
  public RungeKutta.Loader loader() {
    Shift shift = new Shift();
    return (averages, from, to) -> {
      for (int cell = from; cell < to; cell++) {
        if (!shift.apply(cell, averages, -1, stagePoints)) {
          residual.load(stagePoints, cell, cell + 1);
        }
      }
    };
  }

  /** Keeps the last stage's point values, once a step is whole. */
  public void accept() {
    double[] old = points;
    points = stagePoints;
    stagePoints = old;
  }

  private final class Shift {
    private final AverageCorrection correction = new AverageCorrection(residual.w, residual.law);
    private final double[] delta = new double[size];
    private final double[] u = new double[size];
    private final double[] w = new double[size];

    /**
     * to = from ± δ, which the residual then holds; or false and to = from, if either is
     * unphysical.
     */
    boolean apply(int cell, double[] from, int sign, double[] to) {
      int at = size * cell;
      double factor = sign * trust.applyAsDouble(cell);
      correction.at(cell, delta);
      for (int v = 0; v < size; v++) {
        u[v] = from[at + v];
        to[at + v] = u[v] + factor * delta[v];
      }
      if (residual.law.toPrimitive(u, w, 0)
          && residual.law.toPrimitive(to, residual.w.values, at)) {
        return true;
      }
      System.arraycopy(u, 0, to, at, size);
      return false;
    }
  }
}
