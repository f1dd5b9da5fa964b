package ngqi.solver.internal.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

  /** Adds an iteration's entry, unless it has that already. */
  void record(int iteration, double seconds) {
    if (norm.scaling.update()) {
      norm.measure();
    }
    if (!entries.isEmpty() && last().number() == iteration) {
      return;
    }
    List<Double> parts = norm.parts();
    double relative =
        entries.isEmpty()
            ? 1
            : norm.scaling
                .ownSizes()
                .map(sizes -> slowestFall(parts, sizes))
                .orElse(norm.total() / Math.max(total(entries.get(0)), roundOff));
    entries.add(new Iteration(iteration, earlierSeconds + seconds, parts, relative));
  }

  /**
   * The largest residual of any equation, over its first. One that started at rest has its peak
   * instead, up to the largest first residual on the equations' own scales.
   */
  private double slowestFall(List<Double> parts, double[] sizes) {
    double first = roundOff;
    for (int v = 0; v < sizes.length; v++) {
      first = Math.max(first, sizes[v] > 0 ? entries.get(0).parts().get(v) / sizes[v] : 0);
    }
    double slowest = 0;
    for (int v = 0; v < sizes.length; v++) {
      double part = parts.get(v);
      double peak = part > roundOff * sizes[v] ? Math.max(part, peak(v)) : Double.POSITIVE_INFINITY;
      slowest = Math.max(slowest, part > 0 ? part / Math.min(peak, first * sizes[v]) : 0);
    }
    return slowest;
  }

  private double peak(int part) {
    return entries.stream().mapToDouble(entry -> entry.parts().get(part)).max().orElse(0);
  }

  /** An entry's norm at the present scales. */
  private double total(Iteration entry) {
    double total = 0;
    for (int part = 0; part < entry.parts().size(); part++) {
      total += entry.parts().get(part) / norm.scaling.unit(part);
    }
    return total;
  }

  Iteration last() {
    return entries.get(entries.size() - 1);
  }

  double lastTotal() {
    return total(last());
  }

  List<Iteration> entries() {
    return List.copyOf(entries);
  }

  boolean hasFallen(double orders) {
    double tolerance = Math.pow(10, -orders);
    boolean fallen = last().relative() <= tolerance;
    return norm.scaling
        .ownSizes()
        .map(
            sizes ->
                IntStream.range(0, sizes.length)
                    .allMatch(v -> isSolved(v, sizes[v], fallen ? tolerance : 0)))
        .orElse(fallen || last().total() <= roundOff);
  }

  /**
   * A fall is not enough if the start was far larger than the solution: the residual must be small
   * beside the equation's terms too. It never is if the solution is zero, so a far deeper fall
   * counts.
   */
  private boolean isSolved(int v, double size, double tolerance) {
    double part = last().parts().get(v);
    return part <= Math.max(tolerance, roundOff) * size || part <= tolerance * roundOff * peak(v);
  }

  /** Whether a residual is the last one here, but for another machine's rounding. */
  boolean mayGoOnWith(double total) {
    return entries.isEmpty() || Math.abs(total - lastTotal()) <= 1e-4 * total + roundOff;
  }

  boolean isBlowUp(double total) {
    return total > BLOW_UP * total(entries.get(0)) && total > 1e-3;
  }

  int count() {
    return entries.size();
  }

  /** The first entry whose relative residual is below this, or else {@link #count}. */
  int firstBelow(double relative) {
    return (int) entries.stream().takeWhile(entry -> entry.relative() >= relative).count();
  }

  /** Whether the last residual is the first that is so many times that of iteration 1. */
  boolean hasJustRisen(double factor) {
    return IntStream.range(2, count())
            .filter(i -> level(i) > factor * level(1))
            .findFirst()
            .orElse(-1)
        == count() - 1;
  }

  /** Whether the last so many iterations have failed to halve the best residual before them. */
  boolean hasStalled(int window) {
    return count() > window && least(count() - window, count()) > 0.5 * least(0, count() - window);
  }

  private double least(int from, int to) {
    return IntStream.range(from, to).mapToDouble(this::level).min().orElseThrow();
  }

  /**
   * The first entry by which so many iterations have failed to halve the best residual since entry
   * {@code from}, or else {@link #count}. The early window counts while it is above a hundredth.
   */
  int firstStall(int from, int window, int earlyWindow) {
    // The best residuals up to a short and a long wait before entry i.
    double[] best = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int i = from + window; i < entries.size(); i++) {
      best[0] = Math.min(best[0], level(i - window));
      best[1] = i >= from + earlyWindow ? Math.min(best[1], level(i - earlyWindow)) : best[1];
      // Far from the solution, a slow residual may be a shock that is still on its way.
      if (level(i) > 0.5 * best[entries.get(i).relative() < 0.01 ? 0 : 1]) {
        return i;
      }
    }
    return entries.size();
  }

  /** An entry's residual in a measure that later iterations do not change. */
  private double level(int i) {
    return norm.scaling.ownSizes().isPresent() ? entries.get(i).relative() : entries.get(i).total();
  }
}
