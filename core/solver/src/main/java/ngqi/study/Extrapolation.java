package ngqi.study;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ngqi.study.internal.PowerLaw;

/**
 * Richardson extrapolation of a number to zero spacing, by a least-squares fit of value + C hᵖ. If
 * the data fix no order, nothing is extrapolated, and {@link #warnings} says why.
 */
public final class Extrapolation {
  private final PowerLaw.Estimate estimate;
  private final List<String> warnings;

  Extrapolation(PowerLaw.Estimate estimate, List<String> warnings) {
    this.estimate = estimate;
    this.warnings = warnings;
  }

  /** The same with more warnings, such as those of the runs that gave its numbers. */
  public Extrapolation withWarnings(List<String> more) {
    return new Extrapolation(estimate, Stream.concat(warnings.stream(), more.stream()).toList());
  }

  /** At zero spacing. With no order, it is the mean on the finest grids. */
  public double value() {
    return estimate.value();
  }

  /**
   * The true value is likely within this distance of {@link #value}. It holds the scatter of the
   * data, and a safety factor on the step beyond the finest grid.
   */
  public double uncertainty() {
    return estimate.uncertainty();
  }

  public boolean hasOrder() {
    return !Double.isNaN(order());
  }

  /** The observed order p, or NaN if the data fix none. */
  public double order() {
    return estimate.order();
  }

  /** The fitted curve at a spacing. With no order, it is {@link #value} everywhere. */
  public double at(double spacing) {
    return estimate.at(spacing);
  }

  /** Why there is no order or it is doubtful, and the warnings of a study's runs. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    String range =
        estimate.leastOrder() < estimate.mostOrder()
            ? String.format(
                Locale.ROOT, " (%.2f to %.2f)", estimate.leastOrder(), estimate.mostOrder())
            : "";
    return String.format(Locale.ROOT, "%.6g ± %.2g, ", value(), uncertainty())
        + (hasOrder() ? String.format(Locale.ROOT, "order %.2f", order()) + range : "no order")
        + warnings.stream().map(text -> "\nWarning: " + text).collect(Collectors.joining());
  }
}
