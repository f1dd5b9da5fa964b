package ngqi.solver.internal.driver;

/**
 * What a run has chosen for itself.
 *
 * @param cflFactor the steady solver's own scaling of the CFL number
 * @param limiterFrozen whether a steady run has stalled, so that its limiter may only tighten
 * @param shortStep the time step that a run of long steps takes where its data change quickly, or 0
 */
public record StepControl(double cflFactor, boolean limiterFrozen, double shortStep) {
  static final StepControl AT_START = new StepControl(1, false, 0);
}
