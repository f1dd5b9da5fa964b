package ngqi.solver.internal;

import java.util.ArrayList;
import java.util.List;
import ngqi.internal.euler.ResidualNorm;
import ngqi.solver.Residuals;

/** The residuals of a steady run so far, and what they say of it. */
final class History {
  /** Rounding alone leaves a residual of a few tenths of this. */
  private static final double ROUND_OFF = 2e-15;

  private static final double BLOW_UP = 1e8;

  private final List<Residuals> entries;
  private final double earlierSeconds;

  History(List<Residuals> earlier) {
    entries = new ArrayList<>(earlier);
    earlierSeconds = entries.isEmpty() ? 0 : last().seconds();
  }

  /**
   * Adds an iteration's entry. One that it has already may be another scheme's, and is replaced.
   */
  void record(int iteration, double seconds, ResidualNorm norm) {
    if (!entries.isEmpty() && last().iteration() == iteration) {
      entries.remove(entries.size() - 1);
    }
    double relative =
        entries.isEmpty() ? 1 : norm.total() / Math.max(entries.get(0).total(), ROUND_OFF);
    entries.add(
        new Residuals(
            iteration,
            earlierSeconds + seconds,
            norm.part(0),
            norm.part(1),
            norm.part(2),
            relative));
  }

  Residuals last() {
    return entries.get(entries.size() - 1);
  }

  List<Residuals> entries() {
    return List.copyOf(entries);
  }

  boolean hasFallen(double orders) {
    return last().relative() <= Math.pow(10, -orders) || last().total() <= ROUND_OFF;
  }

  boolean isBlowUp(double total) {
    return total > BLOW_UP * entries.get(0).total() && total > 1e-3;
  }

  /**
   * Whether, at any time, so many iterations have failed to halve the best residual before them.
   */
  boolean hasStalled(int window) {
    double best = Double.POSITIVE_INFINITY;
    for (int i = 1 + window; i < entries.size(); i++) {
      best = Math.min(best, entries.get(i - window).total());
      if (entries.get(i).relative() < 0.01 && entries.get(i).total() > 0.5 * best) {
        return true;
      }
    }
    return false;
  }
}
