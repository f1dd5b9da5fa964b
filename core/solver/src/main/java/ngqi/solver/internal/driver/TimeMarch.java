package ngqi.solver.internal.driver;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import ngqi.internal.conservation.CellAverages;
import ngqi.internal.method.Breakdown;
import ngqi.internal.method.CellTerm;
import ngqi.internal.method.Stages;
import ngqi.internal.method.TimeIntegrator;
import ngqi.internal.method.UnphysicalCell;
import ngqi.internal.shocks.LimiterState;
import ngqi.internal.sources.CellSource;
import ngqi.scheme.internal.Schemes;
import org.jspecify.annotations.Nullable;

/** An unsteady run: it keeps the clock, chooses the time steps, and repeats one that fails. */
final class TimeMarch extends March {
  /** A step may grow by this fraction rather than leave a tiny last one, as rounding would. */
  private static final double STRETCH = 1e-6;

  /** A step that no fall-back saves is halved, down to this fraction. */
  private static final double LEAST_FRACTION = 0.1;

  private final double end;
  private final TimeIntegrator integrator;
  private final Stages stages;
  private final @Nullable CellAverages averages;
  private final CellTerm[] stiffTerms;
  private final DoubleSupplier timeStep = this::timeStep;
  private double time;
  private double stop;
  private double stepFraction;

  TimeMarch(Model model, Settings<?> settings) {
    super(model, settings);
    Equations equations = model.equations;
    Checkpoint start =
        settings.start == null
            ? Checkpoint.atStart(equations.toConserved(equations.initialState()))
            : settings.start;
    end = equations.endTime();
    time = start.time();
    double[] marched = start.conserved();
    work.load(marched);
    averages = Schemes.marchesAverages(model.scheme) ? model.newCellAverages(marched) : null;
    boolean needsAverages = averages != null && start.extra(Checkpoint.Extra.AVERAGES).length == 0;
    // The first snapshot needs its limiter factors too.
    if (needsAverages || model.limiter != null) {
      model.residual.evaluate(time);
    }
    if (averages != null) {
      marched = needsAverages ? averages.fromPoints() : start.extra(Checkpoint.Extra.AVERAGES);
    }
    // After a mass iteration the paper adds the source's point value.
    CellSource source =
        equations.source().map(given -> new CellSource(work, given, averages != null)).orElse(null);
    stages =
        new Stages(
            model.residual,
            model.newMassMatrix(),
            t -> source == null ? null : source.at(t),
            () -> model.newLoader(averages),
            marched);
    integrator = model.integrator();
    stiffTerms =
        model.residual.parts.newCellTerms().stream()
            .filter(CellTerm::hasJacobian)
            .toArray(CellTerm[]::new);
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
  }

  /** With the fall-back, a step is repeated with cells at first order, or else shorter. */
  private double stepUntilPhysical() {
    LimiterState fallBack = model.fallBack();
    if (fallBack != null) {
      fallBack.release();
    }
    stepFraction = 1;
    while (true) {
      try {
        return integrator.step(stages, time, timeStep);
      } catch (UnphysicalCell failure) {
        if (fallBack == null || stepFraction < LEAST_FRACTION) {
          throw model.explain(failure.cell);
        }
        if (!fallBack.fallBackWhere(
            cell -> !work.law.isPhysical(work.w.values, work.w.size * cell))) {
          stepFraction /= 2;
        }
        work.load(points());
      }
    }
  }

  private double[] points() {
    return averages == null ? stages.state() : averages.points();
  }

  /** A fraction of the usual step, cut to end no later than the next stop. */
  private double timeStep() {
    double step = stepFraction * (settings.timeStep > 0 ? settings.timeStep : stepByCfl());
    return stop - time <= step * (1 + STRETCH) ? stop - time : step;
  }

  private double stepByCfl() {
    double stable = stages.stableTimeStep();
    for (CellTerm term : stiffTerms) {
      // A source's rate is exact where the waves' is a bound, and it sets the error in time.
      stable = 1 / (1 / stable + 2 * fastestRate(term));
    }
    if (!(time + settings.firstCfl * stable > time)) {
      throw model
          .findNotFinite()
          .orElseGet(
              () ->
                  new Breakdown(
                      "the time step shrank to nothing, and the state is largest", largestCell()));
    }
    return Math.min(model.equations.longestTimeStep(), settings.firstCfl * stable);
  }

  /** An estimate of its Jacobian's largest eigenvalue in any cell, whatever the units. */
  private double fastestRate(CellTerm term) {
    int size = work.w.size;
    double fastest = 0;
    for (int cell = 0; cell < work.mesh.cellCount; cell++) {
      double[] slopes = term.jacobian(cell);
      double square = 0;
      for (int i = 0; i < slopes.length; i++) {
        square += Math.abs(slopes[i] * slopes[size * (i % size) + i / size]);
      }
      fastest = Math.max(fastest, square);
    }
    return Math.sqrt(fastest);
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
    Map<Checkpoint.Extra, double[]> extras = model.limiterArrays();
    if (averages != null) {
      extras.put(Checkpoint.Extra.AVERAGES, stages.state().clone());
    }
    return new Checkpoint(
        Checkpoint.mark(model.scheme), points().clone(), time, steps, List.of(), 1, extras);
  }
}
