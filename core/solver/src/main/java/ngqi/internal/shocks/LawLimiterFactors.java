package ngqi.internal.shocks;

import ngqi.internal.method.Workspace;

/** The limiter for any number of variables, with scales that the law measures. */
final class LawLimiterFactors extends LimiterFactors {
  private final VariableScales scales;

  LawLimiterFactors(
      Workspace work,
      LimiterState limiterState,
      NeighborBounds bounds,
      LimiterOptions options,
      VariableScales scales) {
    super(work, limiterState, bounds, options);
    this.scales = scales;
  }

  @Override
  boolean isPositive(int v) {
    return scales.isPositive(v);
  }

  @Override
  double floor(int cell, int v) {
    double scale = scales.of(v);
    return threshold * (isPositive(v) ? Math.min(scale, Math.abs(values[size * cell + v])) : scale);
  }
}
