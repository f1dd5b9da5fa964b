package ngqi.plot;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.math.Vec3;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.study.Convergence;
import ngqi.study.Extrapolation;
import ngqi.study.internal.ErrorSeries;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Results as Tablesaw tables, to show, filter or write as CSV. */
public final class Tables {
  private Tables() {}

  /**
   * A row for each run: its L1 error, and the order observed from the size before. If an error is
   * round-off or an order is doubtful, a last column "note" says so.
   */
  public static Table convergence(Convergence study, Variable variable) {
    StringColumn names = StringColumn.create("scheme");
    IntColumn cells = IntColumn.create("cells");
    DoubleColumn spacings = DoubleColumn.create("h");
    DoubleColumn errors = DoubleColumn.create("L1 error");
    DoubleColumn orders = DoubleColumn.create("order");
    IntColumn steps = IntColumn.create("steps");
    StringColumn notes = StringColumn.create("note");
    double[] h = study.spacings();
    for (Scheme scheme : study.schemes()) {
      List<Solution> runs = study.solutions(scheme);
      ErrorSeries series = ErrorSeries.of(h, runs, variable);
      String doubt = ErrorCurves.hasWarnings(study, scheme) ? ErrorCurves.SEE_WARNINGS : "";
      for (int i = 0; i < h.length; i++) {
        Solution run = runs.get(i);
        names.append(Plots.nameOf(run));
        cells.append(run.grid().cellCount());
        spacings.append(h[i]);
        errors.append(series.error(i));
        orders.append(i > 0 ? series.observed()[i - 1] : Double.NaN);
        steps.append(run.steps());
        notes.append(series.isRoundOff(i) ? ErrorCurves.ROUND_OFF : doubt);
      }
    }
    String title = "Error in " + variable.label() + ", " + study.problem().name();
    Table table = Table.create(title, names, cells, spacings, errors, orders, steps);
    return notes.countMissing() == notes.size() ? table : table.addColumns(notes);
  }

  /** A row for each scheme: any number at zero spacing, with its uncertainty and its order. */
  public static Table extrapolated(
      Convergence study, String name, ToDoubleFunction<Solution> number) {
    List<Extrapolation> limits =
        study.schemes().stream().map(scheme -> study.extrapolated(scheme, number)).toList();
    Table table =
        Table.create(
            name + " at zero spacing, " + study.problem().name(),
            StringColumn.create("scheme", study.schemes().stream().map(Scheme::name)),
            DoubleColumn.create("value", limits.stream().mapToDouble(Extrapolation::value)),
            DoubleColumn.create(
                "uncertainty", limits.stream().mapToDouble(Extrapolation::uncertainty)),
            DoubleColumn.create("order", limits.stream().mapToDouble(Extrapolation::order)));
    StringColumn notes =
        StringColumn.create(
            "note", limits.stream().map(limit -> String.join(" ", limit.warnings())));
    return notes.countMissing() == notes.size() ? table : table.addColumns(notes);
  }

  /** A row for each cell: its centroid and every variable. */
  public static Table cells(Solution solution) {
    Table table = positions(solution.problem().name(), solution.grid(), false);
    for (Variable variable : Variable.values()) {
      table.addColumns(DoubleColumn.create(variable.label(), solution.values(variable)));
    }
    return table;
  }

  /** A row for each cell or node: its position, and the field in the column "value". */
  public static Table of(Field field) {
    return positions(field.name, field.grid, field.atNodes)
        .addColumns(DoubleColumn.create("value", field.values.clone()));
  }

  private static Table positions(String title, Grid grid, boolean atNodes) {
    int count = atNodes ? grid.nodeCount() : grid.cellCount();
    List<Vec3> points =
        IntStream.range(0, count)
            .mapToObj(i -> atNodes ? grid.node(i) : grid.cell(i).centroid())
            .map(MidPlane.of(GridView.meshOf(grid))::point)
            .toList();
    Table table = Table.create(title, IntColumn.indexColumn(atNodes ? "node" : "cell", count, 0));
    for (int axis = 0; axis < 3; axis++) {
      table.addColumns(
          DoubleColumn.create("xyz".substring(axis, axis + 1), Traces.coordinates(points, axis)));
    }
    return table;
  }
}
