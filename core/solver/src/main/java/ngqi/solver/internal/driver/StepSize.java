package ngqi.solver.internal.driver;

import static ngqi.internal.explicit.SspRungeKutta.LONGEST;
import static ngqi.internal.explicit.SspRungeKutta.coefficient;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ngqi.internal.method.Stages;
import ngqi.internal.method.Workspace;
import ngqi.internal.sources.PointSource;
import ngqi.internal.sources.Smoothness;
import ngqi.internal.sources.SourceRate;
import ngqi.internal.sources.TimeData;
import ngqi.internal.sources.TimeScale;
import ngqi.scheme.internal.Schemes;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a time step from the CFL number, and from the time scales of the sources and the data.
 */
final class StepSize {
  /** Three stages are unstable beyond this, so a step up to it was never one of long steps. */
  private static final double MOST_SHORT_CFL = 3;

  /** Nine stages keep an oscillation ω stable up to ω Δt = 4.1, which is this for each stage. */
  private static final double OSCILLATION_LIMIT = 0.67;

  /** Nine Euler steps in a row may exceed their CFL number by less than three may. */
  private static final double NINE_STAGE_MARGIN = 1.25;

  private final Model model;
  private final Stages stages;
  private final double cfl;
  private final @Nullable TimeData given;
  private final @Nullable SourceRate sourceRate;
  private final TimeScale[] timeScales;
  private final boolean longSteps;
  private final Smoothness[] smoothness;
  private double stable;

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
    List<TimeData> data =
        Stream.of(
                Stream.ofNullable(given),
                ofStateSource.stream(),
                equations.otherTimeData(work).stream())
            .flatMap(all -> all)
            .toList();
    timeScales =
        data.stream()
            .map(each -> new TimeScale(work, each, equations.endTime()))
            .toArray(TimeScale[]::new);
    longSteps = model.scheme.stages() > 3 && cfl > MOST_SHORT_CFL;
    smoothness =
        longSteps
            ? Stream.concat(data.stream(), equations.boundarySamples(work).stream())
                .map(each -> new Smoothness(work, each))
                .toArray(Smoothness[]::new)
            : new Smoothness[0];
  }

  /** At the start of a step, whose residual has been evaluated at u. */
  double atStart(double time, double[] u) {
    stable = stages.stableTimeStep();
    if (sourceRate == null) {
      return Math.min(model.equations.longestTimeStep(), cfl * stable);
    }
    double rate = sourceRate.fastest(u, given == null ? null : given.at(time));
    // A rate by differences is rough, so it counts only where it is faster than the waves.
    stable =
        sourceRate.isExact
            ? withSource(stable, rate)
            : Math.min(stable, (longSteps ? OSCILLATION_LIMIT : 1) / rate);
    double safety = longSteps ? Schemes.SAFE_CFL : Math.min(1, cfl);
    double longest = Math.min(model.equations.longestTimeStep(), cfl * stable);
    double most = longest / safety;
    double accurate =
        sourceRate.accurateStep(
            most, longSteps ? Math.min(most, stable) : most, model.equations.endTime());
    return accurate < most ? safety * accurate : longest;
  }

  /** The step at CFL 1, at this step's start. */
  double stable() {
    return stable;
  }

  /** What stands in for a long step where that will not do. Zero if the run has no long steps. */
  double shortStep() {
    return longSteps && Double.isFinite(stable) ? Schemes.SAFE_CFL * stable : 0;
  }

  /**
   * At a later stage, whose residual has been evaluated: the step itself if it is within a margin
   * of what the CFL number and its stages allow, and else what they allow.
   */
  double atStage(double step) {
    boolean varies = model.scheme.stages() > 3;
    int coefficient = coefficient(step / stable);
    double waves = stages.stableTimeStep();
    double allowed =
        (varies && coefficient < LONGEST ? Math.min(coefficient, cfl) : cfl)
            * (sourceRate != null && sourceRate.isExact
                ? withSource(waves, sourceRate.fastest(model.work.w.values, null))
                : waves);
    double margin = model.equations.cflMargin();
    if (varies && coefficient == LONGEST) {
      margin = Math.min(margin, NINE_STAGE_MARGIN);
    }
    return step > margin * allowed ? allowed : step;
  }

  /** A source's rate is exact where the waves' is a bound, and it sets the error in time. */
  private static double withSource(double waves, double rate) {
    return 1 / (1 / waves + 2 * rate);
  }

  /** The step, or a part of it that resolves all that changes with time. */
  double resolving(double time, double step) {
    double shortest = step;
    while (longSteps && !isSmooth(time, shortest)) {
      shortest = (coefficient(shortest / stable) == LONGEST ? 2 : 1) * shortStep();
    }
    for (TimeScale scale : timeScales) {
      shortest = scale.limit(time, shortest);
    }
    return shortest;
  }

  private boolean isSmooth(double time, double step) {
    int shortSteps = coefficient(step / stable);
    for (int i = 0; i < smoothness.length && shortSteps > 1; i++) {
      if (!smoothness[i].holds(time, step, shortSteps)) {
        return false;
      }
    }
    return true;
  }
}
