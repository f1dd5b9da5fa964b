package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.function.Supplier;
import ngqi.internal.formula.Sampler;
import ngqi.internal.parallel.Loop;
import ngqi.internal.parallel.Workers;
import ngqi.internal.sources.RecentValues;
import ngqi.internal.sources.TimeSamples;

/** A boundary's data at its faces, at other times than the residual's. */
final class BoundarySamples implements TimeSamples {
  private final int count;
  private final RecentValues recent;
  private final Loop faces;

  // What the loop is sampling.
  private double time;
  private double[] values = {};

  BoundarySamples(Workers workers, double[] points, Supplier<Sampler> samplerOfThread) {
    count = points.length / 3;
    recent = new RecentValues(4, SIZE * count, this::fill);
    faces =
        new Loop(
            workers,
            count,
            () -> {
              Sampler sampler = samplerOfThread.get();
              return (from, to) -> sampler.sample(points, from, to, time, values);
            });
  }

  private void fill(double wanted, double[] out) {
    time = wanted;
    values = out;
    faces.run();
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double[] at(double wanted) {
    return recent.at(wanted);
  }

  @Override
  public void stateChanged() {
    recent.forget();
  }
}
