package ngqi.internal.shocks;

import ngqi.internal.method.Workspace;

/** The limiter for any number of variables, with scales that the law measures. */
final class LawLimiterFactors extends LimiterFactors {
  /** Jumps at the faces above this fraction of a variable's scale are kept whole. */
  private static final double ROUGH = 0.01;

  /** The ratios of a positive variable around a cell at which φ begins to fall, and is zero. */
  private static final double STEEP = 4;

  private static final double NEAR_VACUUM = 8;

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
          double squared =
              bounds.aroundNodes[at + v] / (ROUGH * ROUGH * scales.of(v) * scales.of(v));
          most = squared > most ? squared : most;
        }
      }
      limiterState.keepJumps(cell, Math.min(1, most));
    }
  }

  /**
   * Bounds on a depth and a discharge put none on their ratio, the velocity. So a cell beside a
   * much emptier one is first order, or a thin film would shoot ahead of the front.
   */
  @Override
  double ceiling(int cell) {
    double most = super.ceiling(cell);
    for (int v = 0; v < size; v++) {
      for (int i = 4 * cell; i < 4 * cell + 4 && isPositive(v); i++) {
        int at = bounds.perNode * mesh.cellNodes[i] + v;
        double ratio = bounds.aroundNodes[at + bounds.greatest] / bounds.aroundNodes[at];
        if (ratio > STEEP) {
          most = Math.min(most, Math.max(0, (NEAR_VACUUM - ratio) / (NEAR_VACUUM - STEEP)));
        }
      }
    }
    return most;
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
