package ngqi.solver.internal.driver;

import java.util.Locale;
import java.util.function.Supplier;
import ngqi.grid.Grid;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Progress.Phase;
import ngqi.solver.Progress.Status;
import org.jspecify.annotations.Nullable;

/** Keeps a run's clock, and tells its listener how it is going, though not too often. */
public final class Reporter {
  private static volatile @Nullable Progress defaultListener;

  private final long began = System.nanoTime();
  private final String title;
  private final Progress listener;
  private final double period;
  private double nextReport;
  private boolean finished;

  public Reporter(String title, @Nullable Progress chosen) {
    this.title = title;
    Progress given = chosen == null ? defaultListener : chosen;
    listener = given == null ? Reporter::toConsole : given;
    period = given == null ? 5 : 0.2;
    nextReport = given == null ? period : 0;
  }

  public static String title(String problem, Scheme scheme, Grid grid) {
    return String.format(Locale.ROOT, "%s, %s, %,d cells", problem, scheme, grid.cellCount());
  }

  public static void setDefault(Progress listener) {
    defaultListener = listener;
  }

  double seconds() {
    return 1e-9 * (System.nanoTime() - began);
  }

  void running(Supplier<String> detail, double fraction) {
    if (seconds() >= nextReport) {
      nextReport = seconds() + period;
      listener.update(new Status(title, detail.get(), fraction, seconds(), Phase.RUNNING));
    }
  }

  void finish(String detail, double fraction, Phase phase) {
    finished = true;
    listener.update(new Status(title, detail, fraction, seconds(), phase));
  }

  void abortUnlessFinished() {
    if (!finished) {
      listener.update(new Status(title, "ended early", 0, seconds(), Phase.ABORTED));
    }
  }

  private static void toConsole(Status status) {
    if (status.phase() == Phase.RUNNING) {
      System.err.printf(
          Locale.ROOT,
          "%s: %s (%.0f%%)%n",
          status.title(),
          status.detail(),
          100 * status.fraction());
    } else if (status.phase() == Phase.NOT_CONVERGED) {
      System.err.println(
          status.title()
              + ": NOT CONVERGED at "
              + status.detail()
              + ". maxSteps(...) allows more.");
    }
  }
}
