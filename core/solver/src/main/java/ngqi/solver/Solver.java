package ngqi.solver;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.checks.Require;
import ngqi.internal.euler.Euler;
import ngqi.problem.Problem;
import ngqi.scheme.Scheme;
import ngqi.solver.internal.Diagnosis;
import ngqi.solver.internal.EulerEquations;
import ngqi.solver.internal.FlowResult;
import ngqi.solver.internal.InputChecks;
import ngqi.solver.internal.driver.Checkpoint;
import ngqi.solver.internal.driver.Driver;
import ngqi.solver.internal.driver.Result;
import ngqi.solver.internal.driver.Settings;

/**
 * Runs a problem: a steady one by implicit defect correction, an unsteady one by SSP Runge-Kutta. A
 * solver is immutable, so each setting returns a changed copy.
 *
 * <pre>{@code
 * Solution s = Solver.of(Problems.steadyCube(), Grids.cube(13), Scheme.NGQI2_FC).solve();
 * }</pre>
 *
 * <p>A steady problem with an exact solution converges ten orders with five sweeps an iteration;
 * any other, five orders with ten sweeps. A viscous one takes 30 sweeps, and the accelerated solver
 * eight. A start at the exact solution takes CFL 10⁶; any other ramps from 10 to 100 over 200
 * iterations. An unsteady problem takes CFL 0.95, or 5.7 with {@link Scheme#withStages nine
 * stages}.
 */
public final class Solver {
  private final Problem problem;
  private final Grid grid;
  private final Scheme scheme;
  private final Settings<Solution> settings;

  private Solver(Problem problem, Grid grid, Scheme scheme, Settings<Solution> settings) {
    this.problem = problem;
    this.grid = grid;
    this.scheme = scheme;
    this.settings = settings;
  }

  /**
   * Checks at once that the problem and the grid name the same boundaries. Those that the grid's
   * file links periodically are joined, unless the problem gives them conditions.
   */
  public static Solver of(Problem problem, Grid grid, Scheme scheme) {
    Grid joined = InputChecks.gridFor(problem, grid);
    InputChecks.require(problem, joined, Require.given("scheme", scheme));
    return new Solver(problem, joined, scheme, EulerEquations.settings(problem, scheme));
  }

  private Solver with(Settings<Solution> changed) {
    return new Solver(problem, grid, scheme, changed);
  }

  /** All cores by default. The result is the same, bit for bit, for any number. */
  public Solver threads(int threads) {
    return with(settings.withThreads(threads));
  }

  /** One CFL number throughout: of the time step, or of a steady run's pseudo-time. */
  public Solver cfl(double cfl) {
    return with(settings.withCfl(cfl));
  }

  /** A steady run's CFL number, growing linearly from first to last over so many iterations. */
  public Solver cflRamp(double first, double last, int iterations) {
    return with(settings.withCflRamp(first, last, iterations));
  }

  /**
   * The fraction of its first value to which a steady residual must fall, such as 1e-6. Round-off
   * counts as converged.
   */
  public Solver tolerance(double fraction) {
    return with(settings.withTolerance(fraction));
  }

  /** The {@link #tolerance} in powers of ten: 6 means 1e-6. It is no order of accuracy. */
  public Solver orders(double orders) {
    return with(settings.withOrders(orders));
  }

  /** Gauss-Seidel sweeps in each steady iteration, or after each multigrid cycle. */
  public Solver sweeps(int sweeps) {
    return with(settings.withSweeps(sweeps));
  }

  /**
   * Wraps the paper's steady iteration in a Jacobian-free Newton-Krylov method with multigrid and a
   * CFL number that adapts. It solves the same equations faster and more surely, in fewer and more
   * expensive iterations, and takes about a quarter more memory. It is this project's addition, and
   * the default for a scheme with a limiter, a fall-back, a guarded fit or the low-Mach flux, and
   * for a viscous gas, on which the paper's iteration can stall.
   */
  public Solver accelerated(boolean on) {
    return with(settings.withNewtonKrylov(on));
  }

  /** A fixed time step in place of the CFL number. The last step is cut to the end time. */
  public Solver timeStep(double timeStep) {
    return with(settings.withTimeStep(timeStep));
  }

  /**
   * Ends the run, not converged, when {@link Solution#steps} reaches this number. By default a
   * steady run ends 2,000 iterations after its start (300 if accelerated), and an unsteady one has
   * no limit.
   */
  public Solver maxSteps(int steps) {
    return with(settings.withMaxSteps(steps));
  }

  public Solver progress(Progress progress) {
    return with(settings.withProgress(progress));
  }

  /**
   * Goes on from an earlier solution: from its state, its time and its step count. With the same
   * settings, the result is that of a run that never paused. A steady run with another problem or
   * scheme, as in a sweep, takes only the state, and counts from iteration 0.
   *
   * <p>A solution on another grid of the same domain is interpolated, to the order of its scheme.
   * That keeps its totals only to that order.
   */
  public Solver startFrom(Solution earlier) {
    if (!Require.given("earlier", earlier).problem().gas().equals(problem.gas())) {
      throw new IllegalArgumentException(
          "startFrom got a solution with γ = "
              + earlier.problem().gas().gamma()
              + ", but the problem has "
              + problem.gas().gamma());
    }
    Checkpoint saved = earlier.flow.checkpoint();
    if (!GridView.meshOf(earlier.grid()).isSameAs(GridView.meshOf(grid))) {
      return with(settings.withInterpolatedStart(saved, earlier.conservedOn(grid)));
    }
    boolean goesOn =
        problem.isSteady()
            ? earlier.problem().isSteady() && saved.mayBeOf(scheme)
            : !earlier.problem().isSteady();
    return with(settings.withStart(saved, goesOn));
  }

  /**
   * Hands over the solution at the start, at each multiple of the interval, and at the end. The
   * interval is a time, to which steps are cut, or for a steady problem a number of iterations.
   */
  public Solver snapshots(double interval, Consumer<Solution> receiver) {
    return with(settings.withSnapshots(interval, receiver));
  }

  /**
   * Runs to the end. Interrupting the thread, as Stop does, ends it with a {@link
   * CancellationException}.
   *
   * @throws DivergenceException if the run breaks down; it holds the last good state
   */
  public Solution solve() {
    return new Driver<>(problem.name(), grid, scheme, Euler.SIZE, settings, this::solution)
        .run(workers -> new EulerEquations(problem, grid, scheme, workers), this::diverged);
  }

  private Solution solution(Result result) {
    return new Solution(new FlowResult(problem, grid, scheme, result));
  }

  private DivergenceException diverged(Driver.Divergence divergence) {
    Solution lastGood = solution(divergence.lastGood());
    String advice = new Diagnosis(lastGood.flow, settings, divergence.cell()).text();
    return new DivergenceException(divergence.message(advice), lastGood, divergence.place());
  }

  @Override
  public String toString() {
    return "Solver for "
        + problem
        + " with "
        + scheme
        + " on "
        + grid.cellCount()
        + " cells. Call solve() to run it.";
  }
}
