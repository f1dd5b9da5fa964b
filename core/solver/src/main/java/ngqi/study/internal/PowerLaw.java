package ngqi.study.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Fits value + C hᵖ to numbers from several grids. For each p that is a linear fit, so the orders
 * are simply scanned, which also shows how far the data let p vary.
 */
public final class PowerLaw {
  private static final double LEAST_ORDER = 0.25;
  private static final double MOST_ORDER = 8;
  private static final double ORDER_STEP = 0.005;

  /** The highest order of any scheme here. A higher one comes from errors that cancel. */
  private static final double FORMAL_ORDER = 3;

  // The usual safety factors of the grid convergence index, with and without a trusted order.
  private static final double SAFETY = 1.25;
  private static final double HIGH_SAFETY = 3;

  /** The order and its range are NaN if there is none. {@code finest} is the least spacing. */
  public record Estimate(
      double value,
      double uncertainty,
      double order,
      double leastOrder,
      double mostOrder,
      double finest,
      double errorAtFinest,
      Optional<String> doubt) {
    public double at(double spacing) {
      return Double.isNaN(order)
          ? value
          : value + errorAtFinest * Math.pow(spacing / finest, order);
    }
  }

  /**
   * The best line at one order.
   *
   * @param leverage the variance of the limit, over that of a datum on the finest grid
   */
  private record Line(double order, double limit, double slope, double misfit, double leverage) {}

  private final double finest;
  private final double[] spacings;
  private final double[] values;
  private final List<int[]> sizes;

  /** The mean on the finest grids. The fit is of differences from it, which keeps its digits. */
  private final double base;

  private PowerLaw(double[] spacings, double[] values) {
    finest = Arrays.stream(spacings).min().orElseThrow();
    this.spacings = Arrays.stream(spacings).map(h -> h / finest).toArray();
    sizes = Seeds.bySize(spacings);
    base = Seeds.mean(values, sizes.get(sizes.size() - 1));
    this.values = Arrays.stream(values).map(value -> value - base).toArray();
  }

  public static Estimate fit(double[] spacings, double[] values) {
    return new PowerLaw(spacings, values).estimate();
  }

  private Estimate estimate() {
    if (spread() <= 10 * ErrorSeries.ROUND_OFF * Math.abs(base)) {
      return none("The values differ by round-off alone, so there is no order.");
    }
    if (sizes.size() < 3) {
      return none("The data fix no order: that takes grids of three sizes or more.");
    }
    List<Line> lines =
        IntStream.rangeClosed(0, (int) Math.round((MOST_ORDER - LEAST_ORDER) / ORDER_STEP))
            .mapToObj(i -> lineAt(LEAST_ORDER + i * ORDER_STEP))
            .toList();
    Line best =
        polished(lines.stream().min(Comparator.comparingDouble(Line::misfit)).orElseThrow());
    if (!isInside(best.order)) {
      return none(
          "The data fix no order: "
              + (isMonotone()
                  ? "the values do not settle as a power of h."
                  : "the values rise and fall as the grid is refined.")
              + " Add finer grids, or more seeds of each size.");
    }
    // Fits whose misfit is within the allowance are those of the 95% confidence interval.
    int freedom = values.length - 3;
    double allowed = best.misfit * (freedom == 0 ? 1 : 1 + Math.pow(student(freedom), 2) / freedom);
    double least = best.order;
    double most = best.order;
    double scatter = Math.sqrt((allowed - best.misfit) * best.leverage);
    for (Line line : lines.stream().filter(each -> each.misfit < allowed).toList()) {
      least = Math.min(least, line.order);
      most = Math.max(most, line.order);
      double reach = Math.sqrt((allowed - line.misfit) * line.leverage);
      scatter = Math.max(scatter, Math.abs(line.limit - best.limit) + reach);
    }
    if (!isInside(least) || !isInside(most)) {
      return none(
          String.format(
              Locale.ROOT,
              "The data fix no order: they scatter so much that any from %.2g to %.2g fits. Add finer grids, or more seeds of each size.",
              least,
              most));
    }
    Optional<String> doubt = doubtOf(best.order, freedom);
    double step = Math.abs(best.order > FORMAL_ORDER ? lineAt(FORMAL_ORDER).slope : best.slope);
    double uncertainty = scatter + (doubt.isPresent() ? HIGH_SAFETY : SAFETY) * step;
    return new Estimate(
        base + best.limit, uncertainty, best.order, least, most, finest, best.slope, doubt);
  }

  private static Optional<String> doubtOf(double order, int freedom) {
    if (freedom == 0) {
      return Optional.of(
          "Three grids fit any order exactly, so nothing checks this one. Add a size, or more seeds of each.");
    }
    return order > FORMAL_ORDER + 0.5
        ? Optional.of(
            "The order is higher than any scheme here has, so the grids may be too coarse to show the true one.")
        : Optional.empty();
  }

  private Estimate none(String why) {
    double nan = Double.NaN;
    // Two close sizes differ by a small part of their error, which is taken to be of first order.
    double widest = Arrays.stream(spacings).max().orElseThrow();
    double factor = sizes.size() > 1 ? HIGH_SAFETY / Math.min(1, widest - 1) : HIGH_SAFETY;
    return new Estimate(base, factor * spread(), nan, nan, nan, finest, 0, Optional.of(why));
  }

  private static boolean isInside(double order) {
    return order > LEAST_ORDER + ORDER_STEP && order < MOST_ORDER - ORDER_STEP;
  }

  private double spread() {
    var range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private boolean isMonotone() {
    return IntStream.range(1, sizes.size())
            .mapToDouble(
                i ->
                    Math.signum(
                        Seeds.mean(values, sizes.get(i)) - Seeds.mean(values, sizes.get(i - 1))))
            .filter(sign -> sign != 0)
            .distinct()
            .count()
        < 2;
  }

  /** Finds the best order between those of the scan. */
  private Line polished(Line scanned) {
    Line best = scanned;
    for (double step = ORDER_STEP / 2; step > 1e-10; step /= 2) {
      for (Line near : List.of(lineAt(best.order - step), lineAt(best.order + step))) {
        best = near.misfit < best.misfit ? near : best;
      }
    }
    return best;
  }

  /**
   * Coarse grids scatter more and are further from the power law, so equations are divided by h².
   */
  private Line lineAt(double order) {
    double[] x = Arrays.stream(spacings).map(h -> Math.pow(h, order)).toArray();
    double total = sum(i -> 1);
    double meanX = sum(i -> x[i]) / total;
    double mean = sum(i -> values[i]) / total;
    double variance = sum(i -> Math.pow(x[i] - meanX, 2));
    double slope = sum(i -> (x[i] - meanX) * (values[i] - mean)) / variance;
    double limit = mean - slope * meanX;
    double misfit = sum(i -> Math.pow(values[i] - limit - slope * x[i], 2));
    return new Line(order, limit, slope, misfit, 1 / total + meanX * meanX / variance);
  }

  private double sum(IntToDoubleFunction term) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> term.applyAsDouble(i) / Math.pow(spacings[i], 4))
        .sum();
  }

  /** Student's t for a two-sided 95% interval, to 2%. */
  private static double student(int freedom) {
    double x = 1.0 / freedom;
    return 1.96 + x * (2.37 + x * (2.82 + x * (2.56 + x * 2.99)));
  }
}
