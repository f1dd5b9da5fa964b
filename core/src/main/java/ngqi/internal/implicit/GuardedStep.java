package ngqi.internal.implicit;

import static ngqi.gas.internal.Euler.SIZE;

import java.util.function.IntConsumer;
import ngqi.gas.internal.Euler;
import ngqi.internal.euler.Breakdown;
import ngqi.internal.euler.ResidualNorm;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.Residual;
import ngqi.internal.method.UnphysicalCell;
import org.jspecify.annotations.Nullable;

/**
 * A steady iteration that does not take every update as it comes, as the paper's does. It cuts
 * large changes, retreats from a bad update, and adapts its CFL number.
 */
public final class GuardedStep {
  /** The largest change, as a share of the cell's ρ, c or p. */
  private static final double MOST_CHANGE = 0.3;

  private static final int MOST_RETREATS = 10;
  private static final double MOST_NEWTON_CFL = 1e6;

  private final DefectCorrection method;
  private final Residual residual;
  private final ResidualNorm norm;
  private final IntConsumer onCut;
  private final boolean[] cut;
  private final DefectCorrection.Damping damping = this::damp;
  private double cflFactor;
  private double share;
  private double cutShare;

  /** {@code onCut} hears of each cell whose change was cut short, before the next residual. */
  public GuardedStep(
      DefectCorrection method, ResidualNorm norm, IntConsumer onCut, double cflFactor) {
    this.method = method;
    this.norm = norm;
    this.onCut = onCut;
    this.cflFactor = cflFactor;
    residual = method.residual;
    cut = new boolean[residual.mesh.cellCount];
  }

  /** The CFL number in use, over the one asked for. */
  public double cflFactor() {
    return cflFactor;
  }

  /** With the paper's change. The CFL number may grow to the ceiling, or else to the one asked. */
  public void correctDefect(double[] from, double askedCfl, double ceiling, double[] to) {
    take(null, from, askedCfl, ceiling, to);
  }

  /** With Newton's change. */
  public void solveNewton(NewtonKrylov newton, double[] from, double askedCfl, double[] to) {
    take(newton, from, askedCfl, MOST_NEWTON_CFL, to);
  }

  private void take(
      @Nullable NewtonKrylov newton, double[] from, double askedCfl, double ceiling, double[] to) {
    double before = norm.total();
    for (int retreats = 0; retreats < MOST_RETREATS; retreats++) {
      double cfl = askedCfl * cflFactor;
      double unsolved = findChange(newton, cfl);
      share = 1;
      double growth = tryChange(from, to) / before;
      // A limiter puts kinks in the residual, which a full Newton step can overshoot.
      while (newton != null && growth > 1.05 && share > 0.25) {
        share /= 2;
        growth = tryChange(from, to) / before;
      }
      if (growth < 3 && !Double.isNaN(unsolved)) {
        double next = Math.max(Math.min(1, cfl), gain(unsolved, growth) * cfl);
        cflFactor = Math.min(Math.max(ceiling, askedCfl), next) / askedCfl;
        return;
      }
      cflFactor /= 5;
      residual.load(from, 0, cut.length);
      residual.evaluate(0);
      norm.measureFinite();
    }
    throw new Breakdown(
        "no update lowers the residual even at a tiny CFL number, and it is largest",
        norm.worstCell());
  }

  /** Leaves Δw in the block system. Returns the share of the linear residual known to be left. */
  private double findChange(@Nullable NewtonKrylov newton, double cfl) {
    method.system.linearize(cfl);
    if (newton != null) {
      return newton.solve();
    }
    method.findChange();
    return 0;
  }

  /** The residual after a share of the change; infinite if the state is then unphysical. */
  private double tryChange(double[] from, double[] to) {
    try {
      method.addChange(from, damping, to);
    } catch (UnphysicalCell failure) {
      return Double.POSITIVE_INFINITY;
    }
    int cuts = 0;
    for (int cell = 0; cell < cut.length; cell++) {
      if (cut[cell]) {
        cuts++;
        onCut.accept(cell);
      }
    }
    cutShare = (double) cuts / cut.length;
    residual.evaluate(0);
    return norm.measure() ? norm.total() : Double.POSITIVE_INFINITY;
  }

  /** The factor on the CFL number: bolder after a clean step, warier after a hard one. */
  private double gain(double unsolved, double growth) {
    if (unsolved > 0.5 || growth > 1.2 || cutShare > 0.01) {
      return 0.5;
    }
    if (share < 1) {
      return 0.7;
    }
    return growth > 1 || cutShare > 0 ? 1.2 : 3;
  }

  private double damp(int cell, double[] dw) {
    double[] w = residual.w.values;
    int at = SIZE * cell;
    double speed = Math.sqrt(2 * Euler.kinetic(dw, 0)) / Euler.soundSpeed(w, at);
    double size = Math.max(speed, Math.max(Math.abs(dw[0]) / w[at], Math.abs(dw[4]) / w[at + 4]));
    double factor = Math.min(share, MOST_CHANGE / size);
    cut[cell] = factor < share;
    return factor;
  }
}
