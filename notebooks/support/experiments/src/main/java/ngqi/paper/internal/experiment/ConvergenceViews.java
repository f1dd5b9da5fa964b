package ngqi.paper.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.paper.internal.run.AccuracyRun;
import ngqi.paper.internal.run.Run;
import ngqi.plot.Field;
import ngqi.plot.Plot;
import ngqi.plot.Plots;
import ngqi.plot.Tables;
import ngqi.problem.Flow;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The pictures and tables that every convergence test has. */
final class ConvergenceViews {
  private ConvergenceViews() {}

  static Exhibit coarsestGrid(String id, Series series, Variable variable) {
    AccuracyRun run = (AccuracyRun) series.main().get(0);
    Grid grid = run.grid().build();
    Flow exact = run.test().problem().initial();
    Field field = Field.of(grid, variable.label(), point -> variable.of(exact.at(point, 0)));
    String title = Listing.count(grid.cellCount()) + " cells, exact " + variable.label();
    return new Exhibit(
        id, "The coarsest grid.", Plots.surface(field).edges(true).title(title), Tables.of(field));
  }

  static Exhibit errors(
      String id, String title, List<Series> all, Results results, Variable variable) {
    String quantity = "L1 error in " + variable.label();
    Plot plot = Plots.convergence().labels("grid spacing h", quantity).title(title);

    StringColumn names = StringColumn.create("scheme");
    DoubleColumn spacings = DoubleColumn.create("h");
    DoubleColumn errors = DoubleColumn.create(quantity);
    IntColumn steps = IntColumn.create("steps");
    for (Series series : all) {
      double[] h = Series.spacings(series.main(), results);
      double[] l1 = Series.errors(series.main(), results, variable);
      plot = plot.errors(series.name(), h, l1);
      for (int i = 0; i < h.length; i++) {
        names.append(series.name());
        spacings.append(h[i]);
        errors.append(l1[i]);
        steps.append((int) results.of(series.main().get(i)).number("steps"));
      }
    }
    return new Exhibit(
        id,
        "Convergence of the error in " + variable.label() + ".",
        plot,
        Table.create(title, names, spacings, errors, steps));
  }

  /** {@code coarse} names the grids on which the seeds are compared. */
  static Listing orders(
      String id, List<Series> all, String coarse, Results results, Variable... variables) {
    boolean seeds = !all.get(0).bySeed().isEmpty();
    List<String> header = new ArrayList<>(List.of("Scheme"));
    for (Variable variable : variables) {
      String name = variable.label();
      header.addAll(List.of("Finest error in " + name, "Order in " + name));
      if (seeds) {
        header.add("Seeds 1, 2, 3 (" + name + ")");
      }
    }
    String caption =
        "Orders fitted over all grids" + (seeds ? ", and for each seed over " + coarse : "");
    Listing listing = new Listing(id, caption, header, List.of());
    for (Series series : all) {
      List<String> row = new ArrayList<>(List.of(series.name()));
      for (Variable variable : variables) {
        row.add(Listing.number("%.2e", series.finest(results, variable)));
        row.add(Listing.number("%.2f", series.order(results, variable).value()));
        if (seeds) {
          row.add(
              series.bySeed().stream()
                  .map(runs -> Listing.number("%.2f", Series.order(runs, results, variable)))
                  .collect(Collectors.joining(", ")));
        }
      }
      listing = listing.row(row);
    }
    return listing;
  }

  static String sizes(List<Integer> sizes) {
    return sizes.stream().map(String::valueOf).collect(Collectors.joining(", ", "n = ", ""));
  }

  /** The paper's counts are for n = 13, 17, 21 and 25. */
  static Listing steps(String id, Series series, Results results, List<Integer> paper) {
    Listing listing =
        Listing.of(
            id, "Time steps to t = 0.5 at CFL 0.95", "Cells", "Steps here", "Steps in the paper");
    for (Run run : series.main()) {
      AccuracyRun accuracy = (AccuracyRun) run;
      int level = List.of(13, 17, 21, 25).indexOf(accuracy.n());
      listing =
          listing.row(
              Listing.count(accuracy.grid().cells()),
              Listing.count(results.of(run).number("steps")),
              level < 0 ? "not run" : paper.get(level).toString());
    }
    return listing;
  }
}
