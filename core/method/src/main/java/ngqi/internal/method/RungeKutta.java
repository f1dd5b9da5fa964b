package ngqi.internal.method;

import java.util.function.DoubleSupplier;

/** The three-stage strong-stability-preserving Runge-Kutta scheme. */
public final class RungeKutta implements TimeIntegrator {
  @Override
  public double step(Stages stages, double t, DoubleSupplier timeStep) {
    stages.findRate(t);
    double dt = timeStep.getAsDouble();
    takeStages(stages, t, dt);
    return dt;
  }

  /** Once the rate at Uⁿ is known. */
  public static void takeStages(Stages stages, double t, double dt) {
    stages.first(dt); // Eq. (79)
    stages.findRate(t + dt);
    stages.next(1.0 / 4, dt); // Eq. (80)
    stages.findRate(t + dt / 2);
    stages.next(2.0 / 3, dt); // Eq. (81)
    stages.accept();
  }
}
