package ngqi.study.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import ngqi.gas.Gas;
import ngqi.gas.Variable;
import ngqi.solver.Solution;
import ngqi.study.Orders;

/** One quantity's errors on the grids of a study, and the orders that they support. */
public final class ErrorSeries {
  /** Of a quantity's size: what a few hundred roundings leave. */
  public static final double ROUND_OFF = 1e-13;

  private final double[] spacings;
  private final double[] errors;
  private final double[] sizes;

  /** {@code sizes} are those of the numbers that each error is a difference of. */
  public ErrorSeries(double[] spacings, double[] errors, double[] sizes) {
    this.spacings = spacings;
    this.errors = errors;
    this.sizes = sizes;
  }

  /** The L1 errors of some runs. */
  public static ErrorSeries of(double[] spacings, List<Solution> runs, Variable variable) {
    return new ErrorSeries(
        spacings,
        runs.stream().mapToDouble(run -> run.error(variable).l1()).toArray(),
        runs.stream().mapToDouble(run -> size(run, variable)).toArray());
  }

  /** A velocity is rounded as the pressure that drives it, and so relative to the sound speed. */
  private static double size(Solution run, Variable variable) {
    Gas gas = run.problem().gas();
    return IntStream.range(0, run.grid().cellCount())
        .mapToObj(run::state)
        .mapToDouble(
            state ->
                switch (variable) {
                  case DENSITY, PRESSURE -> gas.value(variable, state);
                  case U, V, W -> state.velocity().length() + gas.soundSpeed(state);
                  case MACH, ENTROPY -> 1 + Math.abs(gas.value(variable, state));
                })
        .average()
        .orElseThrow();
  }

  public double error(int grid) {
    return errors[grid];
  }

  public boolean isRoundOff(int grid) {
    return errors[grid] <= ROUND_OFF * sizes[grid];
  }

  /** The order over all grids, or NaN if there is none. */
  public double fitted() {
    return order(IntStream.range(0, errors.length).toArray());
  }

  /**
   * For each grid but the first, its order against the seeds of the size before, or NaN where there
   * is none.
   */
  public double[] observed() {
    double[] orders = new double[errors.length];
    Arrays.fill(orders, Double.NaN);
    List<int[]> seeds = Seeds.bySize(spacings);
    for (int size = 1; size < seeds.size(); size++) {
      for (int grid : seeds.get(size)) {
        orders[grid] =
            Arrays.stream(seeds.get(size - 1))
                .mapToDouble(coarser -> order(coarser, grid))
                .average()
                .orElseThrow();
      }
    }
    return Arrays.copyOfRange(orders, 1, orders.length);
  }

  private double order(int... grids) {
    double[] h = Arrays.stream(grids).mapToDouble(i -> spacings[i]).toArray();
    boolean measurable =
        Arrays.stream(grids).allMatch(i -> !isRoundOff(i) && Double.isFinite(errors[i]))
            && Arrays.stream(h).anyMatch(spacing -> Math.abs(spacing / h[0] - 1) > 1e-6);
    return measurable
        ? Orders.fitted(h, Arrays.stream(grids).mapToDouble(i -> errors[i]).toArray())
        : Double.NaN;
  }

  /** The fitted order in words, or why there is none. */
  public String describeOrder() {
    if (IntStream.range(0, errors.length).anyMatch(this::isRoundOff)) {
      return "round-off, so no order";
    }
    return Double.isNaN(fitted()) ? "no order" : String.format(Locale.ROOT, "order %.2f", fitted());
  }
}
