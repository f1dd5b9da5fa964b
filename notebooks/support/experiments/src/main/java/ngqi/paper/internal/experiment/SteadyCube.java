package ngqi.paper.internal.experiment;

import static ngqi.gas.Variable.U;

import java.util.List;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Verification;

/** Figure 5. */
final class SteadyCube implements Experiment {
  private final Refinement grids;
  private final List<Series> series;

  SteadyCube(Size size) {
    grids =
        Refinement.of(size, List.of(9, 13, 17), List.of(13, 17, 21, 25, 28), List.of(9, 13, 17));
    series =
        Lineups.FIVE.stream()
            .map(s -> Series.of(s.name(), Verification.STEADY_CUBE, s, grids))
            .toList();
  }

  @Override
  public List<Run> runs() {
    return Series.runs(series);
  }

  @Override
  public Chapter chapter(Results results) {
    return new Chapter(
        "Figure 5: steady cube",
        "A manufactured solution with Dirichlet boundaries, on "
            + grids.text()
            + ". The residual falls ten orders.",
        claims(results),
        List.of(
            ConvergenceViews.coarsestGrid("5a", series.get(0), U),
            ConvergenceViews.errors("5b", "Steady cube", series, results, U)),
        List.of(grids.orders("cube-orders", series, results, U)));
  }

  private List<Claim> claims(Results results) {
    return List.of(
        Claim.judge(
            "Fig. 5",
            "NGQI(2)+FC is third order",
            Rule.THIRD_ORDER,
            series.get(4).order(results, U)),
        Claim.judge(
            "Fig. 5",
            "The other four schemes are second order",
            Rule.SECOND_ORDER,
            series.subList(0, 4).stream().map(s -> s.order(results, U)).toList()),
        Claim.judge(
            "Fig. 5",
            "FANG(2), NGQI(1) and NGQI(2) have lower errors than FANG(1)",
            Rule.atMost("finest error over FANG(1)'s", 1),
            series.subList(1, 4).stream().map(s -> s.over(series.get(0), results, U)).toList()));
  }
}
