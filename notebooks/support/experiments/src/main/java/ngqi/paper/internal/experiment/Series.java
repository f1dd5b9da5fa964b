package ngqi.paper.internal.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ngqi.gas.Variable;
import ngqi.paper.internal.run.AccuracyRun;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Verification;
import ngqi.scheme.Scheme;
import ngqi.study.Orders;

/**
 * One curve of a convergence plot.
 *
 * @param main the runs that are plotted and judged, from coarse to fine, on the grids of seed 1
 * @param bySeed for each seed, the runs on coarser grids that show how far the order scatters; none
 *     in the quick set
 */
record Series(String name, List<Run> main, List<List<Run>> bySeed) {
  static Series of(String name, List<Run> main, LongFunction<List<Run>> coarse) {
    return new Series(
        name,
        main,
        LongStream.rangeClosed(1, 3).mapToObj(coarse).filter(runs -> !runs.isEmpty()).toList());
  }

  static Series of(String name, Verification test, Scheme scheme, Refinement grids) {
    return of(
        name,
        runs(test, scheme, grids.judged(), 1),
        seed -> runs(test, scheme, grids.bySeed(), seed));
  }

  private static List<Run> runs(Verification test, Scheme scheme, List<Integer> sizes, long seed) {
    return sizes.stream().<Run>map(n -> new AccuracyRun(test, scheme, n, seed)).toList();
  }

  static List<Run> runs(List<Series> all) {
    return all.stream()
        .flatMap(s -> Stream.concat(s.main.stream(), s.bySeed.stream().flatMap(List::stream)))
        .distinct()
        .toList();
  }

  /** NaN for a run that did not finish, whose error is not the scheme's. */
  static double[] errors(List<Run> runs, Results results, Variable variable) {
    return runs.stream()
        .map(results::of)
        .mapToDouble(m -> m.finished() ? m.number(variable.label()) : Double.NaN)
        .toArray();
  }

  static double[] spacings(List<Run> runs, Results results) {
    return runs.stream().mapToDouble(run -> results.of(run).number("spacing")).toArray();
  }

  static double order(List<Run> runs, Results results, Variable variable) {
    return order(spacings(runs, results), errors(runs, results, variable));
  }

  static double order(double[] spacings, double[] errors) {
    return Arrays.stream(errors).allMatch(error -> error > 0)
        ? Orders.fitted(spacings, errors)
        : Double.NaN;
  }

  Check order(Results results, Variable variable) {
    return new Check(name, order(main, results, variable));
  }

  double finest(Results results, Variable variable) {
    return errors(main, results, variable)[main.size() - 1];
  }

  /** The error on the finest grid, over that of another series. */
  Check over(Series other, Results results, Variable variable) {
    return new Check(name, finest(results, variable) / other.finest(results, variable));
  }
}
