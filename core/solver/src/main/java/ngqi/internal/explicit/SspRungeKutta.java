package ngqi.internal.explicit;

import java.util.function.DoubleSupplier;
import ngqi.internal.method.RungeKutta;
import ngqi.internal.method.Stages;
import ngqi.internal.method.TimeIntegrator;

/**
 * Ketcheson's third-order strong-stability-preserving methods of n² stages. Each stage is an Euler
 * step of Δt / (n² − n), so nine stages go six times as far as the paper's three, and four twice as
 * far. A step takes the fewest stages that keep its Euler steps within CFL 1.
 */
public final class SspRungeKutta implements TimeIntegrator {
  /** The SSP coefficient of nine stages: the Euler steps that fit in a whole step. */
  public static final int LONGEST = 6;

  private final DoubleSupplier stableStep;
  private final double[] kept;

  /** {@code stableStep} is the step at CFL 1, which is asked for after the step itself. */
  public SspRungeKutta(DoubleSupplier stableStep, int length) {
    this.stableStep = stableStep;
    kept = new double[length];
  }

  /** That of the method which a step of this CFL number takes. */
  public static int coefficient(double cfl) {
    // A step that ends the run may be a little longer than asked.
    return cfl <= 1.001 ? 1 : cfl <= 2.002 ? 2 : LONGEST;
  }

  @Override
  public double step(Stages stages, double t, DoubleSupplier timeStep) {
    stages.findRate(t);
    double dt = timeStep.getAsDouble();
    switch (coefficient(dt / stableStep.getAsDouble())) {
      case 1 -> RungeKutta.takeStages(stages, t, dt);
      case 2 -> fourStages(stages, t, dt);
      default -> nineStages(stages, t, dt);
    }
    return dt;
  }

  private static void fourStages(Stages stages, double t, double dt) {
    stages.first(dt / 2);
    stages.findRate(t + dt / 2);
    stages.next(1, dt / 2);
    stages.findRate(t + dt);
    stages.next(1.0 / 3, dt / 2);
    stages.findRate(t + dt / 2);
    stages.next(1, dt / 2);
    stages.accept();
  }

  private void nineStages(Stages stages, double t, double dt) {
    stages.first(dt / 6);
    stages.copyStage(kept);
    for (int sixths = 1; sixths <= 5; sixths++) {
      stages.findRate(t + dt * (sixths / 6.0));
      // The mean of the first stage and the sixth is at half the step.
      stages.next(kept, sixths < 5 ? 1 : 2.0 / 5, dt / 6);
    }
    for (int sixths = 3; sixths <= 5; sixths++) {
      stages.findRate(t + dt * (sixths / 6.0));
      stages.next(kept, 1, dt / 6);
    }
    stages.accept();
  }
}
