package ngqi.internal.euler;

/**
 * Harten's entropy fix: below δ, a wave speed |λ| is replaced by (λ² + δ²) / 2δ. Without it Roe's
 * flux has no dissipation at a sonic point, and lets an expansion shock stand.
 */
final class HartenFix {
  private HartenFix() {}

  /** With δ = 0 this is |λ|. */
  static double speed(double lambda, double delta) {
    return Math.abs(lambda) >= delta
        ? Math.abs(lambda)
        : (lambda * lambda + delta * delta) / (2 * delta);
  }

  static double byLambda(double lambda, double delta) {
    return Math.abs(lambda) >= delta ? Math.signum(lambda) : lambda / delta;
  }

  static double byDelta(double lambda, double delta) {
    return Math.abs(lambda) >= delta ? 0 : 0.5 * (1 - lambda * lambda / (delta * delta));
  }
}
