package ngqi.paper.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Slab;
import ngqi.paper.internal.run.Vortex;
import ngqi.paper.internal.run.VortexRun;
import ngqi.scheme.Scheme;

/** Figures 12 to 14. The paper gives neither its box nor its flux, so they are mapped. */
final class LongVortex implements Experiment {
  static final double PATH = Vortex.SPEED * Vortex.END_TIME;

  private static final double DEEP = 8;

  // Only at this setting of the map do all four schemes last, with third order best in error and
  // in peak, on every seed.
  private static final double FOUND_DISSIPATION = 0.1;
  private static final double FOUND_SPACING = 0.3;

  private final Size size;
  private final VortexMap map;
  private final VortexVariant drawn;
  private final List<VortexVariant> others = new ArrayList<>();
  private final VortexVariant thin;
  private final List<VortexRun> stepSizes = new ArrayList<>();
  private final VortexGrowth growth;

  LongVortex(Size size, boolean paperStep) {
    this.size = size;
    map = new VortexMap(size);
    Slab coarsest = map.settings.get(0).slab();
    Slab main = size.pick(coarsest, oneLayer(FOUND_SPACING));
    drawn =
        new VortexVariant(
            "one layer",
            main,
            false,
            Lineups.FOUR,
            size.pick(Vortex.DISSIPATION, FOUND_DISSIPATION),
            paperStep ? 0 : Vortex.CFL);
    others.add(box("deep", twoLayers(size), true, Lineups.FOUR));
    if (size == Size.FULL) {
      others.add(
          new VortexVariant(
              "deep, less dissipation", twoLayers(size), true, Lineups.FOUR, 0.1, Vortex.CFL));
      // The setting of the map that meets the most claims in full.
      others.add(box("one layer, coarser", oneLayer(0.4), false, Lineups.FOUR));
    }
    thin =
        box(
            "thin",
            size.pick(new Slab(25, 2, 14, 3.5, PATH, 1, 1), new Slab(63, 2, 40, 4.2, PATH, 0.4, 1)),
            true,
            List.of(Scheme.NGQI2_FC));
    for (double cfl : new double[] {Vortex.CFL, paperStep ? 0 : Vortex.CFL / 2}) {
      stepSizes.add(
          new VortexRun(
              paperStep ? main : coarsest, false, Scheme.NGQI2_FC, FOUND_DISSIPATION, cfl));
    }
    growth = new VortexGrowth(size);
  }

  private static VortexVariant box(
      String name, Slab slab, boolean slipSides, List<Scheme> schemes) {
    return new VortexVariant(name, slab, slipSides, schemes, Vortex.DISSIPATION, Vortex.CFL);
  }

  /**
   * At full size it has the paper's cell count, and cells on which the paper's step is CFL 0.05.
   */
  static Slab twoLayers(Size size) {
    return size.pick(
        new Slab(25, 2, 14, 3.5, PATH, DEEP, 1), new Slab(63, 2, 40, 7.5, PATH, DEEP, 1));
  }

  /** With the paper's cell count. */
  private static Slab oneLayer(double spacing) {
    return new Slab(84, 1, 60, 30 * spacing, PATH, spacing, 1);
  }

  private List<VortexVariant> boxes() {
    return Stream.of(List.of(drawn), others, List.of(thin)).flatMap(List::stream).toList();
  }

  @Override
  public List<Run> runs() {
    Stream<Run> all =
        Stream.concat(boxes().stream(), map.settings.stream()).flatMap(v -> v.runs().stream());
    return Stream.of(all, stepSizes.stream(), growth.runs().stream())
        .<Run>flatMap(runs -> runs)
        .distinct()
        .toList();
  }

  @Override
  public Chapter chapter(Results results) {
    List<Exhibit> exhibits = new ArrayList<>(new VortexViews(drawn, results).paperFigures());
    exhibits.add(map.exhibit("vortex-map-baseline", Scheme.FANG1, results));
    exhibits.add(map.exhibit("vortex-map-correction", Scheme.NGQI2, results));
    exhibits.add(contours("13-deep", others.get(0), results));
    exhibits.add(contours("13-thin", thin, results));
    exhibits.add(VortexViews.histories(boxes(), results));
    exhibits.add(growth.exhibit(results));
    return new Chapter(
        "Figures 12 to 14: long vortex",
        "The vortex of strength K = 6 is carried to t = 52. The paper gives neither its box nor its flux. Its figures are drawn for "
            + setting(drawn)
            + ". That setting was found by searching the map, so it shows what can hold, and not what the paper did.",
        claims(results),
        exhibits,
        List.of(
            map.listing(results, others.stream().filter(box -> box.slab().ny() > 1).toList()),
            boxes(results),
            outcomes(results),
            stepSizes(results),
            growth.listing(results)));
  }

