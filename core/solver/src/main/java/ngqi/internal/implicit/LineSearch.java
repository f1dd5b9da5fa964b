package ngqi.internal.implicit;

import java.util.Arrays;
import ngqi.internal.implicit.UpdateBounds.Outcome;
import ngqi.internal.method.Breakdown;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.Residual;
import ngqi.internal.method.UnphysicalCell;
import ngqi.internal.method.Workspace;
import ngqi.internal.shocks.LimiterState;
import org.jspecify.annotations.Nullable;

/**
 * A steady iteration that does not take every update as it comes, as the paper's does. It limits
 * large changes, shortens or rejects an update that raises the residual, and adapts its CFL number.
 */
public final class LineSearch {
  private static final double LEAST_CELL_CFL = 0.1;

  private static final int MOST_REJECTIONS = 10;
  private static final double MOST_NEWTON_CFL = 1e6;

  /**
   * A solved Newton step that leaves this much of the residual lowers the CFL number to the next.
   */
  private static final double STAGNANT = 0.9;

  private static final double TRANSIENT_CFL = 100;

  private final DefectCorrection method;
  private final Residual residual;
  private final Workspace work;
  private final ResidualNorm norm;
  private final UpdateBounds bounds;
  private final @Nullable LimiterState fallBack;
  private final boolean[] cut;
  private final DefectCorrection.Damping damping = this::damp;
  private final double[] cellCfl;
  private Runnable afterRejection = () -> {};
  private double cflFactor;
  private double mostResidual = Double.POSITIVE_INFINITY;
  private boolean early;
  private boolean stalled;
  private boolean anyShortened;
  private double fraction;
  private double cutFraction;

  /** {@code fallBack} is null unless failing cells may drop to first order. */
  public LineSearch(
      DefectCorrection method,
      ResidualNorm norm,
      UpdateBounds bounds,
      @Nullable LimiterState fallBack) {
    this.method = method;
    this.norm = norm;
    this.bounds = bounds;
    this.fallBack = fallBack;
    residual = method.residual;
    work = residual.work;
    cellCfl = new double[work.mesh.cellCount];
    cut = new boolean[work.mesh.cellCount];
    resume(1, new double[0]);
  }

  /** Takes up what {@link #cflFactor} and {@link #cellCfl} gave. The array may be empty. */
  public void resume(double savedFactor, double[] savedCellCfl) {
    cflFactor = savedFactor;
    Arrays.fill(cellCfl, MOST_NEWTON_CFL);
    System.arraycopy(savedCellCfl, 0, cellCfl, 0, savedCellCfl.length);
  }

  /** The most that each cell's CFL number may be. */
  public double[] cellCfl() {
    return cellCfl.clone();
  }

  /** The CFL number in use, over the one asked for. */
  public double cflFactor() {
    return cflFactor;
  }

  /** It runs once the residual is back at the state before the rejected update. */
  public void setAfterRejection(Runnable action) {
    afterRejection = action;
  }

  /** Early in a run the residual may well grow, as a wave from the boundary meets finer cells. */
  public void setEarly(boolean on) {
    early = on;
  }

  /** Whether many iterations have brought no progress. A few slow ones are usual with a limiter. */
  public void setStalled(boolean on) {
    stalled = on;
  }

  /**
   * Shortened changes do not conserve, and at a high CFL number can pile gas up behind a moving
   * shock. So above this residual they lower the CFL number.
   */
  public void setMostResidual(double most) {
    mostResidual = most;
  }

  /** With the paper's change. The CFL number may grow to the ceiling, or else to the one asked. */
  public void correctDefect(double[] from, double askedCfl, double ceiling, double[] to) {
    take(null, from, askedCfl, ceiling, to);
  }

  /** With Newton's change. */
  public void solveNewton(NewtonKrylov newton, double[] from, double askedCfl, double[] to) {
    take(newton, from, askedCfl, MOST_NEWTON_CFL * norm.scaling.cflRange(), to);
  }

