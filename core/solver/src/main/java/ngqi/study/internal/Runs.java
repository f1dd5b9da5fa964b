package ngqi.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import ngqi.grid.Grid;
import ngqi.internal.checks.Require;

/** One scheme's runs on the grids of a study: their numbers, and what makes those doubtful. */
public final class Runs {
  private Runs() {}

  /** A number from each run, which must be finite. */
  public static <R> double[] values(
      List<R> runs, Function<R, Grid> grid, ToDoubleFunction<R> number) {
    Require.given("number", number);
    return runs.stream()
        .mapToDouble(
            run ->
                Require.finite(
                    "The number on " + grid.apply(run).cellCount() + " cells",
                    number.applyAsDouble(run)))
        .toArray();
  }

  /** The summary of a study whose problem has no exact solution. */
  public static String withoutErrors(String problem, List<Grid> grids, List<String> warnings) {
    return "Study of %s on %s cells. It has no exact solution, so ask for a number with values(...) or extrapolated(...)."
            .formatted(problem, grids.stream().map(Grid::cellCount).toList())
        + warnings.stream().map(text -> "\nWarning: " + text).collect(Collectors.joining());
  }

  /** Runs are from coarse to fine. Of those with warnings, only the finest is quoted. */
  public static <R> List<String> warnings(
      List<R> runs,
      Function<R, Grid> grid,
      Predicate<R> converged,
      Function<R, List<String>> warnings) {
    Function<R, String> cells =
        run -> String.format(Locale.ROOT, "%,d", grid.apply(run).cellCount());
    List<String> found = new ArrayList<>();
    List<String> unfinished =
        runs.stream().filter(converged.negate()).map(cells).distinct().toList();
    if (!unfinished.isEmpty()) {
      found.add(
          "Not converged on %s cells, so the errors and the order are not the scheme's alone: allow more steps with maxSteps(...)."
              .formatted(String.join(" and ", unfinished)));
    }
    runs.stream()
        .filter(run -> !warnings.apply(run).isEmpty())
        .reduce((coarser, finer) -> finer)
        .ifPresent(
            run ->
                warnings
                    .apply(run)
                    .forEach(text -> found.add("On " + cells.apply(run) + " cells: " + text)));
    return found;
  }
}
