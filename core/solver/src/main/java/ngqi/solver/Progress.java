package ngqi.solver;

import java.util.Objects;
import ngqi.solver.internal.driver.Reporter;

/**
 * Hears how a run is going: a few times a second, on the thread that called solve, and at its end.
 */
@FunctionalInterface
public interface Progress {
  /** Reports nothing. */
  Progress SILENT = status -> {};

  void update(Status status);

  /**
   * Sets the listener of every solver that is given none. At first it writes a line to standard
   * error every five seconds, and one when a run does not converge.
   */
  static void setDefault(Progress progress) {
    Reporter.setDefault(Objects.requireNonNull(progress, "progress must not be null"));
  }

  /** Where a run stands. */
  enum Phase {
    RUNNING,
    /** It converged, or reached its end time. */
    DONE,
    /** It ran out of steps. */
    NOT_CONVERGED,
    /** It was stopped, or is about to throw. */
    ABORTED
  }

  /**
   * One report.
   *
   * @param title names the problem, the scheme and the grid's size
   * @param detail the step, and the time or the residual
   * @param fraction from 0 to 1: of the end time, or of the orders that the residual must fall
   * @param seconds since solve was called
   */
  record Status(String title, String detail, double fraction, double seconds, Phase phase) {}
}
