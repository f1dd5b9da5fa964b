package ngqi.paper.internal.experiment;

import java.util.List;
import ngqi.gas.Variable;

/**
 * The grids of an accuracy test, each given by the n of its n³ nodes.
 *
 * @param judged those that are plotted and judged
 * @param bySeed those on which seeds are compared; none in the quick set
 */
record Refinement(List<Integer> judged, List<Integer> bySeed) {
  static Refinement of(Size size, List<Integer> quick, List<Integer> full, List<Integer> bySeed) {
    return new Refinement(size.pick(quick, full), size.pick(List.of(), bySeed));
  }

  /** The grids, in words. */
  String text() {
    return "grids of n³ nodes, " + ConvergenceViews.sizes(judged);
  }

  Listing orders(String id, List<Series> all, Results results, Variable... variables) {
    return ConvergenceViews.orders(id, all, ConvergenceViews.sizes(bySeed), results, variables);
  }
}
