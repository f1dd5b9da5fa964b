package ngqi.internal.method;

import java.util.function.DoubleSupplier;

/** A recipe for one time step, made of explicit stages. */
@FunctionalInterface
public interface TimeIntegrator {
  /** Takes U from time t to t + Δt, and returns Δt. That is asked for once the speeds are known. */
  double step(Stages stages, double t, DoubleSupplier timeStep);
}
