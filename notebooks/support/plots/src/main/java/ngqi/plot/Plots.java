package ngqi.plot;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.law.LawProblem;
import ngqi.law.LawSolution;
import ngqi.law.LawStudy;
import ngqi.math.Vec3;
import ngqi.plot.internal.Colors;
import ngqi.plot.internal.Range;
import ngqi.scheme.Scheme;
import ngqi.solver.Residuals;
import ngqi.solver.Solution;
import ngqi.study.Convergence;
import ngqi.study.Orders;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Makes plots, each in one call. The {@link Plot} that comes back has the options, and takes more
 * series. A series whose name starts with a scheme's gets that scheme's colour.
 */
public final class Plots {
  private static final String UNFINISHED = " (not converged)";

  private Plots() {}

  /** A plot with nothing in it yet, to which a loop can add series. */
  public static Plot empty() {
    return Plot.EMPTY.labels("x", "y");
  }

  public static Plot line(String name, double[] x, double[] y) {
    return Plot.EMPTY.line(name, x, y).labels("x", name);
  }

  /** The graph of a function. */
  public static Plot line(String name, DoubleUnaryOperator function, double from, double to) {
    double[] x = Series.samples(Plot.range("from and to", from, to));
    return line(name, x, Arrays.stream(x).map(function).toArray());
  }

  public static Plot points(String name, double[] x, double[] y) {
    return Plot.EMPTY.points(name, x, y).labels("x", name);
  }

  public static Plot bars(String name, String[] categories, double[] heights) {
    return Plot.EMPTY.bars(name, categories, heights).labels("", name);
  }

  /** How often the finite values fall into each of some equal bins. */
  public static Plot histogram(String name, double[] values) {
    return Plot.EMPTY.plus(Series.styled(Series.histogram(name, values))).labels(name, "count");
  }

  /** The entries of a matrix as colours, with zeros left blank. */
  public static Plot matrix(String name, double[][] rows) {
    return Plot.EMPTY
        .plus(Series.matrix(name, rows))
        .labels("column", "row")
        .window(-0.5, rows[0].length - 0.5, -0.5, rows.length - 0.5);
  }

  /** A line for each of the y columns. */
  public static Plot lines(Table table, String x, String... y) {
    return columns(
        table, x, y, (plot, name) -> plot.line(name, numbers(table, x), numbers(table, name)));
  }

  public static Plot points(Table table, String x, String... y) {
    return columns(
        table, x, y, (plot, name) -> plot.points(name, numbers(table, x), numbers(table, name)));
  }

  public static Plot bars(Table table, String category, String... y) {
    String[] labels = texts(table, category);
    return columns(
        table, category, y, (plot, name) -> plot.bars(name, labels, numbers(table, name)));
  }

  /** A line for each value in the group column. */
  public static Plot linesBy(Table table, String x, String y, String group) {
    String[] groups = texts(table, group);
    Plot plot = Plot.EMPTY.labels(x, y);
    for (String name : new LinkedHashSet<>(List.of(groups))) {
      Table part =
          table.rows(
              IntStream.range(0, groups.length).filter(row -> groups[row].equals(name)).toArray());
      plot = plot.line(name, numbers(part, x), numbers(part, y));
    }
    return plot;
  }

  private static Plot columns(
      Table table, String x, String[] y, BiFunction<Plot, String, Plot> add) {
    if (y.length == 0) {
      throw new IllegalArgumentException("y: name at least one of " + table.columnNames());
    }
    Plot plot = Plot.EMPTY.labels(x, y.length == 1 ? y[0] : "value");
    for (String name : y) {
      plot = add.apply(plot, name);
    }
    return plot;
  }

  private static Column<?> column(Table table, String name) {
    if (!table.containsColumn(name)) {
      throw new IllegalArgumentException(
          "The table has no column \"" + name + "\", only " + table.columnNames());
    }
    return table.column(name);
  }

  private static double[] numbers(Table table, String name) {
    if (column(table, name) instanceof NumericColumn<?> numbers) {
      return numbers.asDoubleArray();
    }
    throw new IllegalArgumentException("The column \"" + name + "\" does not hold numbers");
  }

