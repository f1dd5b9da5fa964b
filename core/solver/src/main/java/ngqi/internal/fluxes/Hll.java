package ngqi.internal.fluxes;

import ngqi.internal.euler.Euler;
import ngqi.internal.euler.RoeAverage;

/**
 * The HLL flux with Einfeldt's speeds. It damps shear as hard as sound, which keeps a strong shock
 * free of carbuncles. It smears contacts, so it is for use near shocks alone.
 */
public final class Hll extends TwoWaveFlux {
  private final RoeAverage mean;

  public Hll(Euler euler) {
    super(euler);
    mean = new RoeAverage(euler);
  }

  @Override
  void findWaves(double[] left, double[] right, double[] n) {
    mean.find(left, right, n);
    double slowLeft = Euler.normalVelocity(left, n) - euler.soundSpeed(left, 0);
    double fastRight = Euler.normalVelocity(right, n) + euler.soundSpeed(right, 0);
    double slowest = Math.min(0, Math.min(mean.q - mean.c, slowLeft));
    double fastest = Math.max(0, Math.max(mean.q + mean.c, fastRight));
    leftWeight = fastest / (fastest - slowest);
    damping = -slowest * leftWeight;
  }
}
