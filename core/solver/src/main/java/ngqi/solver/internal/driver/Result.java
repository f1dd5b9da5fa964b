package ngqi.solver.internal.driver;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ngqi.internal.mesh.Mesh;
import ngqi.scheme.Scheme;

/**
 * Where a run stands, for any conservation law. A public solution is a view of one.
 *
 * @param advice what to try if it has not converged, or nothing
 * @param warnings those that do not follow from the state
 */
public record Result(
    Checkpoint checkpoint,
    boolean converged,
    double seconds,
    String advice,
    List<String> warnings) {
  public Result(Checkpoint checkpoint, boolean converged, double seconds) {
    this(checkpoint, converged, seconds, "", List.of());
  }

  /** The outcome in a few words. */
  public String outcome(boolean steady) {
    List<Iteration> history = checkpoint.history();
    int steps = checkpoint.steps();
    return steady
        ? String.format(
            Locale.ROOT,
            "%s after %d iterations%s, relative residual %.1e%s",
            converged ? "converged" : "NOT CONVERGED",
            steps,
            checkpoint.control().limiterFrozen() ? " with a frozen limiter" : "",
            history.isEmpty() ? 1.0 : history.get(history.size() - 1).relative(),
            converged && steps == 0 ? " (the start was a solution already)" : advice)
        : String.format(
            Locale.ROOT,
            "%s t = %.6g in %d steps",
            converged ? "reached" : "NOT FINISHED, at",
            checkpoint.time(),
            steps);
  }

  /** The integral of each conserved variable, to the order of the scheme. In 2D per unit depth. */
  public double[] totals(
      Mesh mesh, double[] volumes, Scheme scheme, Supplier<Equations> equations) {
    double[] points = checkpoint.conserved();
    return sums(
        mesh,
        volumes,
        checkpoint.averagesOver(
            volumes,
            mesh,
            () ->
                scheme.massIterations() == 0
                    ? points
                    : Model.at(equations.get(), scheme, checkpoint)
                        .newCellAverages(points)
                        .fromPoints()));
  }

  static double[] sums(Mesh mesh, double[] volumes, double[] averages) {
    int size = averages.length / mesh.cellCount;
    double[] totals = new double[size];
    Arrays.setAll(
        totals,
        v ->
            IntStream.range(0, mesh.cellCount)
                    .mapToDouble(cell -> volumes[cell] * averages[size * cell + v])
                    .sum()
                / mesh.depth());
    return totals;
  }
}
