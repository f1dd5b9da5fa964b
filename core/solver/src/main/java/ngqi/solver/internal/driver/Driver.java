package ngqi.solver.internal.driver;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.internal.method.Breakdown;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;
import ngqi.scheme.Scheme;
import ngqi.scheme.Stencil;
import ngqi.scheme.internal.Gradients;
import ngqi.scheme.internal.Schemes;
import ngqi.solver.Progress;

/**
 * A whole run of any conservation law, steady or in time.
 *
 * @param size the number of variables
 * @param solutionOf makes the public solution, of type S
 */
public record Driver<S>(
    String name,
    Grid grid,
    Scheme scheme,
    int size,
    Settings<S> settings,
    Function<Result, S> solutionOf) {
  /** A run broke down in a cell. {@code what} says when, how and where. */
  public record Divergence(String what, int cell, Vec3 place, Result lastGood) {
    /** The whole message, around the likely causes and their remedies. */
    public String message(String advice) {
      return what + " " + advice + " This exception's lastGood() holds the state before that.";
    }
  }

  /** Runs to the end, or throws what {@code diverged} makes. */
  public S run(
      Function<Workers, Equations> equations, Function<Divergence, RuntimeException> diverged) {
    String what = "A run on " + grid.cellCount() + " cells";
    Require.heap(what, leastBytes());
    return Require.withinHeap(what, () -> runToEnd(equations, diverged));
  }

  private S runToEnd(
      Function<Workers, Equations> equations, Function<Divergence, RuntimeException> diverged) {
    Reporter reporter = new Reporter(Reporter.title(name, scheme, grid), settings.progress);
    try (Workers workers = new Workers(settings.threads)) {
      Gradients.renew(grid, scheme);
      March march = march(new Model(equations.apply(workers), scheme, workers), settings, reporter);
      try {
        advance(march, reporter);
      } catch (Breakdown breakdown) {
        throw diverged.apply(
            new Divergence(
                describe(breakdown, march),
                breakdown.cell,
                placeOf(breakdown.cell),
                result(march, reporter)));
      }
      S solution = snapshot(march, reporter);
      reporter.finish(
          march.detail() + march.advice(),
          march.fraction(),
          march.isDone() ? Progress.Phase.DONE : Progress.Phase.NOT_CONVERGED);
      return solution;
    } finally {
      reporter.abortUnlessFinished();
    }
  }

  /**
   * A file says whether its run converged, but does not hold its problem. So a steady solution
   * counts as converged only if its residual is as small in the equations that it is read with, or
   * in those that the scheme had in an earlier release.
   */
  public static <S> S confirmed(
      Result saved,
      Grid grid,
      Scheme given,
      Function<Scheme, Equations> equations,
      BiFunction<Scheme, Result, S> solutionOf) {
    Gradients.renew(grid, given);
    if (!saved.converged() || saved.checkpoint().history().isEmpty()) {
      return solutionOf.apply(given, saved);
    }
    String doubt =
        "The file's run converged, but its state does not solve this problem with this scheme. Give those of that run, or go on with startFrom(...).";
    try {
      Settings<?> settings =
          new Settings<>("", 0, given).withNewtonKrylov(false).withStart(saved.checkpoint(), true);
      for (Scheme scheme : Schemes.withEarlierForms(given)) {
        Model model = new Model(equations.apply(scheme), scheme, new Workers(1));
        if (new SteadyMarch(model, settings, new Reporter("", Progress.SILENT)).confirmsHistory()) {
          return solutionOf.apply(scheme, saved);
        }
      }
    } catch (IllegalArgumentException cannotRun) {
      doubt =
          "The file's run cannot be one of this problem with this scheme. "
              + cannotRun.getMessage();
    }
    return solutionOf.apply(
        given, new Result(saved.checkpoint(), false, saved.seconds(), "", List.of(doubt)));
  }

  public static March march(Model model, Settings<?> settings, Reporter reporter) {
    return model.steady
        ? new SteadyMarch(model, settings, reporter)
        : new TimeMarch(model, settings);
  }

  /** It pauses for a snapshot at the start and at each multiple of the interval. */
  private void advance(March march, Reporter reporter) {
    march.begin();
    int usualLimit =
        settings.isSteady()
            ? march.steps + (settings.newtonKrylov ? 300 : 2000)
            : Integer.MAX_VALUE;
    int limit = settings.maxSteps >= 0 ? settings.maxSteps : usualLimit;
    double interval = settings.snapshotInterval;
    double nextSnapshot = interval > 0 ? march.clock() : Double.POSITIVE_INFINITY;
    while (!march.isDone() && march.steps < limit) {
      if (march.clock() >= nextSnapshot) {
        snapshot(march, reporter);
        nextSnapshot = interval * (Math.floor(march.clock() / interval + 1e-9) + 1);
      }
      reporter.running(march::detail, march.fraction());
      march.step(nextSnapshot);
    }
  }

  private S snapshot(March march, Reporter reporter) {
    S solution = solutionOf.apply(result(march, reporter));
    settings.snapshots.accept(solution);
    return solution;
  }

  private static Result result(March march, Reporter reporter) {
    return new Result(
        march.checkpoint(), march.isDone(), reporter.seconds(), march.advice(), List.of());
  }

  private String describe(Breakdown breakdown, March march) {
    String when =
        settings.isSteady()
            ? "iteration " + (march.steps + 1)
            : String.format(Locale.ROOT, "step %d, from t = %.6g", march.steps + 1, march.clock());
    return "The run of \"%s\" on %s cells diverged in %s: %s in cell %s at %s."
        .formatted(
            scheme.name(),
            grid.cellCount(),
            when,
            breakdown.getMessage(),
            breakdown.cell,
            placeOf(breakdown.cell));
  }

  private Vec3 placeOf(int cell) {
    return Vectors.at(MidPlane.of(GridView.meshOf(grid)).centroids, 3 * cell);
  }

  /** A low estimate of the heap that a run takes. */
  private double leastBytes() {
    int fit = scheme.stencil() == Stencil.NODE_NEIGHBORS ? 700 : 100;
    return grid.cellCount() * (fit + 90.0 * size + (settings.isSteady() ? 22.0 * size * size : 0));
  }
}
