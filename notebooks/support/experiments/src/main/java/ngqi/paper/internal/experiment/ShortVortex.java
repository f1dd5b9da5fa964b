package ngqi.paper.internal.experiment;

import static ngqi.gas.Variable.DENSITY;
import static ngqi.gas.Variable.U;

import java.util.List;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Verification;

/** Figure 8. */
final class ShortVortex implements Experiment {
  private static final List<Integer> PAPER_STEPS = List.of(80, 116, 142, 196);

  private final Refinement grids;
  private final List<Series> series;

  ShortVortex(Size size) {
    grids = Refinement.of(size, List.of(9, 13, 17), List.of(13, 17, 21, 25), List.of(9, 13, 17));
    series = Lineups.unsteady(Verification.SHORT_VORTEX, grids);
  }

  @Override
  public List<Run> runs() {
    return Series.runs(series);
  }

  @Override
  public Chapter chapter(Results results) {
    Series noMass = series.get(1);
    Series whole = series.get(2);
    List<Claim> claims =
        List.of(
            Claim.judge(
                "Fig. 8",
                "In two dimensions third order holds with or without mass inversion",
                Rule.THIRD_ORDER,
                noMass.order(results, U),
                whole.order(results, U)),
            Claim.judge(
                "Fig. 8",
                "Mass inversion hardly changes the error",
                new Rule("finest error, without over with", 0.9, 1.1),
                noMass.over(whole, results, U)),
            Claim.judge(
                "Fig. 8",
                "The flux correction is still needed",
                Rule.NOT_THIRD_ORDER,
                series.get(0).order(results, U)));
    return new Chapter(
        "Figure 8: short vortex",
        "The core of a two-dimensional vortex, to t = 0.5, on " + grids.text() + ".",
        claims,
        List.of(
            ConvergenceViews.coarsestGrid("8a", whole, DENSITY),
            ConvergenceViews.errors("8b", "Short vortex", series, results, U)),
        List.of(
            grids.orders("vortex-orders", series, results, U),
            ConvergenceViews.steps("vortex-steps", whole, results, PAPER_STEPS)));
  }
}
