package ngqi.paper.internal.experiment;

import java.util.Arrays;
import ngqi.gas.State;
import ngqi.math.Vec3;
import ngqi.problem.Flow;
import ngqi.problem.Problems;

/**
 * The linear theory of ring-shaped disturbances of the paper's vortex. It shares nothing with the
 * solver but the exact flow.
 *
 * <p>With radial velocity a(r) exp(σt + iky), q = rρa, and Rayleigh's discriminant Φ = (r²Ω)²′/r³,
 * the linearized Euler equations become (D q′/(rρ))′ = (σ² + Φ) q/(rρ), where D = σ²c²/(σ² + c²k²).
 */
final class CentrifugalMode {
  private static final double GAMMA = 1.4;
  private static final double RADIUS = 8;
  private static final int POINTS = 4000;
  private static final double STEP = RADIUS / POINTS;

  private final double[] massWeight = new double[POINTS];
  private final double[] soundSquared = new double[POINTS];
  private final double[] discriminant = new double[POINTS];

  CentrifugalMode() {
    Flow flow = Problems.vortex().initial();
    for (int i = 0; i < POINTS; i++) {
      double r = (i + 0.5) * STEP;
      State state = flow.at(new Vec3(r, 0, 0), 0);
      massWeight[i] = r * state.density();
      soundSquared[i] = GAMMA * state.pressure() / state.density();
      double rise = momentumSquared(flow, r + STEP / 2) - momentumSquared(flow, r - STEP / 2);
      discriminant[i] = rise / (STEP * r * r * r);
    }
  }

  private static double momentumSquared(Flow flow, double r) {
    return Math.pow(r * flow.at(new Vec3(r, 0, 0), 0).w(), 2);
  }

  /** The growth rate of the shortest waves, √(−Φ) at its largest. No ring grows faster. */
  double limit() {
    return Math.sqrt(-Arrays.stream(discriminant).min().orElseThrow());
  }

  /** The growth rate of the fastest ring that is half a wave long between two slip walls. */
  double rate(double depth) {
    double low = 0;
    double high = limit();
    while (high - low > 1e-6) {
      double middle = (low + high) / 2;
      if (crossesZero(middle, Math.PI / depth)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** By Sturm's theorem, q comes back to zero only if the rate is below the largest eigenvalue. */
  private boolean crossesZero(double rate, double wavenumber) {
    double square = rate * rate;
    double q = 0;
    double flux = 1;
    for (int i = 0; i < POINTS && q >= 0; i++) {
      double inverseD = 1 / soundSquared[i] + wavenumber * wavenumber / square;
      q += STEP * massWeight[i] * inverseD * flux;
      flux += STEP * (square + discriminant[i]) * q / massWeight[i];
      // Only the sign matters, and short waves would overflow.
      double size = Math.abs(q) + Math.abs(flux);
      q /= size;
      flux /= size;
    }
    return q < 0;
  }
}
