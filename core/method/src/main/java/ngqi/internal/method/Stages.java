package ngqi.internal.method;

import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import ngqi.internal.parallel.ChunkResults;
import ngqi.internal.parallel.Loop;
import org.jspecify.annotations.Nullable;

/** The registers and the updates of an explicit time step, for dU/dt = S − M⁻¹ Res'. */
public final class Stages {
  /**
   * Hands a stage's values in some cells to the residual. The paper's is {@link Workspace#load}.
   */
  @FunctionalInterface
  public interface Loader {
    void load(double[] u, int from, int to);
  }

  private final Residual residual;
  private final Workspace work;
  private final MassMatrix mass;
  private final DoubleFunction<double @Nullable []> sourceAt;
  private final ChunkResults fastest;
  private final Loop findFastest;
  private final Loop update;

  // Uⁿ, and the current stage.
  private double[] start;
  private double[] stage;

  // What the current stage is made from.
  private double[] base;
  private double[] previous;
  private double weight;
  private double dt;
  private double[] outflow;
  private double @Nullable [] source;
  private Runnable check = () -> {};

  /** The residual must hold u already. {@code sourceAt} gives S at a time, or null for none. */
  public Stages(
      Residual residual,
      MassMatrix mass,
      DoubleFunction<double @Nullable []> sourceAt,
      Supplier<Loader> loaderOfThread,
      double[] u) {
    this.residual = residual;
    this.mass = mass;
    this.sourceAt = sourceAt;
    work = residual.work;
    start = u.clone();
    stage = u.clone();
    base = start;
    previous = start;
    outflow = work.outflow;
    fastest = new ChunkResults(work.mesh.cellCount);
    update = new Loop(work.workers, work.mesh.cellCount, () -> updating(loaderOfThread.get()));
    findFastest = new Loop(work.workers, work.mesh.cellCount, () -> this::findFastest);
  }

  /** It runs before each stage after the first, and may give up the step by throwing. */
  public void checkLaterStages(Runnable stageCheck) {
    check = stageCheck;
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

  /** Finds M⁻¹ Res' at the last stage, or before the first at Uⁿ. The update adds S. */
  public void findRate(double t) {
    residual.evaluate(t);
    outflow = mass.solve();
  }

  /** stage = Uⁿ + Δt dU/dt. */
  public void first(double timeStep) {
    advance(start, start, 1, timeStep);
  }

  /** stage = (1 − weight) Uⁿ + weight (stage + Δt dU/dt). */
  public void next(double stageWeight, double timeStep) {
    next(start, stageWeight, timeStep);
  }

  /** The same with an earlier stage in place of Uⁿ. */
  public void next(double[] earlier, double stageWeight, double timeStep) {
    check.run();
    advance(earlier, stage, stageWeight, timeStep);
  }

  public void copyStage(double[] copy) {
    System.arraycopy(stage, 0, copy, 0, stage.length);
  }

  /** Makes the last stage the new Uⁿ. */
  public void accept() {
    double[] old = start;
    start = stage;
    stage = old;
  }

  private void advance(double[] earlier, double[] from, double stageWeight, double timeStep) {
    base = earlier;
    previous = from;
    weight = stageWeight;
    dt = timeStep;
    source = sourceAt.apply(work.time());
    update.run();
    work.requirePhysical();
  }

  private Loop.Body updating(Loader loader) {
    return (from, to) -> {
      update(from, to);
      loader.load(stage, from, to);
    };
  }

  private void update(int from, int to) {
    int size = work.w.size;
    for (int i = size * from; i < size * to; i++) {
      stage[i] = base[i] + weight * (previous[i] - base[i] - dt * outflow[i]);
    }
    if (source != null) {
      for (int i = size * from; i < size * to; i++) {
        stage[i] += weight * dt * source[i];
      }
    }
  }

  private void findFastest(int from, int to) {
    double most = 0;
    for (int cell = from; cell < to; cell++) {
      most = Math.max(most, work.waveRate(cell) / work.volumes[cell]);
    }
    fastest.set(from, most);
  }
}
