package ngqi.output;

import static ngqi.internal.euler.Euler.SIZE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;
import ngqi.grid.internal.files.SavedCells;
import ngqi.grid.internal.files.VtuNumbers;
import ngqi.grid.internal.files.VtuWriter;
import ngqi.internal.euler.Euler;
import ngqi.math.Vec3;
import ngqi.problem.Problem;
import ngqi.solver.Solution;
import ngqi.solver.internal.driver.Checkpoint;
import ngqi.solver.internal.driver.Checkpoint.Extra;
import ngqi.solver.internal.driver.Iteration;
import ngqi.solver.internal.driver.Result;

/**
 * The arrays that make a VTU file a restart, as docs/own-problems.md lists them. Every later
 * release must read them: add new arrays as optional, and raise the version only if a meaning
 * changes.
 */
final class Restart {
  /** Format 2 is for 2D grids alone, so that earlier releases still read a 3D file. */
  private static final int VERSION = 2;

  private static final String PREFIX = "ngqi_";
  private static final String CONSERVED = PREFIX + "conserved";

  private static final int HISTORY_COLUMNS = 6;

  private final Path file;
  private final Gas gas;
  private final VtuNumbers numbers;
  private final SavedCells savedCells;

  private Restart(Path file, Gas gas) {
    this.gas = gas;
    this.file = file;
    numbers =
        new VtuNumbers(file, key -> key.matches("(?s)Points/|Cells/.*|\\w+/" + PREFIX + ".*"));
    checkVersion();
    savedCells = new SavedCells(file, numbers);
  }

  static void add(Solution solution, VtuWriter writer) {
    Checkpoint run = SolutionAccess.contentOf(solution).checkpoint();
    boolean steady = solution.problem().isSteady();
    writer.addNumbers(PREFIX + "format", solution.grid().dimensions() == 2 ? VERSION : 1);
    writer.addNumbers(PREFIX + "gamma", solution.problem().gas().gamma());
    writer.addNumbers(PREFIX + "steady", steady ? 1 : 0);
    writer.addNumbers(PREFIX + "converged", solution.converged() ? 1 : 0);
    writer.addNumbers(PREFIX + "scheme", run.schemeMark());
    writer.addNumbers(PREFIX + "time", run.time());
    writer.addNumbers(PREFIX + "steps", run.steps());
    writer.addNumbers(PREFIX + "seconds", solution.seconds());
    writer.addNumbers(PREFIX + "cfl_factor", run.cflFactor());
    writer.addNumbers(PREFIX + "history_rows", run.history().size());
    if (!run.history().isEmpty()) {
      writer.addNumbers(
          PREFIX + "history", run.history().stream().flatMapToDouble(Restart::row).toArray());
    }
    if (!steady) {
      // The name by which ParaView finds a file's time.
      writer.addNumbers("TimeValue", run.time());
    }
    addAtCells(writer, CONSERVED, SIZE, run.conserved());
    for (Extra extra : Extra.values()) {
      addAtCells(writer, PREFIX + extra.key, extra.width(SIZE), run.extra(extra));
    }
  }

  private static void addAtCells(VtuWriter writer, String name, int components, double[] values) {
    if (values.length > 0) {
      writer.addAtCells(name, components, values);
    }
  }

  static Result read(Path file, Problem problem, Grid grid) {
    Restart saved = new Restart(file, problem.gas());

    saved.checkGas();
    int[] cells = saved.cellsOn(grid);
    double[] conserved = saved.physical(saved.atCells(CONSERVED, SIZE, cells));
    if ((saved.number("steady") == 1) != problem.isSteady()) {
      // Iterations are not time steps: only the state carries over.
      return new Result(Checkpoint.atStart(conserved), false, 0);
    }
    Checkpoint run =
        new Checkpoint(
            saved.numbers.has("FieldData/" + PREFIX + "scheme") ? (int) saved.number("scheme") : 0,
            conserved,
            saved.number("time"),
            (int) saved.number("steps"),
            saved.history(),
            saved.number("cfl_factor"),
            saved.extras(cells));
    boolean converged = saved.number("converged") == 1 && run.time() >= problem.endTime();
    return new Result(run, converged, saved.number("seconds"));
  }

