package ngqi.paper.internal.experiment;

import static ngqi.gas.Variable.U;

import java.util.List;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Verification;

/** Figure 7. */
final class UnsteadyCube implements Experiment {
  private static final List<Integer> PAPER_STEPS = List.of(185, 248, 327, 413);

  private final Refinement grids;
  private final List<Series> series;

  UnsteadyCube(Size size) {
    grids = Refinement.of(size, List.of(9, 13), List.of(13, 17, 21, 25), List.of(7, 10, 13));
    series = Lineups.unsteady(Verification.UNSTEADY_CUBE, grids);
  }

  @Override
  public List<Run> runs() {
    return Series.runs(series);
  }

  @Override
  public Chapter chapter(Results results) {
    return new Chapter(
        "Figure 7: unsteady cube",
        "A manufactured solution that varies in x, y, z and t, on "
            + grids.text()
            + ". FC is the flux correction, and M⁻¹ two mass iterations.",
        List.of(
            Claim.judge(
                "Fig. 7",
                "Flux correction and mass inversion together give third order",
                Rule.THIRD_ORDER,
                series.get(2).order(results, U)),
            Claim.judge(
                "Fig. 7",
                "Third order is lost without either",
                Rule.NOT_THIRD_ORDER,
                series.get(0).order(results, U),
                series.get(1).order(results, U))),
        List.of(
            ConvergenceViews.coarsestGrid("7a", series.get(0), U),
            ConvergenceViews.errors("7b", "Unsteady cube", series, results, U)),
        List.of(
            grids.orders("unsteady-orders", series, results, U),
            ConvergenceViews.steps("unsteady-steps", series.get(2), results, PAPER_STEPS)));
  }
}
