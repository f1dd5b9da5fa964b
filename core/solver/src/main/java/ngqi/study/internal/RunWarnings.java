package ngqi.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import ngqi.grid.Grid;

/** What makes the errors of one scheme's runs doubtful. */
public final class RunWarnings {
  private RunWarnings() {}

  /** Runs are from coarse to fine. Of those with warnings, only the finest is quoted. */
  public static <R> List<String> of(
      List<R> runs,
      Function<R, Grid> grid,
      Predicate<R> converged,
      Function<R, List<String>> warnings) {
    Function<R, String> cells =
        run -> String.format(Locale.ROOT, "%,d", grid.apply(run).cellCount());
    List<String> found = new ArrayList<>();
    List<String> unfinished = runs.stream().filter(converged.negate()).map(cells).toList();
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
