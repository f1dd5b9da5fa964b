package ngqi.solver.internal.driver;

/**
 * How a steady iteration treats the limiter, which can switch to and fro for ever. It follows from
 * the history alone, so a restart has the same.
 */
enum LimiterCoupling {
  /** Held still within an iteration, and then moved half way to what the flow asks for. */
  LAGGED,
  /** Found anew in every residual, so that Newton's method differentiates it with all the rest. */
  IMPLICIT,
  /** Like {@link #LAGGED}, but it may only tighten. The answer then depends on the path. */
  FROZEN;

  /** Below this relative residual the shocks stand, and it is the lag that slows a run down. */
  private static final double SETTLED = 0.02;

  /** Below this one a stall is that of a few cells' switches, and a lag would not end it. */
  private static final double NEARLY_SOLVED = 1e-3;

  // A coupling has stalled if so many iterations do not halve the residual.
  private static final int STALL = 50;
  private static final int NEWTON_STALL = 3;

  /** The same far from the solution, where a shock moves by about a cell in an iteration. */
  private static final int EARLY_STALL = 20;

  /** Each gives way to the next when it stalls, and freezing is the last resort. */
  static LimiterCoupling after(History history, boolean newton) {
    int count = history.count();
    if (!newton) {
      return history.firstStall(1, STALL, 3 * STALL) < count ? FROZEN : LAGGED;
    }
    int implicit =
        Math.min(history.firstStall(1, NEWTON_STALL, EARLY_STALL), history.firstBelow(SETTLED));
    int laggedAgain = history.firstStall(implicit, NEWTON_STALL, EARLY_STALL);
    int frozen =
        history.firstBelow(NEARLY_SOLVED) <= laggedAgain
            ? laggedAgain
            : history.firstStall(laggedAgain, NEWTON_STALL, EARLY_STALL);
    if (frozen < count) {
      return FROZEN;
    }
    return implicit < count && laggedAgain == count ? IMPLICIT : LAGGED;
  }
}