  private static String[] texts(Table table, String name) {
    return IntStream.range(0, table.rowCount())
        .mapToObj(column(table, name)::getString)
        .toArray(String[]::new);
  }

  /** Log-log axes with guides of slope 2 and 3, ready for {@link Plot#errors}. */
  public static Plot convergence() {
    return Plot.EMPTY.logX().logY().slopes(2, 3).labels("grid spacing h", "error");
  }

  /** Errors against grid spacing, with their fitted order. */
  public static Plot convergence(String name, double[] spacings, double[] errors) {
    return convergence().errors(name, spacings, errors);
  }

  /** Each scheme's L1 error against grid spacing, with its fitted order. */
  public static Plot convergence(Convergence study, Variable variable) {
    Plot plot =
        convergence()
            .labels("grid spacing h", "L1 error in " + variable.label())
            .title(study.problem().name());
    for (Scheme scheme : study.schemes()) {
      boolean converged = study.solutions(scheme).stream().allMatch(Solution::converged);
      String name = scheme.name() + doubt(converged, ErrorCurves.hasWarnings(study, scheme));
      double order = study.fittedOrder(scheme, variable);
      plot =
          plot.plus(ErrorCurves.of(name, study.spacings(), study.errors(scheme, variable), order));
    }
    return plot;
  }

  /** The L1 errors of your own law in some quantities, or in all its variables. */
  public static Plot convergence(LawStudy study, String... quantities) {
    LawProblem problem = study.solutions().get(0).problem();
    Plot plot = convergence().labels("grid spacing h", "L1 error").title(problem.name());
    String doubt = doubt(study.converged(), !study.warnings().isEmpty());
    for (String name : quantities.length > 0 ? List.of(quantities) : problem.law().variables()) {
      double order = study.fittedOrder(name);
      plot = plot.plus(ErrorCurves.of(name + doubt, study.spacings(), study.errors(name), order));
    }
    return plot;
  }

  /**
   * Any number of a study against grid spacing, with each scheme's fitted curve, and at zero
   * spacing its extrapolated value and uncertainty. A scheme whose data fix no order has its points
   * alone.
   */
  public static Plot extrapolated(
      Convergence study, String name, ToDoubleFunction<Solution> number) {
    Plot plot = Plot.EMPTY.labels("grid spacing h", name).title(study.problem().name());
    for (Scheme scheme : study.schemes()) {
      boolean converged = study.solutions(scheme).stream().allMatch(Solution::converged);
      plot =
          plot.plus(
              ExtrapolatedCurve.of(
                  scheme.name() + doubt(converged, false),
                  study.spacings(),
                  study.values(scheme, number),
                  study.extrapolated(scheme, number)));
    }
    return plot;
  }

  /** The same from arrays. */
  public static Plot extrapolated(String name, double[] spacings, double[] values) {
    return Plot.EMPTY
        .labels("grid spacing h", name)
        .plus(ExtrapolatedCurve.of(name, spacings, values, Orders.extrapolated(spacings, values)));
  }

  private static String doubt(boolean converged, boolean hasWarnings) {
    return !converged ? UNFINISHED : hasWarnings ? " (" + ErrorCurves.SEE_WARNINGS + ")" : "";
  }

  static String nameOf(Solution run) {
    return run.scheme().name() + (run.converged() ? "" : UNFINISHED);
  }

  /** The residuals of steady runs against the iteration. */
  public static Plot residuals(Solution... runs) {
    return histories("iteration", Residuals::iteration, runs);
  }

  /** The residual of a steady run of your own law against the iteration. */
  public static Plot residuals(LawSolution run) {
    double[] residuals = run.residuals();
    if (residuals.length == 0) {
      throw new IllegalArgumentException("Only a steady run has residuals. This is " + run);
    }
    double[] iterations = IntStream.range(0, residuals.length).asDoubleStream().toArray();
    return line(run.problem().name() + (run.converged() ? "" : UNFINISHED), iterations, residuals)
        .logY()
        .labels("iteration", "relative residual");
  }

  /** The residuals of steady runs against wall-clock time. */
  public static Plot residualsInTime(Solution... runs) {
    return histories("seconds", Residuals::seconds, runs);
  }

