package ngqi.solver.internal.driver;

import java.util.function.Consumer;
import ngqi.internal.checks.Options;
import ngqi.internal.checks.Require;
import ngqi.internal.multigrid.Multigrid;
import ngqi.internal.parallel.Workers;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Schemes;
import ngqi.solver.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A solver's options, checked as they are set. Each {@code with} method returns a changed copy. The
 * defaults suit equations of which nothing is known.
 *
 * @param <S> the kind of solution that the snapshots are
 */
public final class Settings<S> extends Options<Settings<S>> {
  private final String problem;
  private final double endTime;

  int threads = Workers.allCores();
  double firstCfl;
  double lastCfl;
  int rampIterations = 200;
  double orders = 6;
  private int usualSweeps = 20;

  /** Zero: the default. */
  private int sweeps;

  boolean newtonKrylov = true;
  boolean firstOrderStart = true;

  /** Zero: from the CFL number. */
  double timeStep;

  /** Negative: the default. */
  int maxSteps = -1;

  /** Zero: no snapshots. */
  double snapshotInterval;

  Consumer<S> snapshots = solution -> {};
  @Nullable Progress progress;
  @Nullable Checkpoint start;

  /** {@code problem} names it in messages. A steady one has an end time of 0. */
  public Settings(String problem, double endTime, Scheme scheme) {
    this.problem = problem;
    this.endTime = endTime;
    firstCfl = isSteady() ? 10 : Schemes.usualCfl(scheme);
    lastCfl = firstCfl;
  }

  private Settings<S> onlyIf(boolean steady, String setting) {
    if (isSteady() != steady) {
      throw new IllegalArgumentException(
          "%s is for %s problems, not for %s"
              .formatted(setting, steady ? "steady" : "unsteady", problem));
    }
    return this;
  }

  public Settings<S> withThreads(int count) {
    return changed(s -> s.threads = Require.between("threads", count, 1, 1024));
  }

  public Settings<S> withCfl(double cfl) {
    return changed(
        s -> {
          s.firstCfl = Require.positive("cfl", cfl);
          s.lastCfl = cfl;
          s.timeStep = 0;
        });
  }

  public Settings<S> withCflRamp(double first, double last, int iterations) {
    return onlyIf(true, "cflRamp")
        .changed(
            s -> {
              s.firstCfl = Require.positive("first", first);
              s.lastCfl = Require.positive("last", last);
              s.rampIterations = Require.atLeast("iterations", iterations, 1);
            });
  }

  public Settings<S> withTolerance(double fraction) {
    return onlyIf(true, "tolerance").withOrders(-Math.log10(Require.tolerance(fraction)));
  }

  public Settings<S> withOrders(double count) {
    return onlyIf(true, "orders").changed(s -> s.orders = Require.positive("orders", count));
  }

  public Settings<S> withSweeps(int count) {
    return onlyIf(true, "sweeps").changed(s -> s.sweeps = Require.atLeast("sweeps", count, 1));
  }

  /** The default of the paper's iteration. Multigrid has its own. */
  public Settings<S> withUsualSweeps(int count) {
    return changed(s -> s.usualSweeps = count);
  }

  public Settings<S> withNewtonKrylov(boolean on) {
    return onlyIf(true, "accelerated").changed(s -> s.newtonKrylov = on);
  }

  /** It applies only to a steady run whose scheme has the fall-back. */
  public Settings<S> withFirstOrderStart(boolean on) {
    return changed(s -> s.firstOrderStart = on);
  }

  public Settings<S> withTimeStep(double step) {
    return onlyIf(false, "timeStep").changed(s -> s.timeStep = Require.positive("timeStep", step));
  }

  public Settings<S> withMaxSteps(int steps) {
    return changed(s -> s.maxSteps = Require.atLeast("maxSteps", steps, 0));
  }

  public Settings<S> withProgress(Progress listener) {
    return changed(s -> s.progress = Require.given("progress", listener));
  }

  public Settings<S> withSnapshots(double interval, Consumer<S> receiver) {
    return changed(
        s -> {
          s.snapshotInterval = Require.positive("interval", interval);
          s.snapshots = Require.given("receiver", receiver);
        });
  }

  /** Unless the run {@code goesOn} from the saved one, it takes only its state. */
  public Settings<S> withStart(Checkpoint saved, boolean goesOn) {
    if (!isSteady() && saved.time() > endTime) {
      throw new IllegalArgumentException(
          "startFrom got a solution at t = " + saved.time() + ", past the end of " + problem);
    }
    return changed(s -> s.start = goesOn ? saved : Checkpoint.atStart(saved.conserved()));
  }

  /** From a run on another grid, whose transients have passed. Only time steps go on counting. */
  public Settings<S> withInterpolatedStart(Checkpoint saved, double[] conserved) {
    return withStart(saved.withState(conserved), !isSteady() && saved.time() > 0)
        .withFirstOrderStart(false);
  }

  /** A steady start that has used up the steps gives only its state, and the count begins anew. */
  public Settings<S> withStepsLeft() {
    return isSteady() && start != null && maxSteps >= 0 && maxSteps <= start.steps()
        ? withStart(start, false)
        : this;
  }

  boolean isSteady() {
    return endTime == 0;
  }

  int sweeps() {
    return sweeps > 0 ? sweeps : newtonKrylov ? Multigrid.USUAL_SWEEPS : usualSweeps;
  }

  public boolean isNewtonKrylov() {
    return newtonKrylov;
  }

  /** The fixed time step, or 0 if the CFL number sets it. */
  public double timeStep() {
    return timeStep;
  }

  public double cfl(int iteration) {
    return firstCfl + (lastCfl - firstCfl) * Math.min(1.0, (double) iteration / rampIterations);
  }
}
