package ngqi.paper.internal.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import ngqi.gas.Variable;
import ngqi.paper.internal.run.AccuracyRun;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Verification;
import ngqi.scheme.Scheme;

/**
 * A third-order series carried on to finer grids, with three seeds, to see where its order settles.
 */
final class Settling {
  private static final List<Long> SEEDS = List.of(1L, 2L, 3L);

  /** About twice the paper's. It changes the unsteady cube's error in the fifth digit. */
  private static final double CFL = 1.8;

  private final Verification test;
  private final List<Integer> sizes;

  /** With no sizes, as in the quick set, it adds nothing. */
  Settling(Verification test, List<Integer> sizes) {
    this.test = test;
    this.sizes = sizes;
  }

  List<Run> runs() {
    return SEEDS.stream().flatMap(seed -> runs(seed).stream()).toList();
  }

  private List<Run> runs(long seed) {
    return sizes.stream()
        .<Run>map(n -> new AccuracyRun(test, Scheme.NGQI2_FC, n, seed, CFL))
        .toList();
  }

  /** The claim, with its variant on these grids. */
  Claim beneath(Claim claim, Results results, Variable... variables) {
    if (sizes.isEmpty()) {
      return claim;
    }
    List<Check> checks = new ArrayList<>();
    for (Variable variable : variables) {
      SEEDS.forEach(
          seed ->
              checks.add(
                  new Check(
                      variable.label() + ", seed " + seed,
                      Series.order(runs(seed), results, variable))));
    }
    return claim.with(
        Claim.judge(claim.place(), claim.statement(), Rule.THIRD_ORDER, checks)
            .under("finer grids, " + ConvergenceViews.sizes(sizes)));
  }

  /**
   * Errors are averaged geometrically over the seeds, so that the mean's order is the mean order.
   */
  List<Listing> listings(String id, Results results, Variable... variables) {
    if (sizes.isEmpty()) {
      return List.of();
    }
    Listing listing =
        Listing.of(
            id,
            "NGQI(2)+FC on finer grids: each order is from the grid before",
            "Variable",
            "n",
            "Cells",
            "Mean error",
            "Mean order",
            "Seeds 1, 2, 3");
    for (Variable variable : variables) {
      for (int i = 0; i < sizes.size(); i++) {
        int level = i;
        double logError =
            SEEDS.stream()
                .mapToDouble(seed -> Math.log(Series.errors(runs(seed), results, variable)[level]))
                .average()
                .orElseThrow();
        double[] orders =
            SEEDS.stream()
                .filter(seed -> level > 0)
                .mapToDouble(
                    seed ->
                        Series.order(runs(seed).subList(level - 1, level + 1), results, variable))
                .toArray();
        listing =
            listing.row(
                variable.label(),
                sizes.get(i).toString(),
                Listing.count(6 * Math.pow(sizes.get(i) - 1, 3)),
                Listing.number("%.2e", Math.exp(logError)),
                i == 0 ? "" : Listing.number("%.2f", Arrays.stream(orders).average().orElseThrow()),
                Arrays.stream(orders)
                    .mapToObj(order -> Listing.number("%.2f", order))
                    .collect(Collectors.joining(", ")));
      }
    }
    return List.of(listing);
  }
}
