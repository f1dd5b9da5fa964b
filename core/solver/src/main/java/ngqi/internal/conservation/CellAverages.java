package ngqi.internal.conservation;

import java.util.Arrays;
import ngqi.internal.method.Quadrature;
import ngqi.internal.method.SlopeLimiter;
import ngqi.internal.method.Stages;
import ngqi.internal.method.Workspace;

/**
 * Lets the time steps advance cell averages Ū, which change by face fluxes alone and so keep their
 * totals. The point value is U = Ū − δ, with the correction δ from the gradients that the stage
 * before made for its fluxes. That lag costs O(Δt h²), and saves the mass iteration.
 */
public final class CellAverages {
  /** Gives each cell's factor on δ. */
  public final SlopeLimiter limiter;

  private final Workspace work;
  private final int size;
  // U after the last whole step, and after the current stage.
  private double[] points;
  private double[] stagePoints;

  public CellAverages(Workspace work, SlopeLimiter limiter, double[] points) {
    this.work = work;
    this.limiter = limiter;
    this.points = points.clone();
    stagePoints = points.clone();
    size = work.w.size;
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
    for (int cell = 0; cell < work.mesh.cellCount; cell++) {
      shift.apply(cell, points, 1, averages);
    }
    work.load(points);
    return averages;
  }

  /** For one thread: what loads a stage's averages into the residual, as point values. */
  public Stages.Loader loader() {
    Shift shift = new Shift();
    return (averages, from, to) -> {
      for (int cell = from; cell < to; cell++) {
        if (!shift.apply(cell, averages, -1, stagePoints)) {
          work.load(stagePoints, cell, cell + 1);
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
    private final double[] rise = new double[size];
    private final double[] delta = new double[size];
    private final double[] u = new double[size];
    private final double[] w = new double[size];

    /**
     * to = from ± δ, which the residual then holds; or false and to = from, if either is
     * unphysical.
     */
    boolean apply(int cell, double[] from, int sign, double[] to) {
      int at = size * cell;
      double factor = sign * limiter.factor(cell);
      findDelta(cell);
      for (int v = 0; v < size; v++) {
        u[v] = from[at + v];
        to[at + v] = u[v] + factor * delta[v];
      }
      if (work.law.toPrimitive(u, w, 0) && work.law.toPrimitive(to, work.w.values, at)) {
        return true;
      }
      System.arraycopy(u, 0, to, at, size);
      return false;
    }

    /** δ = (1/40) Σ_i (∂u/∂w)_i ∇w_i · (x_i − x_j): Eq. (40) with the chain rule. */
    private void findDelta(int cell) {
      Arrays.fill(delta, 0);
      for (int i = 0; i < 4; i++) {
        Quadrature.cellTerm(work.w, work.origins, cell, work.mesh.cellNodes[4 * cell + i], rise);
        for (int v = 0; v < size; v++) {
          w[v] = work.w.values[size * cell + v] + rise[v];
        }
        work.law.conservedChange(w, 0, rise, u);
        for (int v = 0; v < size; v++) {
          delta[v] += Quadrature.CELL_WEIGHT * u[v];
        }
      }
    }
  }
}
