package ngqi.output.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;
import ngqi.grid.internal.files.SavedCells;
import ngqi.grid.internal.files.VtuNumbers;
import ngqi.grid.internal.files.VtuWriter;
import ngqi.math.Vec3;
import ngqi.solver.internal.driver.Checkpoint;
import ngqi.solver.internal.driver.Checkpoint.Extra;
import ngqi.solver.internal.driver.Iteration;
import ngqi.solver.internal.driver.Result;
import ngqi.solver.internal.driver.StepControl;

/**
 * The arrays that make a VTU file a restart, as docs/own-problems.md lists them. Every later
 * release must read them: add new arrays as optional, and raise the version only if a meaning
 * changes.
 */
public final class RestartFile {
  /**
   * A file has the lowest format that holds it, so that earlier releases read what they can. Format
   * 2 is for 2D grids, and format 3 for averages over curved wall cells.
   */
  private static final int VERSION = 3;

  private static final String PREFIX = "ngqi_";

  /**
   * What a law's arrays hold.
   *
   * @param tag the name of a number that says what the variables mean
   * @param state the name of the conserved variables' array. Only a gas's may be "conserved", since
   *     earlier releases take that for one
   * @param size the number of variables
   * @param parts those of the steady residual's norm
   * @param isPhysical whether a cell may have these conserved variables
   */
  public record Layout(
      String tag,
      double tagValue,
      String state,
      int size,
      int parts,
      Predicate<double[]> isPhysical) {}

  private final Path file;
  private final VtuNumbers numbers;
  private final SavedCells savedCells;

  public RestartFile(Path file) {
    this.file = file;
    numbers =
        new VtuNumbers(file, key -> key.matches("(?s)Points/|Cells/.*|\\w+/" + PREFIX + ".*"));
    checkVersion();
    savedCells = new SavedCells(file, numbers);
  }

  public static void add(
      VtuWriter writer, Grid grid, Layout layout, Result result, boolean steady) {
    Checkpoint run = result.checkpoint();
    writer.addNumbers(
        PREFIX + "format",
        run.extra(Extra.VOLUMES).length > 0 ? 3 : grid.dimensions() == 2 ? 2 : 1);
    writer.addNumbers(PREFIX + layout.tag(), layout.tagValue());
    writer.addNumbers(PREFIX + "steady", steady ? 1 : 0);
    writer.addNumbers(PREFIX + "converged", result.converged() ? 1 : 0);
    writer.addNumbers(PREFIX + "scheme", run.schemeMark());
    writer.addNumbers(PREFIX + "time", run.time());
    writer.addNumbers(PREFIX + "steps", run.steps());
    writer.addNumbers(PREFIX + "seconds", result.seconds());
    writer.addNumbers(PREFIX + "cfl_factor", run.control().cflFactor());
    if (run.control().limiterFrozen()) {
      writer.addNumbers(PREFIX + "limiter_frozen", 1);
    }
    if (run.control().shortStep() > 0) {
      writer.addNumbers(PREFIX + "short_step", run.control().shortStep());
    }
    writer.addNumbers(PREFIX + "history_rows", run.history().size());
    if (!run.history().isEmpty()) {
      writer.addNumbers(
          PREFIX + "history", run.history().stream().flatMapToDouble(RestartFile::row).toArray());
    }
    if (!steady) {
      // The name by which ParaView finds a file's time.
      writer.addNumbers("TimeValue", run.time());
    }
    addAtCells(writer, PREFIX + layout.state(), layout.size(), run.conserved());
    for (Extra extra : Extra.values()) {
      addAtCells(writer, PREFIX + extra.key, extra.width(layout.size()), run.extra(extra));
    }
  }

  private static void addAtCells(VtuWriter writer, String name, int components, double[] values) {
    if (values.length > 0) {
      writer.addAtCells(name, components, values);
    }
  }

  /** The run, for a problem with this end time, which is 0 if it is steady. */
  public Result read(Grid grid, Layout layout, double endTime) {
    int[] cells = cellsOn(grid);
    double[] conserved = physical(layout, atCells(PREFIX + layout.state(), layout.size(), cells));
    if ((number("steady") == 1) != (endTime == 0)) {
      // Iterations are not time steps: only the state carries over.
      return new Result(Checkpoint.atStart(conserved), false, 0);
    }
    Checkpoint run =
        new Checkpoint(
            (int) optionalNumber("scheme").orElse(0),
            conserved,
            number("time"),
            (int) number("steps"),
            history(layout.parts()),
            new StepControl(
                number("cfl_factor"),
                optionalNumber("limiter_frozen").isPresent(),
                optionalNumber("short_step").orElse(0)),
            extras(layout, cells));
    return new Result(run, number("converged") == 1 && run.time() >= endTime, number("seconds"));
  }

  private void checkVersion() {
    if (!numbers.has("FieldData/" + PREFIX + "format")) {
      throw new IllegalArgumentException(
          file
              + " holds no restart: it was not written by Solutions.write, or by this release's"
              + " LawSolution.write. Grids.read takes its grid.");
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

  public OptionalDouble optionalNumber(String name) {
    return numbers.has("FieldData/" + PREFIX + name)
        ? OptionalDouble.of(number(name))
        : OptionalDouble.empty();
  }

  private double number(String name) {
    double value = numbers.read("FieldData/" + PREFIX + name, 1)[0];
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new GridFormatException(file + " is damaged: its " + name + " is " + value + ".");
    }
    return value;
  }

  private static DoubleStream row(Iteration entry) {
    return Stream.of(
            List.of((double) entry.number(), entry.seconds()),
            entry.parts(),
            List.of(entry.relative()))
        .flatMap(List::stream)
        .mapToDouble(Double::doubleValue);
  }

  private List<Iteration> history(int parts) {
    int columns = parts + 3;
    long count = columns * (long) number("history_rows");
    double[] h =
        count == 0 ? new double[0] : numbers.read("FieldData/" + PREFIX + "history", count);
    List<Iteration> history = new ArrayList<>();
    for (int at = 0; at < h.length; at += columns) {
      List<Double> residuals = Arrays.stream(h, at + 2, at + 2 + parts).boxed().toList();
      history.add(new Iteration((int) h[at], h[at + 1], residuals, h[at + 2 + parts]));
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

  private Map<Extra, double[]> extras(Layout layout, int[] cells) {
    Map<Extra, double[]> extras = new EnumMap<>(Extra.class);
    for (Extra extra : Extra.values()) {
      double[] values = optional(PREFIX + extra.key, extra.width(layout.size()), cells);
      extras.put(extra, extra == Extra.AVERAGES ? physical(layout, values) : values);
    }
    return extras;
  }

  private double[] optional(String name, int components, int[] cells) {
    return numbers.has("CellData/" + name) ? atCells(name, components, cells) : new double[0];
  }

  private double[] physical(Layout layout, double[] conserved) {
    for (int at = 0; at < conserved.length; at += layout.size()) {
      if (!layout.isPhysical().test(Arrays.copyOfRange(conserved, at, at + layout.size()))) {
        throw new GridFormatException(
            file + " is damaged: cell " + at / layout.size() + " has no physical state.");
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