  private static Plot histories(String label, ToDoubleFunction<Residuals> x, Solution[] runs) {
    boolean gridsDiffer =
        Arrays.stream(runs).map(run -> run.grid().cellCount()).distinct().count() > 1;
    Plot plot = Plot.EMPTY.logY().labels(label, "relative residual");
    for (Solution run : runs) {
      List<Residuals> history = run.residualHistory();
      if (history.isEmpty()) {
        throw new IllegalArgumentException("Only a steady run has residuals. This is " + run);
      }
      String cells = String.format(Locale.ROOT, ", %,d cells", run.grid().cellCount());
      plot =
          plot.plus(
              Series.styled(
                  Series.trace(
                      nameOf(run) + (gridsDiffer ? cells : ""),
                      history.stream().mapToDouble(x).toArray(),
                      history.stream().mapToDouble(Residuals::relative).toArray(),
                      "lines")));
    }
    return plot;
  }

  /**
   * The named boundaries of a grid, or all of them, each in its own colour. A 2D grid is drawn
   * flat.
   */
  public static Plot grid(Grid grid, String... boundaries) {
    List<String> names = Surface.chosen(grid, boundaries);
    return grid.dimensions() == 2
        ? new Flat(grid).grid(names)
        : Plot.EMPTY.plus(Surface.boundaries(grid, names, boundaries.length == 0));
  }

  /** Some of a grid's cells, as one solid. */
  public static Plot cells(Grid grid, int... cells) {
    List<Surface.Facet> skin = Surface.skin(grid, cells);
    return Plot.EMPTY.plus(drawing -> Surface.plain(grid, skin, drawing));
  }

  /** A field on the named boundaries, or on all of them. In 2D it is a graph along them. */
  public static Plot surface(Field field, String... boundaries) {
    List<String> names = Surface.chosen(field.grid, boundaries);
    if (field.grid.dimensions() == 2) {
      return names.isEmpty() ? slice(field) : new Flat(field.grid).surface(field, names);
    }
    return Plot.EMPTY.plus(Surface.boundaries(field, names, boundaries.length == 0));
  }

  public static Plot surface(Solution solution, Variable variable, String... boundaries) {
    return surface(Field.of(solution, variable), boundaries);
  }

  /** The grid without the cells in front of a plane. */
  public static Plot cutaway(Grid grid, Plane plane) {
    return Plot.EMPTY.plus(
        drawing -> Surface.plain(grid, Surface.behind(grid, plane, drawing.options), drawing));
  }

  /** The cells behind a plane, coloured by a field. */
  public static Plot cutaway(Field field, Plane plane) {
    return Plot.EMPTY.plus(
        drawing ->
            Surface.colored(field, Surface.behind(field.grid, plane, drawing.options), drawing));
  }

  /** The cells behind a plane, with a colour and an entry in the legend for each group's number. */
  public static Plot cutaway(Grid grid, Plane plane, String name, int[] groupOfCell) {
    int[] groups = groupOfCell.clone();
    if (groups.length != grid.cellCount()) {
      throw new IllegalArgumentException(
          "groupOfCell has " + groups.length + " numbers for " + grid.cellCount() + " cells");
    }
    if (Arrays.stream(groups).distinct().count() > Colors.SERIES.size()) {
      throw new IllegalArgumentException(
          "groupOfCell has more groups than the "
              + Colors.SERIES.size()
              + " colours. Use a Field.");
    }
    return Plot.EMPTY.plus(
        drawing ->
            Surface.grouped(
                grid, Surface.behind(grid, plane, drawing.options), name, groups, drawing));
  }

  public static Plot cutaway(Solution solution, Variable variable, Plane plane) {
    return cutaway(Field.ofCells(solution, variable), plane);
  }

  /** Contours of a variable on a 2D grid. */
  public static Plot slice(Solution solution, Variable variable) {
    return slice(Field.of(solution, variable));
  }

  /** Contours of a variable of your own law, or of a formula of them, on a 2D grid. */
  public static Plot slice(LawSolution solution, String quantity) {
    return slice(Field.of(solution, quantity));
  }

