package ngqi.internal.shocks;

/**
 * A scheme's settings for its limiter.
 *
 * @param threshold the fraction of a variable's scale, for a gas the local ρ, c or p, below which
 *     increments are left alone
 */
public record LimiterOptions(
    LimiterFunction function, double threshold, boolean guardsPositivity, boolean findsShocks) {}
