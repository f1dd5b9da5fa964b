package ngqi.internal.shocks;

import org.jspecify.annotations.Nullable;

/**
 * A scheme's settings for its limiter.
 *
 * @param own a user's function, in place of the other
 * @param threshold the fraction of a variable's scale, for a gas the local ρ, c or p, below which
 *     increments are left alone
 */
public record LimiterOptions(
    LimiterFunction function,
    @Nullable Function own,
    double threshold,
    boolean guardsPositivity,
    boolean findsShocks) {
  /** As {@link LimiterFunction#factor}, but nothing is known of its shape. */
  public interface Function {
    double factor(double room, double increment, double smooth);
  }
}
