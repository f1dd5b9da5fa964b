package ngqi.paper.internal.experiment;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Slab;
import ngqi.paper.internal.run.Vortex;
import ngqi.plot.Plot;
import ngqi.plot.Plots;
import ngqi.scheme.Scheme;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * The four schemes on one layer of cells, over dissipation, spacing and seed. The box leaves 4
 * around the vortex's path, and is as deep as a cell is wide. Every setting is judged by the same
 * rules.
 */
final class VortexMap {
  private static final double MARGIN = 4;

  final List<VortexVariant> settings = new ArrayList<>();

  VortexMap(Size size) {
    for (double dissipation : size.pick(List.of(0.3, 0.1), List.of(1.0, 0.3, 0.1, 0.05))) {
      for (int across : size.pick(List.of(16), List.of(16, 20, 27))) {
        for (long seed : size.pick(List.of(1L), List.of(1L, 2L, 3L))) {
          int along = (int) (across * (1 + LongVortex.PATH / (2 * MARGIN)) + 0.25);
          Slab slab =
              new Slab(along, 1, across, MARGIN, LongVortex.PATH, 2 * MARGIN / across, seed);
          settings.add(
              new VortexVariant("one layer", slab, false, Lineups.FOUR, dissipation, Vortex.CFL));
        }
      }
    }
  }

  /** A row for each setting, and then for each of some other boxes. */
  Listing listing(Results results, List<VortexVariant> beside) {
    Listing listing =
        Listing.of(
            "vortex-map",
            "The map. Each group is FANG(1), NGQI(1), NGQI(2), NGQI(2)+FC, and none is a run that diverged",
            "Layers",
            "Dissipation",
            "Spacing",
            "Seed",
            "Density error over the exact dip",
            "Error in the least density",
            "Claims met");
    for (VortexVariant setting : Stream.concat(settings.stream(), beside.stream()).toList()) {
      Slab slab = setting.slab();
      listing =
          listing.row(
              Integer.toString(slab.ny()),
              Double.toString(setting.dissipation()),
              Listing.number("%.2f", slab.width()),
              Long.toString(slab.seed()),
              four(setting, results, VortexVariant::error),
              four(setting, results, VortexVariant::peakError),
              Stream.of("A", "B", "C", "D")
                  .filter(letter -> isMet(setting, results, letter.charAt(0) - 'A'))
                  .collect(Collectors.joining(" ")));
    }
    return listing;
  }

  /** The letters A to D stand for the four claims of the ranking. */
  private static boolean isMet(VortexVariant setting, Results results, int claim) {
    return setting.claims(results).get(1 + claim).verdict().equals(Claim.REPRODUCED);
  }

  private static String four(
      VortexVariant setting, Results results, ToDoubleFunction<Measures> measure) {
    return Lineups.FOUR.stream()
        .map(scheme -> Listing.number("%.3f", setting.value(results, scheme, measure)))
        .collect(Collectors.joining(", "));
  }

  /** Third order's error over another scheme's, against the dissipation. */
  Exhibit exhibit(String id, Scheme other, Results results) {
    String ratio = "error of NGQI(2)+FC over " + other + "'s";
    Table data =
        Table.create(
            id,
            StringColumn.create(
                "spacing",
                settings.stream().map(s -> Listing.number("spacing %.2f", s.slab().width()))),
            DoubleColumn.create(
                "dissipation", settings.stream().mapToDouble(VortexVariant::dissipation)),
            DoubleColumn.create(
                ratio,
                settings.stream()
                    .mapToDouble(
                        s ->
                            s.value(results, Scheme.NGQI2_FC, VortexVariant::error)
                                / s.value(results, other, VortexVariant::error))));
    Plot plot =
        Plots.empty().logX().labels("dissipation", ratio).title("The long vortex on one layer");
    for (String spacing : new LinkedHashSet<>(data.stringColumn(0).asList())) {
      Table part = data.where(data.stringColumn(0).isEqualTo(spacing));
      plot =
          plot.points(
              spacing, part.doubleColumn(1).asDoubleArray(), part.doubleColumn(2).asDoubleArray());
    }
    return new Exhibit(
        id,
        "A point for each seed on which both schemes lasted.",
        plot.exact("equal", share -> 1),
        data);
  }
}
