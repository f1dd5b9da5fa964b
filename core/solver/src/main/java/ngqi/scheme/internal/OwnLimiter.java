package ngqi.scheme.internal;

import ngqi.internal.shocks.LimiterOptions;
import ngqi.scheme.LimiterRule;
import ngqi.scheme.Scheme;

/** A user's limiter function, which is refused as soon as it gives what no limiter can. */
final class OwnLimiter implements LimiterOptions.Function {
  private final Scheme scheme;
  private final LimiterRule rule;

  OwnLimiter(Scheme scheme) {
    this.scheme = scheme;
    rule = scheme.limiterRule();
    double tight = factor(0.01, 1, 0);
    double roomy = factor(100, 1, 0);
    if (Math.min(1, tight) > Math.min(1, roomy)) {
      throw refusal(
          "falls from %s to %s as the room grows. Its arguments are room, increment and smooth, in that order."
              .formatted(tight, roomy));
    }
  }

  @Override
  public double factor(double room, double increment, double smooth) {
    double factor = rule.factor(room, increment, smooth);
    // In a run that has diverged, an overflow is not the function's fault.
    if (!(factor >= 0) && room + increment + smooth < 1e30) {
      throw refusal(
          "gives %s for room %s, increment %s and smooth %s. It must give a factor of 0 or more."
              .formatted(factor, room, increment, smooth));
    }
    return factor;
  }

  private IllegalArgumentException refusal(String fault) {
    return new IllegalArgumentException(
        "withLimiter: the limiter of \"" + scheme.name() + "\" " + fault);
  }
}