  private void checkVersion() {
    if (!numbers.has("FieldData/" + PREFIX + "format")) {
      throw new IllegalArgumentException(
          file
              + " holds no restart: it was not written by Solutions.write. Grids.read takes its grid.");
    }
    if (number("format") > VERSION) {
      throw new IllegalArgumentException(
          file
              + " is in restart format "
              + (long) number("format")
              + ", and this release reads up to "
              + VERSION
              + ". Use a newer release.");
    }
  }

  private void checkGas() {
    double gamma = numbers.has("FieldData/" + PREFIX + "gamma") ? number("gamma") : State.GAMMA;
    if (gamma != gas.gamma()) {
      throw new IllegalArgumentException(
          file
              + " was computed with γ = "
              + gamma
              + ", but the problem has "
              + gas.gamma()
              + ". Give it withGamma("
              + gamma
              + ").");
    }
  }

  private double number(String name) {
    double value = numbers.read("FieldData/" + PREFIX + name, 1)[0];
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new GridFormatException(file + " is damaged: its " + name + " is " + value + ".");
    }
    return value;
  }

  private static DoubleStream row(Iteration entry) {
    List<Double> parts = entry.parts();
    return DoubleStream.of(
        entry.number(),
        entry.seconds(),
        parts.get(0),
        parts.get(1),
        parts.get(2),
        entry.relative());
  }

  private List<Iteration> history() {
    long count = HISTORY_COLUMNS * (long) number("history_rows");
    double[] h =
        count == 0 ? new double[0] : numbers.read("FieldData/" + PREFIX + "history", count);
    List<Iteration> history = new ArrayList<>();
    for (int at = 0; at < h.length; at += HISTORY_COLUMNS) {
      history.add(
          new Iteration(
              (int) h[at], h[at + 1], List.of(h[at + 2], h[at + 3], h[at + 4]), h[at + 5]));
    }
    return List.copyOf(history);
  }

  /** The grid's number for each saved cell. A later release may number a grid differently. */
  private int[] cellsOn(Grid grid) {
    if (savedCells.count() != grid.cellCount()) {
      throw anotherGrid("it has " + savedCells.count() + " cells, not " + grid.cellCount());
    }
    int[] found = new int[grid.cellCount()];
    Arrays.setAll(found, i -> find(grid, savedCells.corners(i), i));
    return found;
  }

  private double[] atCells(String name, int components, int[] cells) {
    double[] saved = savedCells.read(name, components);
    double[] values = new double[components * cells.length];
    for (int i = 0; i < cells.length; i++) {
      System.arraycopy(saved, components * i, values, components * cells[i], components);
    }
    return values;
  }

  private Map<Extra, double[]> extras(int[] cells) {
    Map<Extra, double[]> extras = new EnumMap<>(Extra.class);
    for (Extra extra : Extra.values()) {
      double[] values = optional(PREFIX + extra.key, extra.width(SIZE), cells);
      extras.put(extra, extra == Extra.AVERAGES ? physical(values) : values);
    }
    return extras;
  }

  private double[] optional(String name, int components, int[] cells) {
    return numbers.has("CellData/" + name) ? atCells(name, components, cells) : new double[0];
  }

  private double[] physical(double[] conserved) {
    double[] primitive = new double[conserved.length];
    for (int at = 0; at < conserved.length; at += SIZE) {
      new Euler(gas.gamma()).toPrimitive(conserved, primitive, at);
      if (!Euler.isPhysical(primitive, at)) {
        throw new GridFormatException(
            file + " is damaged: cell " + at / SIZE + " has no physical state.");
      }
    }
    return conserved;
  }

  private int find(Grid grid, Vec3[] corners, int guess) {
    if (hasCorners(grid, guess, corners)) {
      return guess;
    }
    int cell = grid.locate(Vec3.mean(corners)).orElse(-1);
    if (cell < 0 || !hasCorners(grid, cell, corners)) {
      throw anotherGrid("the given one lacks its cell at " + Vec3.mean(corners));
    }
    return cell;
  }

  /** To within rounding, which may differ between machines that compute the same grid. */
  private static boolean hasCorners(Grid grid, int cell, Vec3[] corners) {
    Vec3[] own = grid.cell(cell).vertices();
    double tolerance = 1e-9 * own[1].minus(own[0]).length();
    return Arrays.stream(own)
        .allMatch(p -> Arrays.stream(corners).anyMatch(q -> q.minus(p).length() <= tolerance));
  }

  private IllegalArgumentException anotherGrid(String difference) {
    return new IllegalArgumentException(
        file
            + " was computed on another grid: "
            + difference
            + ". Grids.read on this file gives its own grid.");
  }
}
