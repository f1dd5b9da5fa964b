package ngqi.paper.internal.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ngqi.grid.Grid;
import ngqi.math.Vec3;
import ngqi.paper.internal.run.BumpRace;
import ngqi.paper.internal.run.BumpRun;
import ngqi.paper.internal.run.Duct;
import ngqi.paper.internal.run.Measures;
import ngqi.plot.Field;
import ngqi.plot.Plane;
import ngqi.plot.Plot;
import ngqi.plot.Plots;
import ngqi.plot.Tables;
import ngqi.scheme.Scheme;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The bump's contours and residual histories. */
final class BumpViews {
  private static final double PLANE = 0.178;
  private static final String ERROR = "|entropy|";

  private final Duct coarsest;
  private final Duct finest;
  private final Grid finestGrid;
  private final Results results;

  BumpViews(List<Duct> ducts, Results results) {
    coarsest = ducts.get(0);
    finest = ducts.get(ducts.size() - 1);
    finestGrid = finest.build();
    this.results = results;
  }

  private Measures measures(Duct duct, Scheme scheme) {
    return results.of(new BumpRun(duct, scheme, BumpRun.PAPER_ORDERS));
  }

  Exhibit pressure() {
    double[] values = measures(coarsest, Scheme.NGQI2_FC).array("pressure at nodes");
    Field field = Field.ofNodes(coarsest.build(), "pressure", values);
    Plot plot =
        Plots.surface(field)
            .edges(true)
            .viewFrom(new Vec3(-0.4, -1, -0.45))
            .title(Listing.count(coarsest.cells()) + " cells, NGQI(2)+FC");
    return new Exhibit(
        "9a", "The coarsest grid with its pressure, from below.", plot, Tables.of(field));
  }

  private double[] errors(Scheme scheme) {
    return Arrays.stream(measures(finest, scheme).array("entropy at nodes"))
        .map(Math::abs)
        .toArray();
  }

  private Table onPlane(Scheme scheme) {
    return Sections.onPlane(finestGrid, PLANE, ERROR, errors(scheme));
  }

  double meanOnPlane(Scheme scheme) {
    return measures(finest, scheme).finished()
        ? onPlane(scheme).doubleColumn(ERROR).mean()
        : Double.NaN;
  }

  List<Exhibit> entropy() {
    double top = onPlane(Scheme.FANG1).doubleColumn(ERROR).max();
    List<Exhibit> panels = new ArrayList<>();
    for (Scheme scheme : Lineups.FOUR) {
      Plot plot =
          Plots.slice(Field.ofNodes(finestGrid, ERROR, errors(scheme)), Plane.y(PLANE))
              .window(0, 1.75, 0, 0.4)
              .colorRange(0, top)
              .title(scheme + ", y = " + PLANE);
      panels.add(
          new Exhibit(
              "10" + "abcd".charAt(panels.size()),
              "Entropy error on the finest grid. The four panels share their colours.",
              plot,
              onPlane(scheme)));
    }
    return panels;
  }

  List<Exhibit> residuals(BumpRace race) {
    StringColumn names = StringColumn.create("scheme");
    IntColumn iterations = IntColumn.create("iteration");
    DoubleColumn seconds = DoubleColumn.create("seconds");
    DoubleColumn residuals = DoubleColumn.create("continuity residual");
    for (Scheme scheme : race.schemes()) {
      double[] clock = results.of(race).array(scheme + " seconds");
      double[] history = results.of(race).array(scheme + " residual");
      for (int i = 0; i < clock.length; i++) {
        names.append(scheme.name());
        iterations.append(i);
        seconds.append(clock[i]);
        residuals.append(history[i]);
      }
    }
    Table data = Table.create("residuals", names, iterations, seconds, residuals);
    String title = "Bump, " + Listing.count(race.duct().cells()) + " cells";
    return List.of(
        new Exhibit(
            "11a",
            "The residual against the iteration.",
            Plots.linesBy(data, "iteration", residuals.name(), "scheme").logY().title(title),
            data),
        new Exhibit(
            "11b",
            "The residual against time on one thread, set-up included.",
            Plots.linesBy(data, "seconds", residuals.name(), "scheme").logY().title(title),
            data));
  }
}