  private void take(
      @Nullable NewtonKrylov newton, double[] from, double askedCfl, double ceiling, double[] to) {
    for (int rejections = 0; rejections < MOST_REJECTIONS; rejections++) {
      // Anew after a rejection, because the cells that fell back have changed the scheme.
      double before = norm.total();
      double cfl = askedCfl * cflFactor;
      double unsolved = findChange(newton, cfl);
      fraction = 1;
      double growth = tryChange(from, to) / before;
      // A full Newton step can overshoot where the flow is far from linear.
      while (newton != null && growth > (early ? 1.5 : 1.05) && fraction > 0.25) {
        fraction /= 2;
        growth = tryChange(from, to) / before;
      }
      if (!Double.isFinite(norm.total())) {
        fallBackWhereNotFinite();
      }
      adaptCells(cfl);
      // A cut leaves a hole in the density. With no fall-back, its faces could then lose
      // positivity.
      boolean leavesHole = fallBack == null && cutFraction > 0 && cfl > 1;
      if (growth < 3 && !Double.isNaN(unsolved) && !leavesHole) {
        double next = Math.max(Math.min(1, cfl), gain(unsolved, growth) * cfl);
        if (newton != null && newton.isSmooth() && stalled && unsolved == 0 && growth > STAGNANT) {
          // Newton's method is stuck near a false minimum, and only pseudo-time leads out of it.
          next = Math.min(next, Math.max(TRANSIENT_CFL * norm.scaling.cflRange(), cfl / 10));
        }
        cflFactor = Math.min(Math.max(ceiling, askedCfl), next) / askedCfl;
        return;
      }
      cflFactor /= 5;
      work.load(from);
      residual.evaluate(0);
      afterRejection.run();
      norm.measure();
      norm.requireFinite();
    }
    throw new Breakdown(
        "no update lowers the residual even at a tiny CFL number, and it is largest",
        norm.worstCell());
  }

  /** Lets the cells with no finite flux balance fall back, and says whether any could. */
  public boolean fallBackWhereNotFinite() {
    return fallBack != null
        && fallBack.fallBackWhere(cell -> !Double.isFinite(work.outflow[work.w.size * cell]));
  }

  /** Leaves Δw in the block system. Returns what {@link NewtonKrylov#solve} does, or else 0. */
  private double findChange(@Nullable NewtonKrylov newton, double cfl) {
    method.linearize(
        cell ->
            Math.max(work.waveRate(cell), norm.scaling.leastWaveRate(cell))
                / Math.min(cfl, cellCfl[cell] * norm.scaling.cflRange()));
    if (newton != null) {
      return newton.solve();
    }
    method.findChange();
    return 0;
  }

  /** The residual after a fraction of the change; infinite if the state is then unphysical. */
  private double tryChange(double[] from, double[] to) {
    anyShortened = false;
    try {
      method.addChange(from, damping, to);
    } catch (UnphysicalCell failure) {
      return Double.POSITIVE_INFINITY;
    }
    int cuts = 0;
    for (int cell = 0; cell < cut.length; cell++) {
      if (cut[cell]) {
        cuts++;
      }
      if (cut[cell] && fallBack != null && bounds.isNearVacuum(cell)) {
        fallBack.fallBack(cell);
      }
    }
    cutFraction = (double) cuts / cut.length;
    residual.evaluate(0);
    return norm.measure() ? norm.total() : Double.POSITIVE_INFINITY;
  }

  /** The factor on the CFL number: it grows after a clean step, and falls after a hard one. */
  private double gain(double unsolved, double growth) {
    boolean pilingUp = anyShortened && norm.total() > mostResidual;
    if (pilingUp || unsolved > 0.5 || growth > (early ? 1.5 : 1.2) || cutFraction > 0.03) {
      return 0.5;
    }
    if (fraction < 1) {
      return 0.7;
    }
    if (unsolved > 0) {
      // GMRES ran out of Krylov vectors, and a higher CFL number would only make its task harder.
      return 1;
    }
    return growth > 1 || cutFraction > 0 ? 1.5 : 3;
  }

  /** A cell that was cut slows down by itself, and follows the flow until it is out of trouble. */
  private void adaptCells(double cfl) {
    for (int cell = 0; cell < cut.length; cell++) {
      cellCfl[cell] =
          cut[cell]
              ? Math.max(LEAST_CELL_CFL, Math.min(cfl, cellCfl[cell]) / 4)
              : Math.min(MOST_NEWTON_CFL, 2 * cellCfl[cell]);
    }
  }

  /** Shortens a cell's change until it is within bounds. Only a fall counts as a cut. */
  private double damp(int cell, double[] dw) {
    cut[cell] = false;
    for (double factor = fraction; factor > 1e-9; factor *= 0.7) {
      Outcome outcome = bounds.judge(work.w.values, dw.length * cell, dw, factor);
      if (outcome == Outcome.WITHIN_BOUNDS) {
        return factor;
      }
      cut[cell] |= outcome == Outcome.TOO_LOW;
      anyShortened = true;
    }
    return 0;
  }
}
