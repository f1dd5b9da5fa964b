package ngqi.solver.internal.driver;

import java.util.ArrayList;
import java.util.List;
import ngqi.internal.implicit.ResidualNorm;

/** The residuals of a steady run so far, and what they say of it. */
final class History {
  private static final double BLOW_UP = 1e8;

  private final List<Iteration> entries;
  private final ResidualNorm norm;
  private final double roundOff;
  private final double earlierSeconds;

  History(List<Iteration> earlier, ResidualNorm norm) {
    this.norm = norm;
    roundOff = norm.scaling.roundOff();
    entries = new ArrayList<>(earlier);
    earlierSeconds = entries.isEmpty() ? 0 : last().seconds();
  }

  /** Adds an iteration's entry. One that it has already is replaced. */
  void record(int iteration, double seconds) {
    if (!entries.isEmpty() && last().number() == iteration) {
      entries.remove(entries.size() - 1);
    }
    double relative =
        entries.isEmpty() ? 1 : norm.total() / Math.max(entries.get(0).total(), roundOff);
    entries.add(new Iteration(iteration, earlierSeconds + seconds, norm.parts(), relative));
  }

  Iteration last() {
    return entries.get(entries.size() - 1);
  }

  List<Iteration> entries() {
    return List.copyOf(entries);
  }

  boolean hasFallen(double orders) {
    return last().relative() <= Math.pow(10, -orders) || last().total() <= roundOff;
  }

  /** Whether a residual is the last one here, but for another machine's rounding. */
  boolean mayGoOnWith(double total) {
    return entries.isEmpty() || Math.abs(total - last().total()) <= 1e-4 * total + roundOff;
  }

  boolean isBlowUp(double total) {
    return total > BLOW_UP * entries.get(0).total() && total > 1e-3;
  }

  /**
   * Whether, at any time, so many iterations have failed to halve the best residual before them.
   */
  boolean hasStalled(int window) {
    // The best residuals up to a short and a long wait before entry i.
    double[] best = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int i = 1 + window; i < entries.size(); i++) {
      best[0] = Math.min(best[0], entries.get(i - window).total());
      best[1] = i > 3 * window ? Math.min(best[1], entries.get(i - 3 * window).total()) : best[1];
      // Far from the solution, a slow residual may be a shock that is still on its way.
      if (entries.get(i).total() > 0.5 * best[entries.get(i).relative() < 0.01 ? 0 : 1]) {
        return true;
      }
    }
    return false;
  }
}
