package ngqi.solver.internal.driver;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import ngqi.internal.implicit.LineSearch;
import ngqi.internal.implicit.NewtonKrylov;
import ngqi.internal.implicit.ResidualNorm;
import ngqi.internal.method.Breakdown;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.UnphysicalCell;
import ngqi.internal.shocks.LimiterPass;
import ngqi.internal.shocks.LimiterState;
import ngqi.solver.internal.driver.Checkpoint.Extra;
import org.jspecify.annotations.Nullable;

/**
 * A steady run: it picks the kind of iteration, and keeps the history. The paper's iteration has a
 * line search if the run is by Newton-Krylov, or has a fall-back.
 */
final class SteadyMarch extends March {
  private static final int START_PASSES = 1500;

  // The first-order start's ceiling with sweeps alone, and with multigrid.
  private static final double START_CFL = 100;
  private static final double MULTIGRID_START_CFL = 1000;

  /** The first-order start lowers its ceiling if so many passes do not halve the residual. */
  private static final int START_STALL = 25;

  /** Newton's steps can pile gas up at a strong shock. After such a rise, the start is repeated. */
  private static final double RELAPSE = 5;

  /** Newton's method has stalled if so many iterations do not halve the residual. */
  private static final int NEWTON_STALL = 15;

  /** A run is early until its residual has fallen to this fraction. */
  private static final double EARLY = 0.1;

  private final Reporter reporter;
  private final DefectCorrection method;
  private final ResidualNorm norm;
  private final @Nullable LineSearch lineSearch;
  private final @Nullable NewtonKrylov newton;

  private final Invariants invariants;
  private final @Nullable ClosedDomain closed;

  private History history;
  private double[] state;
  private double[] trial;
  private boolean done;

  SteadyMarch(Model model, Settings<?> settings, Reporter reporter) {
    super(model, settings);
    this.reporter = reporter;
    double[] initial = model.equations.initialState();
    Checkpoint start = start(() -> initial);
    model.resume(start);
    method = model.newDefectCorrection(settings.sweeps(), settings.newtonKrylov);
    Equations.Safeguards safeguards = model.equations.safeguards(method, initial);
    norm = new ResidualNorm(method, safeguards.scaling(), model::explain);
    newton = settings.newtonKrylov ? new NewtonKrylov(method, norm) : null;
    LimiterState fallBack = model.fallBack();
    lineSearch =
        newton == null && fallBack == null
            ? null
            : new LineSearch(method, norm, safeguards.bounds(), fallBack);
    if (lineSearch != null) {
      lineSearch.setAfterRejection(this::holdAfterRejection);
    }
    invariants = new Invariants(model, method, norm.scaling, initial);
    closed =
        invariants.weights.isEmpty() ? null : new ClosedDomain(model, invariants.weights, initial);
    work.load(start.conserved());
    history = new History(start.history(), norm);
    state = start.conserved().clone();
    trial = new double[state.length];
    resumeLineSearch(start);
  }

  private void resumeLineSearch(Checkpoint saved) {
    if (lineSearch != null) {
      double factor = saved.control().cflFactor();
      lineSearch.resume(newton == null ? Math.min(1, factor) : factor, saved.extra(Extra.CELL_CFL));
    }
  }

  /**
   * Problems hold lambdas and cannot be compared, and a file does not hold its problem. But only
   * the same equations give the same residual at the same state. With others, a new run begins.
   */
  @Override
  public void begin() {
    model.residual.evaluate(0);
    if (!norm.measure() || !history.mayGoOnWith(norm.total()) || !hasRightTotals(1e-9)) {
      history = new History(List.of(), norm);
      steps = 0;
      if (model.limiterState != null) {
        model.limiterState.reset();
      }
      model.resume(Checkpoint.atStart(state));
      resumeLineSearch(Checkpoint.atStart(state));
      evaluate();
      restoreTotals(state);
    }
    if (model.limiterState != null && !model.limiterState.isHeld()) {
      // A restart has it held, and must find the same residual to the last bit.
      holdLimiter();
      evaluate();
    }
    record();
  }

  @Override
  public void step(double pause) {
    LimiterPass limiter = model.limiter;
    if (limiter != null) {
      coupleLimiter(limiter.state);
    }
    iterate();
    if (limiter != null && limiter.state.isHeld()) {
      limiter.update();
      evaluate();
    }
    restoreTotals(trial);
    if (history.isBlowUp(norm.total())) {
      throw new Breakdown("the residual grew by eight orders, and is largest", norm.worstCell());
    }
    double[] old = state;
    state = trial;
    trial = old;
    steps++;
    record();
  }

  /** Leaves the next state in the trial array, and its residual measured. */
  private void iterate() {
    double cfl = settings.cfl(steps);
    LimiterState fallBack = model.fallBack();
    if (lineSearch != null) {
      boolean early = history.last().relative() > EARLY;
      lineSearch.setEarly(early);
      lineSearch.setStalled(!early && history.hasStalled(NEWTON_STALL));
    }
    if (lineSearch == null) {
      try {
        method.iterate(state, cfl, trial);
      } catch (UnphysicalCell failure) {
        throw model.explain(failure.cell);
      }
      norm.measure();
      norm.requireFinite();
    } else if (fallBack != null && needsFirstOrder()) {
      startAtFirstOrder(lineSearch, fallBack, cfl);
    } else if (newton != null) {
      lineSearch.solveNewton(newton, state, cfl, trial);
    } else {
      lineSearch.correctDefect(state, cfl, cfl, trial);
    }
  }

