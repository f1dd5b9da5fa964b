package ngqi.problem.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.checks.Require;
import org.jspecify.annotations.Nullable;

/** Matches the conditions that a problem names with the boundaries of a grid. */
public final class BoundaryMatch {
  private BoundaryMatch() {}

  /** The condition on each boundary. One too many or too few is refused. */
  public static <T> Map<String, T> of(Grid grid, Map<String, T> given, @Nullable T others) {
    List<String> names = Require.given("grid", grid).boundaryNames();
    Map<String, T> conditions = new LinkedHashMap<>();
    Set<String> known = new HashSet<>();
    for (String boundary : names) {
      List<String> groups = GridView.enclosing(grid, boundary);
      known.addAll(groups);
      String named = groups.stream().filter(given::containsKey).findFirst().orElse(boundary);
      T condition = given.getOrDefault(named, others);
      if (condition != null) {
        conditions.put(boundary, condition);
      }
    }
    List<String> bare = names.stream().filter(n -> !conditions.containsKey(n)).toList();
    List<String> unknown = given.keySet().stream().filter(n -> !known.contains(n)).toList();
    if (!bare.isEmpty() || !unknown.isEmpty()) {
      throw new IllegalArgumentException(
          (unknown.isEmpty()
                  ? ""
                  : "The problem sets conditions on "
                      + unknown
                      + ", which the grid does not have. ")
              + (bare.isEmpty()
                  ? ""
                  : "There is no condition on " + bare + ": use withBoundary(name, condition). ")
              + "The grid's boundaries are "
              + names
              + ".");
    }
    return conditions;
  }

  /**
   * The grid on which a problem runs. If its file links boundaries periodically, and the problem
   * does not fit it with those open, that is the joined one.
   *
   * @param match refuses a grid that the problem does not fit
   */
  public static Grid gridFor(Grid grid, Consumer<Grid> match) {
    try {
      match.accept(grid);
      return grid;
    } catch (IllegalArgumentException misfit) {
      if (!GridView.hasLinks(grid)) {
        throw misfit;
      }
    }
    Grid joined = grid.withPeriodic();
    match.accept(joined);
    return joined;
  }
}