  /** A field on a 2D grid. */
  public static Plot slice(Field field) {
    return slice(field, new Flat(field.grid).planeFor(field)).title(field.name);
  }

  /** Contours of a variable on a plane. */
  public static Plot slice(Solution solution, Variable variable, Plane plane) {
    return slice(Field.of(solution, variable), plane);
  }

  /** A field on a plane, in true proportions: contours for nodes, a colour a cell for cells. */
  public static Plot slice(Field field, Plane plane) {
    return onPlane(new Slice(field, plane), plane).title(field.name + " on " + plane);
  }

  private static Plot onPlane(Layer layer, Plane plane) {
    return Plot.EMPTY.plus(layer).labels(plane.axisLabels().get(0), plane.axisLabels().get(1));
  }

  /**
   * Streamlines on a 2D grid. They fill the plot's window, and can go on a slice by {@code with}.
   */
  public static Plot streamlines(Solution solution) {
    Plane plane = new Flat(solution.grid()).side;
    return onPlane(Streamlines.of(solution, plane), plane).title("streamlines");
  }

  /**
   * Streamlines of the velocity within a plane. They are the flow's own only if nothing crosses it,
   * as on a plane of symmetry.
   */
  public static Plot streamlines(Solution solution, Plane plane) {
    return onPlane(Streamlines.of(solution, plane), plane).title("streamlines on " + plane);
  }

  /** Streamlines of any vector on a 2D grid, from its components along the plot's two axes. */
  public static Plot streamlines(Field u, Field v) {
    Plane plane = new Flat(u.grid).side;
    return onPlane(new Streamlines(u, v, plane), plane).title("streamlines");
  }

  /** A field along a straight line, with gaps where the line is outside the grid. */
  public static Plot probe(Field field, Vec3 from, Vec3 to) {
    return probe(field.name, field::at, from, to);
  }

  /** A variable along a straight line, by the scheme's own interpolation. */
  public static Plot probe(Solution solution, Variable variable, Vec3 from, Vec3 to) {
    return along(
        nameOf(solution),
        variable.label(),
        point ->
            solution.grid().locate(point).isPresent()
                ? solution.problem().gas().value(variable, solution.at(point))
                : Double.NaN,
        from,
        to);
  }

  /**
   * Any function along a straight line. A line along an axis is plotted against that coordinate.
   */
  public static Plot probe(String name, ToDoubleFunction<Vec3> function, Vec3 from, Vec3 to) {
    return along(name, name, function, from, to);
  }

  private static Plot along(
      String name, String quantity, ToDoubleFunction<Vec3> function, Vec3 from, Vec3 to) {
    Vec3 way = to.minus(from);
    if (!(way.length() > 0 && Double.isFinite(way.length()))) {
      throw new IllegalArgumentException(
          "from and to must be two different points, not " + from + " and " + to);
    }
    int axis = Plane.axisOf(way.unit());
    List<Vec3> points =
        Arrays.stream(Series.samples(new Range(0, 1)))
            .mapToObj(t -> from.plus(way.times(t)))
            .toList();
    double[] values = points.stream().mapToDouble(function).toArray();
    if (Range.of(values).isEmpty()) {
      throw new IllegalArgumentException(
          "The line from " + from + " to " + to + " misses the grid, or has no value on it");
    }
    double[] x =
        axis < 0 ? Series.samples(new Range(0, way.length())) : Traces.coordinates(points, axis);
    return line(name, x, values)
        .labels(
            axis < 0 ? "distance from " + Plane.brief(from) : "xyz".substring(axis, axis + 1),
            quantity);
  }

  /** A plot for each value of a parameter, with a slider and a play button, on common scales. */
  public static Plot slider(String name, double[] values, DoubleFunction<Plot> frame) {
    return Plot.of(Slider.of(name, values, k -> frame.apply(values[k])));
  }

  /** The same from plots already made, one for each value. */
  public static Plot slider(String name, double[] values, List<Plot> frames) {
    if (frames.size() != values.length) {
      throw new IllegalArgumentException(
          "frames: there are " + frames.size() + " for " + values.length + " values");
    }
    return Plot.of(Slider.of(name, values, frames::get));
  }
}
