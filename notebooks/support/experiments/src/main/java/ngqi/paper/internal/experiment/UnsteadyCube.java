package ngqi.paper.internal.experiment;

import static ngqi.gas.Variable.U;

import java.util.List;
import java.util.stream.Stream;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Verification;

/** Figure 7. */
final class UnsteadyCube implements Experiment {
  private static final List<Integer> PAPER_STEPS = List.of(185, 248, 327, 413);

  private final Refinement grids;
  private final List<Series> series;
  private final Settling settling;

  UnsteadyCube(Size size) {
    grids = Refinement.of(size, List.of(9, 13), List.of(13, 17, 21, 25), List.of());
    settling =
        new Settling(Verification.UNSTEADY_CUBE, size.pick(List.of(), List.of(13, 19, 25, 31)));
    series = Lineups.unsteady(Verification.UNSTEADY_CUBE, grids);
  }

  @Override
  public List<Run> runs() {
    return Stream.concat(Series.runs(series).stream(), settling.runs().stream()).toList();
  }

  @Override
  public Chapter chapter(Results results) {
    return new Chapter(
        "Figure 7: unsteady cube",
        "A manufactured solution that varies in x, y, z and t, on "
            + grids.text()
            + ". FC is the flux correction. The paper's M⁻¹ is two mass iterations, which NGQI(2)+FC has unless it says otherwise.",
        List.of(
            settling.beneath(
                Claim.judge(
                    "Fig. 7",
                    "Flux correction and mass inversion together give third order",
                    Rule.THIRD_ORDER,
                    series.get(2).order(results, U)),
                results,
                U),
            Claim.judge(
                "Fig. 7",
                "Third order is lost without either",
                Rule.NOT_THIRD_ORDER,
                series.get(0).order(results, U),
                series.get(1).order(results, U))),
        List.of(
            ConvergenceViews.coarsestGrid("7a", series.get(0), U),
            ConvergenceViews.errors("7b", "Unsteady cube", series, results, U)),
        Stream.concat(
                Stream.of(
                    grids.orders("unsteady-orders", series, results, U),
                    ConvergenceViews.steps("unsteady-steps", series.get(2), results, PAPER_STEPS)),
                settling.listings("unsteady-settling", results, U).stream())
            .toList());
  }
}
