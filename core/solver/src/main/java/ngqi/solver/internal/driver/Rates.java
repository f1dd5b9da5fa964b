package ngqi.solver.internal.driver;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import ngqi.internal.checks.Require;
import ngqi.internal.conservation.CellAverages;
import ngqi.internal.method.Breakdown;
import ngqi.internal.method.MassMatrix;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Workers;
import ngqi.internal.sources.CellSource;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Schemes;
import org.jspecify.annotations.Nullable;

/**
 * dU/dt at any time and state, for a user's own time integrator. U is what the scheme's own time
 * steps advance: point values, or cell averages.
 */
public final class Rates {
  /** A run takes δ from its last stage. Here it is iterated, and more passes change little. */
  private static final int PASSES_FOR_POINTS = 3;

  private final Model model;
  private final Workspace work;
  private final MassMatrix mass;
  private final @Nullable CellAverages averages;
  private final DoubleFunction<double[]> source;

  public Rates(Equations equations, Scheme scheme) {
    model = new Model(equations, scheme, new Workers(1));
    work = model.work;
    mass = model.newMassMatrix();
    double[] zeros = new double[work.w.size * work.mesh.cellCount];
    averages =
        Schemes.marchesAverages(scheme) && !model.steady ? model.newCellAverages(zeros) : null;
    source =
        equations
            .source()
            .filter(given -> !model.steady)
            .<DoubleFunction<double[]>>map(
                given -> new CellSource(work, given, averages != null)::at)
            .orElse(time -> zeros);
  }

  /** The U of a saved run. */
  public synchronized double[] stateOf(Checkpoint saved) {
    if (averages == null) {
      return saved.conserved().clone();
    }
    return saved
        .averagesOver(
            work.volumes,
            work.mesh,
            () -> {
              work.load(saved.conserved());
              model.residual.evaluate(saved.time());
              return model.newCellAverages(saved.conserved()).fromPoints();
            })
        .clone();
  }

  /** S − M⁻¹ Res', as in {@link ngqi.internal.method.Stages}. */
  public synchronized double[] at(double time, double[] conserved) {
    evaluate(time, conserved);
    if (model.steady) {
      // A steady source is a cell average, and the rate must vanish where the residual does.
      double[] average = model.source(0);
      for (int i = 0; i < conserved.length; i++) {
        work.outflow[i] -= average[i];
      }
    }
    double[] outflow = mass.solve();
    double[] rate = Arrays.copyOf(source.apply(time), conserved.length);
    Arrays.setAll(rate, i -> rate[i] - outflow[i]);
    return rate;
  }

  /** A run that stands at this state. It is finished if it has reached the end time. */
  public synchronized Result resultAt(double time, double[] conserved) {
    double end = model.equations.endTime();
    // A sum of time steps misses the end by its rounding.
    double at = model.steady ? 0 : Math.abs(time - end) <= 1e-9 * end ? end : time;
    double[] points = evaluate(at, conserved).clone();
    Checkpoint state =
        new Checkpoint(
            0,
            points,
            at,
            0,
            List.of(),
            StepControl.AT_START,
            model.extras(averages == null ? null : conserved));
    return new Result(state, !model.steady && at >= end, 0);
  }

  /** Evaluates the residual, and returns the point values. */
  private double[] evaluate(double time, double[] conserved) {
    load(time, conserved);
    model.residual.evaluate(time);
    for (int pass = 0; averages != null && pass < PASSES_FOR_POINTS; pass++) {
      averages.loader().load(conserved, 0, work.mesh.cellCount);
      model.residual.evaluate(time);
    }
    model.findNotFinite().ifPresent(Rates::refuse);
    return averages == null ? conserved : averages.stagePoints();
  }

  private void load(double time, double[] conserved) {
    Require.finite("time", time);
    int size = work.w.size;
    Require.values("conserved", conserved, size * work.mesh.cellCount);
    for (int cell = 0; cell < work.mesh.cellCount; cell++) {
      if (!work.law.toPrimitive(conserved, work.w.values, size * cell)) {
        refuse(new Breakdown(model.equations.describeState(work.w.values, size * cell), cell));
      }
    }
  }

  private static void refuse(Breakdown fault) {
    throw new IllegalArgumentException(
        "conserved: " + fault.getMessage() + " in cell " + fault.cell + ".");
  }
}
