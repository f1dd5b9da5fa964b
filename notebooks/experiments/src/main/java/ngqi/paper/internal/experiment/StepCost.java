package ngqi.paper.internal.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.paper.internal.run.CostRun;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Run;
import ngqi.plot.Plots;
import ngqi.scheme.Scheme;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Table 1. */
final class StepCost implements Experiment {
  private static final double[] PAPER = {1, 0.999, 1.008, 1.096, Double.NaN};
  // Each is the paper's figure and 5% more.
  private static final Rule AS_CHEAP = Rule.atMost("cost over FANG(1)'s", 1.05);
  private static final Rule NEARLY_AS_CHEAP = Rule.atMost("cost over FANG(1)'s", 1.15);

  private static final String[] NAMES = {
    "FANG(1)", "NGQI(1)", "NGQI(2)", "NGQI(2)+FC+M⁻¹", "NGQI(2)+FC, no M⁻¹"
  };

  private final CostRun run;

  StepCost(Size size) {
    List<Scheme> schemes =
        Stream.concat(Lineups.FOUR.stream(), Stream.of(Scheme.NGQI2_FC.withMassIterations(0)))
            .toList();
    run = new CostRun(LongVortex.mainSlab(size), schemes, 10, size.pick(7, 15));
  }

  @Override
  public List<Run> runs() {
    return List.of(run);
  }

  @Override
  public Chapter chapter(Results results) {
    Measures seconds = results.of(run);
    double[] baseline = seconds.array(Scheme.FANG1.name());
    double[] medians = new double[NAMES.length];
    Listing listing =
        Listing.of(
            "cost",
            "The cost of a time step: medians of " + run.rounds() + " rounds",
            "Scheme",
            "Relative cost",
            "Quartiles",
            "Paper",
            "µs per cell and stage");
    for (int i = 0; i < NAMES.length; i++) {
      double[] own = seconds.array(run.schemes().get(i).name());
      double[] ratios =
          IntStream.range(0, own.length).mapToDouble(r -> own[r] / baseline[r]).toArray();
      medians[i] = quartile(ratios, 2);
      listing =
          listing.row(
              NAMES[i],
              Listing.number("%.3f", medians[i]),
              Listing.number("%.3f", quartile(ratios, 1))
                  + " to "
                  + Listing.number("%.3f", quartile(ratios, 3)),
              Listing.number("%.3f", PAPER[i]),
              Listing.number("%.3f", 1e6 * quartile(own, 2) / (3 * run.slab().cells())));
    }
    Table data =
        Table.create(
            "cost",
            StringColumn.create("scheme", NAMES),
            DoubleColumn.create("measured", medians),
            DoubleColumn.create("the paper's", PAPER.clone()));
    return new Chapter(
        "Table 1: cost",
        "Steps of the long vortex on "
            + Listing.count(run.slab().cells())
            + " cells and one thread. After a warm-up the schemes take turns, and each time is divided"
            + " by FANG(1)'s in the same round. This solver runs every interpolation through one formula"
            + " and every fit through one loop, so the first three schemes do nearly the same work."
            + " The paper's third-order run includes the mass inversion.",
        List.of(
            Claim.judge(
                "Table 1",
                "NGQI(1) and NGQI(2) cost what FANG(1) costs",
                AS_CHEAP,
                new Check(NAMES[1], medians[1]),
                new Check(NAMES[2], medians[2])),
            Claim.judge(
                "Table 1",
                "Third order costs 9.6% more, mass inversion included",
                NEARLY_AS_CHEAP,
                new Check(NAMES[3], medians[3])),
            Claim.judge(
                "Table 1, variant",
                "The same, with the mass inversion left out",
                NEARLY_AS_CHEAP,
                new Check(NAMES[4], medians[4]))),
        List.of(
            new Exhibit(
                "cost",
                "The cost of a time step.",
                Plots.bars(data, "scheme", "measured", "the paper's")
                    .labels("", "cost relative to FANG(1)")
                    .title("Cost of a time step")
                    .size(860, 440),
                data)),
        List.of(listing));
  }

  private static double quartile(double[] values, int which) {
    return Arrays.stream(values).sorted().toArray()[Math.round(which * (values.length - 1) / 4f)];
  }
}
