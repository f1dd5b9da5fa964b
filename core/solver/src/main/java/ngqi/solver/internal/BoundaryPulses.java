package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.internal.euler.Euler;
import ngqi.problem.internal.GhostRule;

/**
 * Looks for boundary data that rise and fall faster than an unsteady run's steps could follow. The
 * stages see them at a step's start, middle and end, so in between they should be near the parabola
 * through those.
 */
final class BoundaryPulses {
  private static final int TIMES = 2048;
  private static final int FACES = 3;

  /** Of the pulse's own integral. */
  private static final double MOST_MISSED = 0.1;

  private BoundaryPulses() {}

  static Optional<String> of(FlowResult flow) {
    if (flow.problem().isSteady() || flow.checkpoint().steps() == 0) {
      return Optional.empty();
    }
    BoundaryFaces faces = new BoundaryFaces(flow);
    double mean = flow.checkpoint().time() / flow.checkpoint().steps();
    double shortStep = flow.checkpoint().control().shortStep();
    double step = shortStep > 0 ? Math.min(mean, shortStep) : mean;
    return faces
        .names(condition -> !(condition instanceof GhostRule rule) || rule.mayChange())
        .filter(name -> faces.spread(name, FACES).anyMatch(face -> misses(faces, name, face, step)))
        .findFirst()
        .map(
            name ->
                String.format(
                    Locale.ROOT,
                    "The condition on \"%s\" changes faster than time steps of about %.3g can"
                        + " follow: set a shorter timeStep(...).",
                    name,
                    step));
  }

  private static boolean misses(BoundaryFaces faces, String name, int face, double step) {
    FlowResult flow = faces.flow();
    State initial = flow.problem().initial().at(flow.place(flow.mesh().faceCells[2 * face]), 0);
    DoubleFunction<double[]> data = time -> faces.imposed(name, face, initial, time).primitive();
    double end = flow.checkpoint().time();
    // The gas itself stands for the time before the start, so that a pulse may begin at once.
    List<double[]> samples = new ArrayList<>(List.of(initial.primitive()));
    double[] missed = new double[SIZE];
    double[][] stages = {};
    long current = -1;
    for (int k = 0; k < TIMES; k++) {
      double time = end * k / TIMES;
      long index = (long) (time / step);
      if (index != current) {
        current = index;
        stages =
            DoubleStream.of(0, 0.5, 1)
                .mapToObj(f -> data.apply(Math.min(end, (index + f) * step)))
                .toArray(double[][]::new);
      }
      double f = time / step - index;
      double[] value = data.apply(time);
      samples.add(value);
      for (int v = 0; v < SIZE; v++) {
        double parabola =
            (1 - f) * (1 - 2 * f) * stages[0][v]
                + 4 * f * (1 - f) * stages[1][v]
                + f * (2 * f - 1) * stages[2][v];
        missed[v] += Math.abs(value[v] - parabola);
      }
    }
    Euler euler = new Euler(flow.problem().gas().gamma());
    return IntStream.range(0, SIZE)
        .anyMatch(
            v ->
                missed[v] > 1e-9 * euler.scale(samples.get(0), v)
                    && isMissedPulse(
                        samples.stream().mapToDouble(each -> each[v]).toArray(), missed[v]));
  }

  /** A single jump is no pulse: it only comes up to a step early or late. */
  private static boolean isMissedPulse(double[] samples, double missed) {
    var range = Arrays.stream(samples).summaryStatistics();
    double variation = 0;
    double integral = 0;
    for (int k = 1; k < samples.length; k++) {
      variation += Math.abs(samples[k] - samples[k - 1]);
      integral += Math.abs(samples[k] - samples[samples.length - 1]);
    }
    return variation > 1.5 * (range.getMax() - range.getMin()) && missed > MOST_MISSED * integral;
  }
}
