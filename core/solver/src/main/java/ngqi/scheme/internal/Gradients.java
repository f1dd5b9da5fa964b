package ngqi.scheme.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.method.Field;
import ngqi.internal.method.GradientRule;
import ngqi.internal.method.Kernels;
import ngqi.internal.parallel.Workers;
import ngqi.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * A scheme's nodal gradients on a grid: its fit, or a user's own. A user's lambda may read a
 * variable that changes, so each run {@link #renew}s them. They are kept for that run's outputs.
 */
public final class Gradients {
  private @Nullable OwnGradients kept;

  private Gradients() {}

  public static GradientRule rule(Grid grid, Scheme scheme, int threads) {
    return Schemes.hasOwnGradients(scheme)
        ? own(grid, scheme, false).rule()
        : Schemes.fit(GridView.meshOf(grid), scheme, threads);
  }

  public static GradientRule rule(Grid grid, Scheme scheme) {
    return rule(grid, scheme, Workers.allCores());
  }

  /** Finds a field's gradients once, on this thread. */
  public static void find(Grid grid, Scheme scheme, Field field) {
    try (Workers one = new Workers(1)) {
      rule(grid, scheme).bind(field, one, Kernels.PLAIN).run();
    }
  }

  /** Asks a user's lambda again, and refuses it if it is wrong. */
  public static void renew(Grid grid, Scheme scheme) {
    if (Schemes.hasOwnGradients(scheme)) {
      own(grid, scheme, true);
    }
  }

  /** If a user's gradients are less exact than the scheme needs. */
  public static Optional<String> warning(Grid grid, Scheme scheme) {
    return Schemes.hasOwnGradients(scheme)
        ? own(grid, scheme, false).warning(scheme)
        : Optional.empty();
  }

  private static OwnGradients own(Grid grid, Scheme scheme, boolean anew) {
    List<?> key = List.of(Gradients.class, scheme.nodalGradient(), scheme.fieldGradient());
    return GridView.meshOf(grid)
        .derived(key, Gradients.class, Gradients::new)
        .get(
            anew,
            () ->
                scheme
                    .nodalGradient()
                    .map(rule -> OwnRows.of(grid, scheme, rule))
                    .orElseGet(
                        () -> OwnField.of(grid, scheme, scheme.fieldGradient().orElseThrow())));
  }

  private synchronized OwnGradients get(boolean anew, Supplier<OwnGradients> find) {
    if (kept == null || anew) {
      kept = find.get();
    }
    return kept;
  }
}
