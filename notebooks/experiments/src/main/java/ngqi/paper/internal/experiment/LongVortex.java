package ngqi.paper.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Slab;
import ngqi.paper.internal.run.Vortex;
import ngqi.paper.internal.run.VortexRun;
import ngqi.scheme.Scheme;

/** Figures 12 to 14, on several guesses at the paper's grid. */
final class LongVortex implements Experiment {
  private static final double PATH = Vortex.SPEED * Vortex.END_TIME;
  private static final double DEEP = 8;

  private final List<VortexVariant> variants = new ArrayList<>();
  private final List<VortexRun> stepSizes = new ArrayList<>();
  private final VortexGrowth growth;

  LongVortex(Size size, boolean paperStep) {
    Slab main = mainSlab(size);

    variants.add(new VortexVariant("deep", main, true, Lineups.FOUR, paperStep ? 0 : Vortex.CFL));
    if (size == Size.FULL) {
      variants.add(
          new VortexVariant(
              "deep, Dirichlet", main, false, List.of(Scheme.FANG1, Scheme.NGQI2_FC), Vortex.CFL));
      variants.add(
          new VortexVariant(
              "deep, fine",
              new Slab(63, 2, 40, 4.2, PATH, DEEP, 1),
              true,
              Lineups.FOUR,
              Vortex.CFL));
    }
    Slab thin =
        size.pick(new Slab(25, 2, 14, 3.5, PATH, 1, 1), new Slab(63, 2, 40, 4.2, PATH, 0.4, 1));
    variants.add(new VortexVariant("thin", thin, true, List.of(Scheme.NGQI2_FC), Vortex.CFL));
    for (double cfl : new double[] {Vortex.CFL, paperStep ? 0 : Vortex.CFL / 2}) {
      stepSizes.add(new VortexRun(main, true, Scheme.NGQI2, Vortex.DISSIPATION, cfl));
    }
    growth = new VortexGrowth(size);
  }

  /**
   * At full size it has the paper's cell count, and cells on which the paper's step is CFL 0.05.
   */
  static Slab mainSlab(Size size) {
    return size.pick(
        new Slab(25, 2, 14, 3.5, PATH, DEEP, 1), new Slab(63, 2, 40, 7.5, PATH, DEEP, 1));
  }

  @Override
  public List<Run> runs() {
    Stream<Run> all = variants.stream().flatMap(v -> v.schemes().stream().map(v::run));
    return Stream.of(all, stepSizes.stream(), growth.runs().stream())
        .<Run>flatMap(runs -> runs)
        .distinct()
        .toList();
  }

  @Override
  public Chapter chapter(Results results) {
    List<Claim> claims = new ArrayList<>();
    for (VortexVariant variant : variants) {
      claims.add(variant.survival(results));
      if (variant.schemes().equals(Lineups.FOUR)) {
        claims.addAll(variant.ranking(results));
      }
    }
    VortexViews views = new VortexViews(variants.get(0), results);
    List<Exhibit> exhibits = new ArrayList<>(views.paperFigures());
    for (VortexVariant variant : variants.subList(1, variants.size())) {
      String id = "13-" + variant.name().replace(", ", "-").toLowerCase(Locale.ROOT);
      exhibits.add(new VortexViews(variant, results).contours(id, Scheme.NGQI2_FC));
    }
    exhibits.add(VortexViews.histories(variants, results));
    exhibits.add(growth.exhibit(results));
    return new Chapter(
        "Figures 12 to 14: long vortex",
        "The vortex of strength K = 6 is carried to t = 52, with the dissipation on interior faces"
            + " scaled by 0.3. The paper does not give its box, so each guess at it is shown and"
            + " judged. The paper's figures are drawn for the box called deep.",
        claims,
        exhibits,
        List.of(boxes(results), outcomes(results), stepSizes(results), growth.listing(results)));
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
            "CFL of the paper's step",
            "Growth rate in theory");
    CentrifugalMode theory = new CentrifugalMode();
    for (VortexVariant variant : variants) {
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
              variant.slipSides() ? "slip" : "Dirichlet",
              Listing.number("%.3f", Vortex.CFL * Vortex.PAPER_STEP / meanStep),
              variant.slipSides()
                  ? Listing.number("%.3f", theory.rate(slab.depth()))
                  : "not known");
    }
    return listing;
  }

  private Listing outcomes(Results results) {
    Listing listing = outcomeHeader("vortex-outcomes", "The vortex at t = 52", "Box and scheme");
    for (VortexVariant variant : variants) {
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
            stepSizes.get(0).scheme() + " in the deep box, with two time steps",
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
