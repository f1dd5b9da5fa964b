package ngqi.paper.internal.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.paper.internal.run.CostRun;
import ngqi.paper.internal.run.Run;
import ngqi.plot.Plot;
import ngqi.plot.Plots;
import ngqi.scheme.Scheme;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Table 1. A JVM compiles the loops its own way each time, so the timing is repeated in several.
 */
final class StepCost implements Experiment {
  private static final double[] PAPER = {1, 0.999, 1.008, 1.096, Double.NaN, Double.NaN};

  // Each is the paper's figure and 5% more.
  private static final Rule AS_CHEAP = Rule.atMost("cost over FANG(1)'s", 1.05);
  private static final Rule NEARLY_AS_CHEAP = Rule.atMost("cost over FANG(1)'s", 1.15);

  private static final Scheme SINGLE_PASS = Scheme.NGQI2_FC.withCellAverages(true);
  private static final List<Scheme> SCHEMES =
      Stream.concat(
              Lineups.FOUR.stream(), Stream.of(Scheme.NGQI2_FC.withMassIterations(0), SINGLE_PASS))
          .toList();

  private final List<CostRun> runs;

  StepCost(Size size) {
    runs =
        IntStream.rangeClosed(1, size.pick(3, 5))
            .mapToObj(
                jvm -> new CostRun(LongVortex.twoLayers(size), SCHEMES, size.pick(10, 5), 7, jvm))
            .toList();
  }

  @Override
  public List<Run> runs() {
    return List.copyOf(runs);
  }

  @Override
  public Chapter chapter(Results results) {
    List<Check> costs = SCHEMES.stream().map(scheme -> cost(results, scheme)).toList();
    Table data =
        Table.create(
            "cost",
            StringColumn.create("scheme", costs.stream().map(Check::name)),
            DoubleColumn.create("measured", costs.stream().mapToDouble(Check::value)),
            DoubleColumn.create("the paper's", PAPER.clone()));
    Plot bars =
        Plots.bars(data, "scheme", "measured", "the paper's")
            .labels("", "cost relative to FANG(1)")
            .title("Cost of a time step")
            .size(1400, 440);
    return new Chapter(
        "Table 1: cost",
        "Steps of the long vortex on "
            + Listing.count(runs.get(0).slab().cells())
            + " cells and one thread. After a warm-up the schemes take turns, and each time is divided"
            + " by FANG(1)'s in the same round. This solver runs every interpolation through one formula"
            + " and every fit through one loop, so the first three schemes do nearly the same work."
            + " The paper's third-order run includes the mass inversion.",
        claims(costs),
        List.of(new Exhibit("cost", "The cost of a time step.", bars, data)),
        List.of(listing(results, costs)));
  }

  private Check cost(Results results, Scheme scheme) {
    return Check.ofRepeats(
        scheme + (scheme.equals(SINGLE_PASS) ? " (ours)" : ""),
        runs.stream()
            .map(results::of)
            .mapToDouble(
                seconds -> {
                  double[] ratios = seconds.array(scheme.name());
                  double[] baseline = seconds.array(Scheme.FANG1.name());
                  Arrays.setAll(ratios, round -> ratios[round] / baseline[round]);
                  return Check.median(ratios);
                })
            .toArray());
  }

  private List<Claim> claims(List<Check> costs) {
    String conditions =
        "this solver on one thread; the median and range of " + runs.size() + " JVMs";
    Function<Check, Claim> third =
        cost ->
            Claim.judge(
                "Table 1",
                "Third order costs 9.6% more, mass inversion included",
                NEARLY_AS_CHEAP,
                cost);
    return List.of(
        Claim.judge(
                "Table 1",
                "NGQI(1) and NGQI(2) cost what FANG(1) costs",
                AS_CHEAP,
                costs.subList(1, 3))
            .under(conditions),
        third
            .apply(costs.get(3))
            .under(conditions)
            .with(third.apply(costs.get(4)).under("with the mass inversion left out"))
            .with(third.apply(costs.get(5)).under("in this project's single-pass form")));
  }

  private Listing listing(Results results, List<Check> costs) {
    CostRun first = runs.get(0);
    Listing listing =
        Listing.of(
            "cost",
            "The cost of a time step: medians over %s JVMs, of %s rounds each"
                .formatted(runs.size(), first.rounds()),
            "Scheme",
            "Relative cost",
            "Range over JVMs",
            "Paper",
            "µs per cell and stage");
    for (int i = 0; i < SCHEMES.size(); i++) {
      String name = SCHEMES.get(i).name();
      double seconds =
          Check.median(
              runs.stream()
                  .mapToDouble(run -> Check.median(results.of(run).array(name)))
                  .toArray());
      listing =
          listing.row(
              costs.get(i).name(),
              Listing.number("%.2f", costs.get(i).value()),
              costs.get(i).range(),
              Listing.number("%.3f", PAPER[i]),
              Listing.number("%.3f", 1e6 * seconds / (3 * first.slab().cells())));
    }
    return listing;
  }
}
