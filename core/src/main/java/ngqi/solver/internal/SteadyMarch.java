package ngqi.solver.internal;

import static ngqi.gas.internal.Euler.SIZE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import ngqi.math.internal.Workers;
import ngqi.scheme.internal.Kernels;
import ngqi.scheme.internal.Restraint;
import ngqi.solver.Residuals;
import ngqi.solver.internal.linear.BlockSystem;
import org.jspecify.annotations.Nullable;

/**
 * Implicit defect correction: each iteration solves the first-order linear system for the
 * high-order residual, and adds the change. Accelerated, {@link NewtonKrylov} finds the change.
 *
 * <p>The paper's solver takes every update as it comes. An accelerated run, or one with a
 * fall-back, is guarded: it cuts large changes, retreats from a bad update, and adapts its CFL
 * number.
 */
public final class SteadyMarch implements March {
  /** Rounding alone leaves a residual of a few tenths of this. */
  private static final double ROUND_OFF = 2e-15;

  private static final double BLOW_UP = 1e8;
  private static final int MOST_RETREATS = 10;
  private static final double MOST_CFL = 1e6;
  private static final int START_PASSES = 150;
  private static final double START_CFL = 100;

  private final Equations equations;
  private final Settings settings;
  private final Reporter reporter;
  private final SteadyResidual residual;
  private final BlockSystem system;
  private final SteadyUpdate update;
  private final @Nullable NewtonKrylov krylov;
  private final boolean guarded;
  private final List<Residuals> history;
  private final double earlierSeconds;
  private final Workers.Chunk setRightSide = this::setRightSide;
  private double[] state;
  private double[] trial;
  private double cflFactor;
  private int steps;
  private boolean done;
  private final double[] savedLimits;

  public SteadyMarch(Equations equations, Settings settings, Checkpoint start, Reporter reporter) {
    this.equations = equations;
    this.settings = settings;
    this.reporter = reporter;
    guarded = settings.accelerated || equations.scheme.fallBack();
    residual = new SteadyResidual(equations);
    system = BlockSystem.of(equations.faceData(), equations.workers, equations.kernels);
    update = new SteadyUpdate(equations, system, guarded);
    krylov = settings.accelerated ? new NewtonKrylov(equations, residual, system) : null;
    history = new ArrayList<>(start.history());
    earlierSeconds = history.isEmpty() ? 0 : last().seconds();
    state = start.conserved().clone();
    trial = new double[state.length];
    steps = start.steps();
    cflFactor = !guarded ? 1 : krylov == null ? Math.min(1, start.cflFactor()) : start.cflFactor();
    equations.resume(start);
    savedLimits = start.limits();
  }

  @Override
  public void begin() {
    Restraint restraint = equations.faceData().restraint;
    if (restraint != null && hasStalled()) {
      restraint.cap(savedLimits);
    }
    evaluate();
    // The last entry may be another scheme's residual at this state.
    if (!history.isEmpty()) {
      history.remove(history.size() - 1);
    }
    record();
  }

  @Override
  public void step(double pause) {
    capLimiterIfStalled();
    Restraint fallBack = equations.fallBack();
    if (fallBack != null && steps == 0 && !settings.startsExact) {
      startAtFirstOrder(fallBack);
    } else if (guarded) {
      guardedStep(krylov);
    } else {
      findChange(null);
      int failed = update.apply(state, 1, trial);
      if (failed >= 0) {
        throw Breakdown.unphysical(equations.primitive(), failed);
      }
      evaluate();
    }
    if (residual.total() > BLOW_UP * history.get(0).total() && residual.total() > 1e-3) {
      throw new Breakdown(
          "the residual grew by eight orders, and is largest", residual.worstCell());
    }
    double[] old = state;
    state = trial;
    trial = old;
    steps++;
    record();
  }

  /**
   * A limiter can switch to and fro for ever. After a stall it may tighten, but no longer loosen.
   */
  private void capLimiterIfStalled() {
    Restraint restraint = equations.faceData().restraint;
    if (restraint != null && hasStalled()) {
      restraint.cap(restraint.limits);
    }
  }

  /** The first iteration lets the violent start pass at first order, where it is safe and cheap. */
  private void startAtFirstOrder(Restraint fallBack) {
    fallBack.holdAtFirstOrder(true);
    evaluate();
    double goal = 0.01 * residual.total();
    for (int pass = 0; pass < START_PASSES && residual.total() > goal; pass++) {
      guardedStep(null);
      System.arraycopy(trial, 0, state, 0, state.length);
      reporter.running(this);
    }
    System.arraycopy(state, 0, trial, 0, state.length);
    fallBack.holdAtFirstOrder(false);
    evaluate();
  }

