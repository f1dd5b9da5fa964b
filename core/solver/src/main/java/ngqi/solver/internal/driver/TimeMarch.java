package ngqi.solver.internal.driver;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import ngqi.internal.conservation.CellAverages;
import ngqi.internal.method.Breakdown;
import ngqi.internal.method.Stages;
import ngqi.internal.method.TimeIntegrator;
import ngqi.internal.method.UnphysicalCell;
import ngqi.internal.shocks.LimiterState;
import ngqi.internal.sources.TimeData;
import ngqi.scheme.internal.Schemes;
import org.jspecify.annotations.Nullable;

/** An unsteady run: it keeps the clock, chooses the time steps, and repeats one that fails. */
final class TimeMarch extends March {
  /** A step may grow by this fraction rather than leave a tiny last one, as rounding would. */
  private static final double STRETCH = 1e-6;

  /** A step that no fall-back saves is halved, down to this fraction. */
  private static final double LEAST_FRACTION = 0.1;

  /** Gives up a step that broke the CFL limit. There is only one, so that no step allocates. */
  private static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLong() {
      super(null, null, false, false);
    }
  }

  private final TooLong tooLong = new TooLong();
  private final double end;
  private final TimeIntegrator integrator;
  private final Stages stages;
  private final @Nullable CellAverages averages;
  private final @Nullable StepSize stepSize;
  private final DoubleSupplier timeStep = this::timeStep;
  private double time;
  private double stop;
  private double stepFraction;

  /** The step that is being tried, and the most that a later stage of an earlier try allowed. */
  private double tried;

  private double ceiling;
  private boolean noWaveSetStep;
  private double lastShortStep;

  TimeMarch(Model model, Settings<?> settings) {
    super(model, settings);
    Equations equations = model.equations;
    Checkpoint start = start(equations::initialState);
    end = equations.endTime();
    time = start.time();
    lastShortStep = start.control().shortStep();
    work.load(start.conserved());
    averages =
        Schemes.marchesAverages(model.scheme) ? model.newCellAverages(start.conserved()) : null;
    // The averages may need the gradients, and the first snapshot needs its limiter factors.
    if (averages != null || model.limiter != null) {
      model.residual.evaluate(time);
    }
    double[] marched =
        averages == null
            ? start.conserved()
            : start.averagesOver(work.volumes, work.mesh, averages::fromPoints);
    // After a mass iteration the paper adds the source's point value.
    TimeData source =
        equations
            .source()
            .map(given -> TimeData.given(work, given, averages != null, model.scheme.stages()))
            .orElse(null);
    stages =
        new Stages(
            model.residual,
            model.newMassMatrix(),
            t -> source == null ? null : source.at(t),
            () -> model.newLoader(averages),
            marched);
    stepSize =
        settings.timeStep > 0 ? null : new StepSize(model, stages, settings.firstCfl, source);
    integrator = model.integrator(stepSize == null ? stages::stableTimeStep : stepSize::stable);
    stages.checkLaterStages(this::requireStable);
  }

  @Override
  public void step(double pause) {
    stop = pause < end * (1 - 1e-12) ? pause : end;
    double taken = stepUntilPhysical();
    if (averages != null) {
      averages.accept();
    }
    time = taken == stop - time ? stop : time + taken;
    steps++;
    lastShortStep = shortStep();
  }

  /**
   * A step that broke the CFL limit is repeated shorter. With the fall-back, one that fails is
   * repeated with cells at first order, or else shorter. A long step gives way to a short one.
   */
  private double stepUntilPhysical() {
    LimiterState fallBack = model.fallBack();
    if (fallBack != null) {
      fallBack.release();
    }
    stepFraction = 1;
    ceiling = Double.POSITIVE_INFINITY;
    while (true) {
      try {
        return integrator.step(stages, time, timeStep);
      } catch (TooLong given) {
        work.load(points());
      } catch (UnphysicalCell failure) {
        boolean isLong = shortStep() > 0 && tried > (1 + STRETCH) * shortStep();
        if (!isLong && ((fallBack == null && !noWaveSetStep) || stepFraction < LEAST_FRACTION)) {
          throw model.explain(failure.cell);
        }
        boolean fellBack =
            fallBack != null
                && fallBack.fallBackWhere(
                    cell -> !work.law.isPhysical(work.w.values, work.w.size * cell));
        if (!fellBack && isLong) {
          ceiling = shortStep();
        } else if (!fellBack) {
          stepFraction /= 2;
        }
        work.load(points());
      }
    }
  }

  private double shortStep() {
    return stepSize == null ? 0 : stepSize.shortStep();
  }

  private double[] points() {
    return averages == null ? stages.state() : averages.points();
  }

  /** A fraction of the usual step, cut to end no later than the next stop. */
  private double timeStep() {
    double step = stepFraction * (stepSize == null ? settings.timeStep : stepByCfl(stepSize));
    double cut = stop - time <= step * (1 + STRETCH) ? stop - time : step;
    tried = stepSize == null ? cut : stepSize.resolving(time, cut);
    return tried;
  }

  private double stepByCfl(StepSize size) {
    double step = Math.min(ceiling, size.atStart(time, points()));
    if (!(time + step > time)) {
      throw model
          .findNotFinite()
          .orElseGet(
              () ->
                  new Breakdown(
                      "the time step shrank to nothing, and the state is largest", largestCell()));
    }
    noWaveSetStep = step == model.equations.longestTimeStep();
    return step;
  }

  /** The speeds at a step's start may be far below those that it brings about. */
  private void requireStable() {
    double allowed = stepSize == null ? tried : stepSize.atStage(tried);
    if (allowed < tried) {
      // A step that was much too long overshoots, and so overrates the speeds.
      ceiling = Math.max(allowed, LEAST_FRACTION * tried);
      throw tooLong;
    }
  }

  private int largestCell() {
    double[] state = stages.state();
    int largest = 0;
    for (int i = 0; i < state.length; i++) {
      largest = Math.abs(state[i]) > Math.abs(state[largest]) ? i : largest;
    }
    return largest / work.w.size;
  }

  @Override
  boolean isDone() {
    return time >= end;
  }

  @Override
  double clock() {
    return time;
  }

  @Override
  double fraction() {
    return time / end;
  }

  @Override
  String detail() {
    return String.format(Locale.ROOT, "step %d, t = %.4g", steps, time);
  }

  @Override
  Checkpoint checkpoint() {
    return new Checkpoint(
        Checkpoint.mark(model.scheme),
        points().clone(),
        time,
        steps,
        List.of(),
        new StepControl(1, false, lastShortStep),
        model.extras(averages == null ? null : stages.state()));
  }
}
