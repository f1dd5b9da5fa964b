package ngqi.output;

import java.nio.file.Path;
import java.util.function.Consumer;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.files.AtomicFile;
import ngqi.grid.internal.files.Pvd;
import ngqi.grid.internal.files.VtuWriter;
import ngqi.internal.checks.Require;
import ngqi.problem.Problem;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.solver.internal.FlowResult;
import ngqi.solver.internal.InputChecks;
import ngqi.solver.internal.driver.Driver;
import ngqi.solver.internal.driver.Result;

/**
 * Writes solutions for ParaView, and reads them back to go on from them.
 *
 * <pre>{@code
 * Solutions.write(solution, "results/sphere.vtu");
 * Solution saved = Solutions.read("results/sphere.vtu", problem, grid, scheme);
 * Solver.of(problem, grid, scheme).startFrom(saved).solve();
 * }</pre>
 */
public final class Solutions {
  private Solutions() {}

  /**
   * Writes a VTU file with the grid, its boundaries, and the fields at cells and nodes. It is also
   * a restart. The file is replaced all at once, and its folder is made if it is missing.
   */
  public static void write(Solution solution, Path file) {
    Pvd.requireEnding(file, ".vtu");
    VtuWriter writer = new VtuWriter(Require.given("solution", solution).grid());
    FlowFields.add(solution, writer);
    Restart.add(solution, writer);
    AtomicFile.write(file, writer::writeTo);
  }

  public static void write(Solution solution, String file) {
    write(solution, Path.of(Require.given("file", file)));
  }

  /**
   * Reads what {@link #write} wrote, in this release or an earlier one. Of a .pvd series it reads
   * the last frame. A file cannot hold a problem's lambdas, so the problem and the scheme are given
   * again. A steady solution that does not solve them is not converged, and has a warning. One that
   * an earlier release converged with a preset has that preset as it was then for its {@code
   * scheme()}.
   *
   * @param grid the one that the solution was computed on; {@code Grids.read(file)} gives it too
   * @throws IllegalArgumentException if the file belongs to another grid, or holds no restart
   * @throws ngqi.grid.GridFormatException if the file is missing or damaged
   */
  public static Solution read(Path file, Problem problem, Grid grid, Scheme scheme) {
    Path frame = Pvd.lastFrameOr(Require.given("file", file));
    Require.given("problem", problem);
    Grid joined =
        GridView.hasLinks(Require.given("grid", grid)) ? InputChecks.gridFor(problem, grid) : grid;
    InputChecks.requireViscosity(problem, joined);
    Result saved = Restart.read(frame, problem, joined);
    return Driver.confirmed(
        saved,
        joined,
        Require.given("scheme", scheme),
        form -> new FlowResult(problem, joined, form, saved).newEquations(),
        (form, result) -> SolutionAccess.solutionOf(new FlowResult(problem, joined, form, result)));
  }

  public static Solution read(String file, Problem problem, Grid grid, Scheme scheme) {
    return read(Path.of(Require.given("file", file)), problem, grid, scheme);
  }

  /**
   * A receiver for {@code Solver.snapshots} that makes an animation: it writes each solution beside
   * a .pvd file, and lists it there by its time, or by its iteration if it is steady. Entries for
   * earlier times stay, so a restarted run continues its series.
   */
  public static Consumer<Solution> series(Path file) {
    Pvd.requireEnding(file, ".pvd");
    return now ->
        Pvd.append(
            file,
            now.steps(),
            now.problem().isSteady() ? now.steps() : now.time(),
            frame -> write(now, frame));
  }

  public static Consumer<Solution> series(String file) {
    return series(Path.of(Require.given("file", file)));
  }
}