  /** Whether, at any time, a few iterations have failed to halve the best residual before them. */
  private boolean hasStalled() {
    int window = krylov == null ? 50 : 3;
    double best = Double.POSITIVE_INFINITY;
    for (int i = 1 + window; i < history.size(); i++) {
      best = Math.min(best, history.get(i - window).total());
      if (history.get(i).relative() < 0.01 && history.get(i).total() > 0.5 * best) {
        return true;
      }
    }
    return false;
  }

  /** Leaves the new state in the trial array. Without Krylov, the change is defect correction's. */
  private void guardedStep(@Nullable NewtonKrylov newton) {
    double before = residual.total();
    for (int retreats = 0; retreats < MOST_RETREATS; retreats++) {
      double unsolved = findChange(newton);
      double growth = tryChange(1) / before;
      double share = 1;
      // A limiter puts kinks in the residual, which a full Newton step can overshoot.
      while (newton != null && growth > 1.05 && share > 0.25) {
        share /= 2;
        growth = tryChange(share) / before;
      }
      if (growth < 3 && !Double.isNaN(unsolved)) {
        adaptCfl(unsolved, growth, share, newton != null ? MOST_CFL : steps == 0 ? START_CFL : 0);
        return;
      }
      cflFactor /= 5;
      equations.load(state);
      evaluate();
    }
    throw new Breakdown(
        "no update lowers the residual even at a tiny CFL number, and it is largest",
        residual.worstCell());
  }

  /**
   * Bolder after a clean step, warier after a hard one. Never above both the ceiling and the
   * user's.
   */
  private void adaptCfl(double unsolved, double growth, double share, double ceiling) {
    double gain = 3;
    if (unsolved > 0.5 || growth > 1.2 || update.cutShare() > 0.01) {
      gain = 0.5;
    } else if (share < 1) {
      gain = 0.7;
    } else if (growth > 1 || update.cutShare() > 0) {
      gain = 1.2;
    }
    double asked = settings.cfl(steps);
    double most = Math.max(ceiling, asked);
    cflFactor = Math.min(most, Math.max(Math.min(1, cfl()), gain * cfl())) / asked;
  }

  /** The residual after a share of the change; infinite if the state is then unphysical. */
  private double tryChange(double share) {
    if (update.apply(state, share, trial) >= 0) {
      return Double.POSITIVE_INFINITY;
    }
    Restraint fallBack = equations.fallBack();
    if (fallBack != null && update.cutShare() > 0) {
      update.rescueHoles(fallBack, residual);
    }
    return residual.evaluate() >= 0 ? Double.POSITIVE_INFINITY : residual.total();
  }

  /**
   * Leaves Δw in the block system, and returns the share of the linear residual known to be left.
   */
  private double findChange(@Nullable NewtonKrylov newton) {
    system.linearize(cfl());
    if (newton != null) {
      return newton.solve(cfl(), settings.sweeps);
    }
    equations.workers.run(equations.mesh.cellCount, Kernels.CELL_CHUNK, setRightSide);
    system.solve(settings.sweeps);
    return 0;
  }

  private double cfl() {
    return settings.cfl(steps) * cflFactor;
  }

  private void evaluate() {
    int failed = residual.evaluate();
    if (failed >= 0) {
      throw Breakdown.notFinite(failed);
    }
  }

  private void record() {
    double total = residual.total();
    double relative = history.isEmpty() ? 1 : total / Math.max(history.get(0).total(), ROUND_OFF);
    history.add(
        new Residuals(
            steps,
            earlierSeconds + reporter.seconds(),
            residual.norm(0),
            residual.norm(1),
            residual.norm(2),
            relative));
    done = relative <= Math.pow(10, -settings.orders) || total <= ROUND_OFF;
  }

  private void setRightSide(int worker, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      system.setRightSide(cell, residual.values, SIZE * cell, -1);
    }
  }

  private Residuals last() {
    return history.get(history.size() - 1);
  }

  @Override
  public boolean isDone() {
    return done;
  }

  @Override
  public int steps() {
    return steps;
  }

  @Override
  public double clock() {
    return steps;
  }

  @Override
  public double fraction() {
    return done ? 1 : Math.max(0, -Math.log10(last().relative()) / settings.orders);
  }

  @Override
  public String detail() {
    return String.format(
        Locale.ROOT, "iteration %d, relative residual %.1e", steps, last().relative());
  }

  @Override
  public Checkpoint checkpoint() {
    return new Checkpoint(
        state.clone(), 0, steps, List.copyOf(history), cflFactor, equations.limits());
  }
}
