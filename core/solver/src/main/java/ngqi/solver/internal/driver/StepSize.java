package ngqi.solver.internal.driver;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ngqi.internal.method.Stages;
import ngqi.internal.method.Workspace;
import ngqi.internal.sources.PointSource;
import ngqi.internal.sources.SourceRate;
import ngqi.internal.sources.TimeData;
import ngqi.internal.sources.TimeScale;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a time step from the CFL number, and from the time scales of the sources and the data.
 */
final class StepSize {
  private final Model model;
  private final Stages stages;
  private final double cfl;
  private final @Nullable TimeData given;
  private final @Nullable SourceRate sourceRate;
  private final TimeScale[] timeScales;

  StepSize(Model model, Stages stages, double cfl, @Nullable TimeData given) {
    this.model = model;
    this.stages = stages;
    this.cfl = cfl;
    this.given = given;
    Equations equations = model.equations;
    Workspace work = model.work;
    Optional<Supplier<PointSource>> stateSource = equations.stateSource();
    sourceRate =
        stateSource
            .filter(source -> source.get().mayUseState())
            .map(source -> new SourceRate(work, source))
            .orElse(null);
    Optional<TimeData> ofStateSource =
        stateSource
            .filter(source -> source.get().mayUseTime())
            .map(source -> TimeData.ofState(work, source, cell -> true, equations.initialState()));
    timeScales =
        Stream.of(
                Stream.ofNullable(given),
                ofStateSource.stream(),
                equations.otherTimeData(work).stream())
            .flatMap(all -> all)
            .map(data -> new TimeScale(work, data, equations.endTime()))
            .toArray(TimeScale[]::new);
  }

  /** At the start of a step, whose residual has been evaluated at u. */
  double atStart(double time, double[] u) {
    double waves = stages.stableTimeStep();
    if (sourceRate == null) {
      return Math.min(model.equations.longestTimeStep(), cfl * waves);
    }
    double rate = sourceRate.fastest(u, given == null ? null : given.everywhere.at(time));
    // A rate by differences is rough, so it counts only where it is faster than the waves.
    double stable = sourceRate.isExact ? withSource(waves, rate) : Math.min(waves, 1 / rate);
    double longest = Math.min(model.equations.longestTimeStep(), cfl * stable);
    double accurate =
        sourceRate.accurateStep(longest / Math.min(1, cfl), model.equations.endTime());
    return accurate < longest / Math.min(1, cfl) ? Math.min(1, cfl) * accurate : longest;
  }

  /** What the CFL number allows at a later stage, whose residual has been evaluated. */
  double atStage() {
    double waves = stages.stableTimeStep();
    return cfl
        * (sourceRate != null && sourceRate.isExact
            ? withSource(waves, sourceRate.fastest(model.work.w.values, null))
            : waves);
  }

  /** A source's rate is exact where the waves' is a bound, and it sets the error in time. */
  private static double withSource(double waves, double rate) {
    return 1 / (1 / waves + 2 * rate);
  }

  /** The step, or a part of it that resolves all that changes with time. */
  double resolving(double time, double step) {
    double shortest = step;
    for (TimeScale scale : timeScales) {
      shortest = scale.limit(time, shortest);
    }
    return shortest;
  }
}
