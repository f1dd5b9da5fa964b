package ngqi.paper.internal.experiment;

import java.util.Arrays;
import java.util.List;
import ngqi.paper.internal.run.GrowthRun;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Slab;
import ngqi.paper.internal.run.Vortex;
import ngqi.plot.Plot;
import ngqi.plot.Plots;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Whether the vortex's break-up is physical: a growth rate under refinement, beside theory. */
final class VortexGrowth {
  private static final double DEPTH = 1.6;

  /** By then the fastest mode has outgrown the rest of the disturbance. */
  private static final int SETTLED = 8;

  private final List<GrowthRun> runs;

  VortexGrowth(Size size) {
    double path = Vortex.SPEED * GrowthRun.END_TIME;
    runs =
        size.pick(List.of(2, 3), List.of(3, 4, 5, 6)).stream()
            .map(
                layers ->
                    new GrowthRun(new Slab(6 * layers, layers, 5 * layers, 4, path, DEPTH, 1)))
            .toList();
  }

  List<GrowthRun> runs() {
    return runs;
  }

  static double rate(Measures run) {
    double[] sizes = run.array("sizes");
    return run.finished()
        ? Math.log(sizes[sizes.length - 1] / sizes[SETTLED]) / (GrowthRun.END_TIME - SETTLED)
        : Double.NaN;
  }

  Listing listing(Results results) {
    CentrifugalMode theory = new CentrifugalMode();
    Listing listing =
        Listing.of(
            "vortex-growth",
            "The growth of a small ring between slip sides "
                + DEPTH
                + " apart, from t = "
                + SETTLED
                + " to "
                + (int) GrowthRun.END_TIME,
            "Source",
            "Spacing",
            "Growth rate");
    for (GrowthRun run : runs) {
      listing =
          listing.row(
              name(run),
              Listing.number("%.3f", run.slab().width()),
              Listing.number("%.3f", rate(results.of(run))));
    }
    return listing
        .row("linear theory", "0", Listing.number("%.3f", theory.rate(DEPTH)))
        .row("linear theory, the shortest waves", "0", Listing.number("%.3f", theory.limit()));
  }

  Exhibit exhibit(Results results) {
    Table data = Table.create("growth");
    Plot plot =
        Plots.empty().logY().labels("t", "size of the ring").title("Centrifugal instability");
    double[] times = new double[(int) GrowthRun.END_TIME + 1];
    Arrays.setAll(times, t -> t);
    data.addColumns(DoubleColumn.create("t", times));
    double last = Double.NaN;
    for (GrowthRun run : runs) {
      double[] measured = results.of(run).array("sizes");
      double[] sizes =
          Arrays.stream(times)
              .map(t -> t < measured.length ? measured[(int) t] : Double.NaN)
              .toArray();
      plot = plot.line(name(run), times, sizes);
      data.addColumns(DoubleColumn.create(name(run), sizes));
      last = sizes[sizes.length - 1];
    }
    double rate = new CentrifugalMode().rate(DEPTH);
    double end = 1.5 * last;
    return new Exhibit(
        "vortex-growth",
        "A small disturbance of the vortex on finer and finer grids.",
        plot.exact("the slope in theory", t -> end * Math.exp(rate * (t - GrowthRun.END_TIME))),
        data);
  }

  private static String name(GrowthRun run) {
    return Listing.count(run.slab().cells()) + " cells";
  }
}
