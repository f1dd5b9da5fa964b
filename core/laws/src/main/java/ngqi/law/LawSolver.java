package ngqi.law;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.checks.Require;
import ngqi.problem.internal.BoundaryMatch;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Schemes;
import ngqi.solver.Progress;
import ngqi.solver.internal.Diagnosis;
import ngqi.solver.internal.driver.Driver;
import ngqi.solver.internal.driver.Reporter;
import ngqi.solver.internal.driver.Result;
import ngqi.solver.internal.driver.Settings;

/**
 * Runs a problem of your own law, as {@link ngqi.solver.Solver} does one of the Euler equations. It
 * is immutable, so each setting returns a changed copy.
 *
 * <p>An unsteady problem takes CFL 0.95, or 5.7 with {@link Scheme#withStages nine stages}. A
 * steady one takes Newton-Krylov, from CFL 10, until the residual of each equation has fallen to
 * 1e-6 of its first.
 */
public final class LawSolver {
  /** A run broke down. The message gives the step, the place and what to try. */
  public static final class Diverged extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient LawSolution lastGood;

    private Diverged(String message, LawSolution lastGood) {
      super(message);
      this.lastGood = lastGood;
    }

    /** The state before the step that failed. */
    public LawSolution lastGood() {
      return lastGood;
    }
  }

  private final LawProblem problem;
  private final Grid grid;
  private final Scheme scheme;
  private final Settings<LawSolution> settings;

  private LawSolver(LawProblem problem, Grid grid, Scheme scheme, Settings<LawSolution> settings) {
    this.problem = problem;
    this.grid = grid;
    this.scheme = scheme;
    this.settings = settings;
  }

  /**
   * Checks at once that the problem and the grid name the same boundaries, and tries the law at the
   * initial state. The scheme may have no flux of its own.
   */
  public static LawSolver of(LawProblem problem, Grid grid, Scheme scheme) {
    Grid joined = BoundaryMatch.gridFor(grid, Require.given("problem", problem)::conditions);
    LawChecks.require(problem, joined, Require.given("scheme", scheme));
    // At first order diffusion is another equation, and an exact start has no transient.
    boolean firstOrderStart =
        !problem.law().tapes.hasDiffusion && !problem.initial.equals(problem.exact);
    Settings<LawSolution> usual = new Settings<>(problem.toString(), problem.endTime(), scheme);
    return new LawSolver(problem, joined, scheme, usual.withFirstOrderStart(firstOrderStart));
  }

  private LawSolver with(Settings<LawSolution> changed) {
    return new LawSolver(problem, grid, scheme, changed);
  }

  /** All cores by default. The result is the same, bit for bit, for any number. */
  public LawSolver threads(int threads) {
    return with(settings.withThreads(threads));
  }

  /** The CFL number of the time step, or the one from which a steady run starts. */
  public LawSolver cfl(double cfl) {
    return with(settings.withCfl(cfl));
  }

  /** A fixed time step in place of the CFL number. The last step is cut to the end time. */
  public LawSolver timeStep(double timeStep) {
    return with(settings.withTimeStep(timeStep));
  }

  /** The fraction of its first value to which the steady residual of each equation must fall. */
  public LawSolver tolerance(double fraction) {
    return with(settings.withTolerance(fraction));
  }

  /** Ends the run, not converged, at so many steps. A steady run has 300 by default. */
  public LawSolver maxSteps(int steps) {
    return with(settings.withMaxSteps(steps));
  }

  public LawSolver progress(Progress progress) {
    return with(settings.withProgress(progress));
  }

  /**
   * Hands over the solution at the start, at each multiple of the interval, and at the end. The
   * interval is a time, or for a steady problem a number of iterations.
   */
  public LawSolver snapshots(double interval, Consumer<LawSolution> receiver) {
    return with(settings.withSnapshots(interval, receiver));
  }

  /**
   * Goes on from an earlier solution with the same variables: from its state, its time and its step
   * count. With the same settings, the result is that of a run that never paused. A steady run with
   * another problem or scheme takes only the state, and counts from iteration 0. So does one whose
   * {@link #maxSteps} the earlier run has reached. A solution on another grid of the same domain is
   * interpolated.
   */
  public LawSolver startFrom(LawSolution earlier) {
    List<String> variables = Require.given("earlier", earlier).problem().law().variables();
    if (!variables.equals(problem.law().variables())) {
      throw new IllegalArgumentException(
          "startFrom needs a solution of %s, but got one of %s"
              .formatted(problem.law().variables(), variables));
    }
    if (!GridView.meshOf(earlier.grid()).isSameAs(GridView.meshOf(grid))) {
      return with(
          settings.withInterpolatedStart(earlier.state, earlier.reconstruction().onto(grid)));
    }
    boolean goesOn =
        problem.isSteady()
            ? earlier.problem().isSteady() && earlier.state.mayBeOf(scheme)
            : !earlier.problem().isSteady();
    return with(settings.withStart(earlier.state, goesOn));
  }

  /**
   * Runs to the end. Interrupting the thread, as Stop does, ends it with a {@link
   * CancellationException}.
   *
   * @throws Diverged if the run breaks down
   */
  public LawSolution solve() {
    int size = problem.law().variables().size();
    return new Driver<>(
            problem.name(), grid, scheme, size, settings.withStepsLeft(), this::solution)
        .run(
            workers -> LawEquations.of(problem, grid, scheme, problem.initialState(grid)),
            this::diverged);
  }

  private LawSolution solution(Result result) {
    return new LawSolution(problem, grid, scheme, result);
  }

  private Diverged diverged(Driver.Divergence divergence) {
    LawSolution lastGood = solution(divergence.lastGood());
    String advice =
        problem.isSteady()
            ? "The problem may have no steady state: check what its boundaries let in and out, or"
                + " start nearer to the solution."
            : settings.timeStep() > 0 || settings.cfl(0) > Diagnosis.doubtfulCfl(scheme)
                ? "The time step may be too long: use cfl(" + Schemes.usualCfl(scheme) + ")."
                : "A variable may have left the range in which the formulas hold, or grown without"
                    + " bound.";
    String warnings =
        lastGood.warnings().stream().map(text -> " " + text).collect(Collectors.joining());
    return new Diverged(
        divergence.message(advice + Diagnosis.ownParts(scheme) + warnings), lastGood);
  }

  @Override
  public String toString() {
    return "Solver for "
        + Reporter.title(problem.toString(), scheme, grid)
        + ". Call solve() to run it.";
  }
}
