package ngqi.internal.method;

import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import ngqi.math.internal.ChunkResults;
import ngqi.math.internal.Loop;
import org.jspecify.annotations.Nullable;

/** The three-stage strong-stability-preserving Runge-Kutta scheme, for dU/dt = S − M⁻¹ Res'. */
public final class RungeKutta {
  /** Hands a stage's values in some cells to the residual. The paper's is {@link Residual#load}. */
  @FunctionalInterface
  public interface Loader {
    void load(double[] u, int from, int to);
  }

  private final Residual residual;
  private final MassMatrix mass;
  private final DoubleFunction<double @Nullable []> sourceAt;
  private final ChunkResults fastest;
  private final Loop findFastest;
  private final Loop update;
  private double dt;
  // Uⁿ, and the stage in hand.
  private double[] start;
  private double[] stage;
  // What the stage in hand is made from.
  private double[] previous;
  private double share;
  private double[] outflow;
  private double @Nullable [] source;

  /** The residual must hold u already. {@code sourceAt} gives S at a time, or null for none. */
  public RungeKutta(
      Residual residual,
      MassMatrix mass,
      DoubleFunction<double @Nullable []> sourceAt,
      Supplier<Loader> loaderOfThread,
      double[] u) {
    this.residual = residual;
    this.mass = mass;
    this.sourceAt = sourceAt;
    start = u.clone();
    stage = u.clone();
    previous = start;
    outflow = residual.outflow;
    fastest = new ChunkResults(residual.mesh.cellCount);
    update =
        new Loop(residual.workers, residual.mesh.cellCount, () -> updating(loaderOfThread.get()));
    findFastest = new Loop(residual.workers, residual.mesh.cellCount, () -> this::findFastest);
  }

  /** Takes U from time t to t + Δt, and returns Δt. That is asked for once the speeds are known. */
  public double step(double t, DoubleSupplier timeStep) {
    findRate(t);
    dt = timeStep.getAsDouble();
    advance(start, 1); // Eq. (79)
    findRate(t + dt);
    advance(stage, 1.0 / 4); // Eq. (80)
    findRate(t + dt / 2);
    advance(stage, 2.0 / 3); // Eq. (81)
    double[] old = start;
    start = stage;
    stage = old;
    return dt;
  }

  /** U after the last whole step. */
  public double[] state() {
    return start;
  }

  /** The step at CFL 1: the least V_j / Σ_T (speed |n_T| / 2). */
  public double stableTimeStep() {
    findFastest.run();
    return 1 / fastest.max();
  }

  private void findRate(double t) {
    residual.evaluate(t);
    outflow = mass.solve();
    source = sourceAt.apply(t);
  }

  /** stage = (1 − share) Uⁿ + share (from − Δt {M⁻¹ Res' − S}). */
  private void advance(double[] from, double newShare) {
    previous = from;
    share = newShare;
    update.run();
    residual.requirePhysical();
  }

  private Loop.Body updating(Loader loader) {
    return (from, to) -> {
      update(from, to);
      loader.load(stage, from, to);
    };
  }

  private void update(int from, int to) {
    int size = residual.w.size;
    for (int i = size * from; i < size * to; i++) {
      stage[i] = start[i] + share * (previous[i] - start[i] - dt * outflow[i]);
    }
    if (source != null) {
      for (int i = size * from; i < size * to; i++) {
        stage[i] += share * dt * source[i];
      }
    }
  }

  private void findFastest(int from, int to) {
    double most = 0;
    for (int cell = from; cell < to; cell++) {
      most = Math.max(most, residual.waveRate(cell) / residual.mesh.volumes[cell]);
    }
    fastest.set(from, most);
  }
}