  private boolean needsFirstOrder() {
    return settings.firstOrderStart
        && (steps == 0 || (newton != null && history.hasJustRisen(RELAPSE)));
  }

  /**
   * The first iteration lets the strongest transients pass at first order, where it is safe and
   * cheap.
   */
  private void startAtFirstOrder(LineSearch step, LimiterState fallBack, double cfl) {
    fallBack.reset();
    fallBack.holdAtFirstOrder(true);
    evaluate();
    double goal = 0.01 * norm.total();
    step.setMostResidual(3 * norm.total());
    double ceiling = newton == null ? START_CFL : MULTIGRID_START_CFL;
    double earlier = norm.total();
    for (int pass = 1; pass <= START_PASSES && norm.total() > goal; pass++) {
      step.correctDefect(state, cfl, ceiling, trial);
      if (pass % START_STALL == 0) {
        ceiling = norm.total() > earlier / 2 ? Math.max(START_CFL, ceiling / 3) : ceiling;
        earlier = norm.total();
      }
      System.arraycopy(trial, 0, state, 0, state.length);
      reporter.running(this::detail, fraction());
    }
    System.arraycopy(state, 0, trial, 0, state.length);
    step.setMostResidual(Double.POSITIVE_INFINITY);
    fallBack.holdAtFirstOrder(false);
    // Most cells fell back in transients that have now passed. The others will do so again.
    fallBack.release();
    holdLimiter();
    evaluate();
  }

  private void coupleLimiter(LimiterState limiter) {
    LimiterCoupling coupling =
        limiter.isFrozen()
            ? LimiterCoupling.FROZEN
            : LimiterCoupling.after(history, newton != null);
    if (coupling == LimiterCoupling.FROZEN) {
      limiter.freeze();
    }
    if (newton != null) {
      newton.setSmooth(coupling != LimiterCoupling.IMPLICIT);
    }
    if (limiter.isHeld() && coupling == LimiterCoupling.IMPLICIT) {
      limiter.stopHolding();
      evaluate();
    } else if (!limiter.isHeld() && coupling != LimiterCoupling.IMPLICIT) {
      holdLimiter();
      evaluate();
    }
  }

  /** The limiter's derivatives can make Newton's system all but singular, and its update wild. */
  private void holdAfterRejection() {
    if (model.limiterState != null && !model.limiterState.isAllFirstOrder()) {
      holdLimiter();
    }
  }

  /** Whether the start is as near to a solution as its history says. */
  boolean confirmsHistory() {
    model.residual.evaluate(0);
    // Another first guess scales the same residual a little differently.
    return norm.measure()
        && norm.total() <= 10 * (history.lastTotal() + norm.scaling.roundOff())
        && hasRightTotals(1e-3);
  }

  private boolean hasRightTotals(double tolerance) {
    return closed == null || closed.holds(state, tolerance);
  }

  private void restoreTotals(double[] conserved) {
    if (closed != null) {
      closed.restore(conserved, this::evaluate);
    }
  }

  private void record() {
    history.record(steps, reporter.seconds());
    done = history.hasFallen(settings.orders);
  }

  private void holdLimiter() {
    if (model.limiterState != null) {
      model.limiterState.hold(model.limiterState.limits, model.limiterState.shocks);
    }
  }

  /** A held limiter may let a face lose positivity, and its cells then fall back. */
  private void evaluate() {
    do {
      model.residual.evaluate(0);
    } while (!norm.measure() && lineSearch != null && lineSearch.fallBackWhereNotFinite());
    norm.requireFinite();
  }

  @Override
  boolean isDone() {
    return done;
  }

  @Override
  String advice() {
    if (done || steps == 0) {
      return "";
    }
    double goal = Math.pow(10, -settings.orders) * history.lastTotal() / history.last().relative();
    if (invariants.leastResidual() > Math.max(goal, norm.scaling.roundOff())) {
      return ". It cannot converge, because the domain is closed and its sources and given fluxes"
          + " do not add up to zero on this grid";
    }
    return newton != null ? "" : ". accelerated(true) often converges in far fewer iterations";
  }

  @Override
  double clock() {
    return steps;
  }

  @Override
  double fraction() {
    return done ? 1 : Math.max(0, -Math.log10(history.last().relative()) / settings.orders);
  }

  @Override
  String detail() {
    return String.format(
        Locale.ROOT, "iteration %d, relative residual %.1e", steps, history.last().relative());
  }

  @Override
  Checkpoint checkpoint() {
    Map<Extra, double[]> extras = model.limiterArrays();
    if (lineSearch != null) {
      extras.put(Extra.CELL_CFL, lineSearch.cellCfl());
    }
    double cflFactor = lineSearch == null ? 1 : lineSearch.cflFactor();
    return new Checkpoint(
        Checkpoint.mark(model.scheme),
        state.clone(),
        0,
        steps,
        history.entries(),
        new StepControl(cflFactor, model.limiterState != null && model.limiterState.isFrozen(), 0),
        extras);
  }
}
