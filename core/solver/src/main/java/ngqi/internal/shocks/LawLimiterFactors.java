package ngqi.internal.shocks;

import ngqi.internal.method.Workspace;

/** The limiter for any number of variables, with scales that the law measures. */
final class LawLimiterFactors extends LimiterFactors {
  /** Jumps at the faces above this fraction of a variable's scale are kept whole. */
  private static final double ROUGH = 0.01;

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

  /**
   * A law's shock switch. It stops the shrinking of jumps at a discontinuity, where that would make
   * Burgers' shock overshoot by a tenth.
   */
  void findDiscontinuities(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double most = 0;
      for (int i = 4 * cell; i < 4 * cell + 4; i++) {
        int at = bounds.perNode * mesh.cellNodes[i] + bounds.jump;
        for (int v = 0; v < size; v++) {
          double squared = bounds.aroundNodes[at + v] / (ROUGH * ROUGH * scales.of(v) * scales.of(v));
          most = squared > most ? squared : most;
        }
      }
      limiterState.keepJumps(cell, Math.min(1, most));
    }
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
