package ngqi.kernel.internal;

import java.util.List;
import java.util.concurrent.CancellationException;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solver;

/**
 * Has Java compile the solver's loops while the user reads, by a few small runs. Otherwise the
 * first cell that solves waits for that. It gives way as soon as a cell runs.
 */
final class WarmUp {
  /** Longer than Run All pauses between cells. */
  private static final long QUIET_MILLIS = 1500;

  private final List<Runnable> jobs;
  private final Thread thread = new Thread(this::work, "ngqi-warm-up");
  private volatile boolean cellRuns;

  /** A job ends with a {@link CancellationException} when interrupted, and is begun again. */
  WarmUp(List<Runnable> jobs) {
    this.jobs = jobs;
    thread.setDaemon(true);
  }

  static WarmUp ofSolver() {
    return new WarmUp(
        List.of(
            () -> solve(Scheme.NGQI2_FC, true),
            () -> solve(Scheme.NGQI2_FC, false),
            () -> solve(Scheme.NGQI2_FC_COMPACT, false),
            () -> solve(Scheme.NGQI2_FC_LIMITED, false)));
  }

  void start() {
    thread.start();
  }

  void cellBegins() {
    cellRuns = true;
    thread.interrupt();
  }

  void cellEnds() {
    // First the interrupt, so that a wait which is about to end begins anew.
    thread.interrupt();
    cellRuns = false;
  }

  private static void solve(Scheme scheme, boolean steady) {
    Grid grid = Grids.cube(9);
    Solver.of(steady ? Problems.steadyCube() : Problems.vortex(), grid, scheme)
        .maxSteps(20)
        .threads(1)
        .progress(Progress.SILENT)
        .solve();
  }

  private void work() {
    for (int done = 0; done < jobs.size(); ) {
      try {
        do {
          Thread.sleep(QUIET_MILLIS);
        } while (cellRuns);
        for (; done < jobs.size(); done++) {
          jobs.get(done).run();
        }
      } catch (InterruptedException | CancellationException gaveWay) {
        // A cell began or ended, so wait for quiet again.
      } catch (IllegalArgumentException | OutOfMemoryError noRoom) {
        // The user's data fills the heap, and matters more.
        return;
      }
    }
  }
}