  @Override
  public Map<String, Function<Results, Exhibit>> exhibitsOnRequest() {
    List<Scheme> third = List.of(Scheme.NGQI2_FC);
    return size == Size.QUICK
        ? Map.of()
        : Map.of(
            "13-deep-dirichlet",
                results ->
                    contours(
                        "13-deep-dirichlet",
                        box("deep, Dirichlet", twoLayers(size), false, third),
                        results),
            "13-deep-fine",
                results ->
                    contours(
                        "13-deep-fine",
                        box("deep, fine", new Slab(63, 2, 40, 4.2, PATH, DEEP, 1), true, third),
                        results));
  }

  private static Exhibit contours(String id, VortexVariant box, Results results) {
    return new VortexViews(box, results).contours(id, Scheme.NGQI2_FC);
  }

  private static String setting(VortexVariant box) {
    return String.format(
        Locale.ROOT,
        "%s, spacing %.2f, dissipation %s",
        box.slab().ny() == 1 ? "one layer" : "two layers",
        box.slab().width(),
        box.dissipation());
  }

  private List<Claim> claims(Results results) {
    List<List<Claim>> mapped =
        map.settings.stream().map(setting -> setting.claims(results)).toList();
    List<Claim> claims = new ArrayList<>();
    for (Claim own : drawn.claims(results)) {
      int index = claims.size();
      Claim claim =
          own.under(setting(drawn) + "; found by search")
              .with(
                  Claim.tally(
                      "over the whole map", mapped.stream().map(all -> all.get(index)).toList()));
      for (VortexVariant box : others) {
        claim = claim.with(box.claims(results).get(index).under(setting(box)));
      }
      claims.add(
          index == 0
              ? claim.with(thin.survival(results).under(setting(thin) + ", in a thin box"))
              : claim);
    }
    return claims;
  }

  private Listing boxes(Results results) {
    Listing listing =
        Listing.of(
            "vortex-boxes",
            "The boxes",
            "Box",
            "Cells",
            "Spacing in x and z",
            "Depth in y",
            "Sides",
            "Dissipation",
            "CFL of the paper's step",
            "Growth rate in theory");
    CentrifugalMode theory = new CentrifugalMode();
    for (VortexVariant variant : boxes()) {
      Slab slab = variant.slab();
      Measures run =
          results.of(variant.cfl() > 0 ? variant.run(Scheme.NGQI2_FC) : stepSizes.get(0));
      double meanStep = run.number("time") / run.number("steps");
      listing =
          listing.row(
              variant.name(),
              Listing.count(slab.cells()),
              Listing.number("%.3f", slab.width()),
              Listing.number("%.1f", slab.depth()),
              variant.slipSides() ? "slip" : "none",
              Double.toString(variant.dissipation()),
              Listing.number("%.3f", Vortex.CFL * Vortex.PAPER_STEP / meanStep),
              variant.slipSides() ? Listing.number("%.3f", theory.rate(slab.depth())) : "none");
    }
    return listing;
  }

  private Listing outcomes(Results results) {
    Listing listing = outcomeHeader("vortex-outcomes", "The vortex at t = 52", "Box and scheme");
    for (VortexVariant variant : boxes()) {
      for (Scheme scheme : variant.schemes()) {
        listing =
            withOutcome(listing, variant.name() + ": " + scheme, results.of(variant.run(scheme)));
      }
    }
    return listing;
  }

  private Listing stepSizes(Results results) {
    Listing listing =
        outcomeHeader(
            "vortex-time-step",
            stepSizes.get(0).scheme()
                + " on one layer of "
                + Listing.count(stepSizes.get(0).slab().cells())
                + " cells, with two time steps",
            "Time step");
    for (VortexRun run : stepSizes) {
      listing =
          withOutcome(listing, run.cfl() > 0 ? "CFL " + run.cfl() : "the paper's", results.of(run));
    }
    return listing;
  }

  private static Listing outcomeHeader(String id, String caption, String first) {
    return Listing.of(
        id,
        caption,
        first,
        "Steps",
        "Density error over the exact dip",
        "Error in the least density",
        "Distance of the peak",
        "Gap between sections");
  }

  private static Listing withOutcome(Listing listing, String name, Measures run) {
    String steps = Listing.count(run.number("steps"));
    if (!run.finished()) {
      return listing.row(
          name,
          steps,
          Listing.number("diverged at t = %.1f", run.number("time")),
          "none",
          "none",
          "none");
    }
    return listing.row(
        name,
        steps,
        Listing.number("%.4f", VortexVariant.error(run)),
        Listing.number("%.4f", VortexVariant.peakError(run)),
        Listing.number("%.4f", VortexVariant.drift(run)),
        Listing.number("%.4f", VortexVariant.asymmetry(run)));
  }
}
