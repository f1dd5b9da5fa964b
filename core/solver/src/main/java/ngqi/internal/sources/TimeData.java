package ngqi.internal.sources;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.formula.Sampler;
import ngqi.internal.method.Workspace;

/**
 * Something that drives the cells and may change with time, such as a source, as {@link TimeScale}
 * samples it: in every cell, or in a few.
 */
public final class TimeData implements TimeSamples {
  /** The three times of a step's stages, and one between them. */
  private static final int KEPT = 4;

  /** The start and every sixth of a step. */
  private static final int KEPT_FOR_NINE = 7;

  private static final int MOST_SAMPLES = 128;

  private final CellSource everywhere;
  private final int cellCount;

  /** The number of cells in which it can differ from zero. */
  final int extent;

  private final boolean readsState;
  private final int size;
  private final double[] points;
  private final double[] values;
  private final Sampler sampler;

  private TimeData(
      Workspace work,
      CellSource everywhere,
      boolean readsState,
      int[] cells,
      Function<int[], Sampler> samplerOfCells) {
    this.everywhere = everywhere;
    this.readsState = readsState;
    cellCount = work.mesh.cellCount;
    size = work.w.size;
    extent = cells.length;
    // Steps by the golden ratio do not fall in line with the rows of a grid.
    int[] few =
        extent <= MOST_SAMPLES
            ? cells
            : IntStream.range(0, MOST_SAMPLES)
                .map(i -> cells[(int) (extent * (0.6180339887 * i % 1))])
                .toArray();
    double[] centroids = MidPlane.of(work.mesh).centroids;
    points = new double[3 * few.length];
    Arrays.setAll(points, i -> centroids[3 * few[i / 3] + i % 3]);
    values = new double[size * few.length];
    sampler = samplerOfCells.apply(few);
  }

  /** A source that is given in space and time, for steps of up to so many stages. */
  public static TimeData given(
      Workspace work, Supplier<Sampler> source, boolean averaged, int stages) {
    return new TimeData(
        work,
        new CellSource(work, source, averaged, stages > 3 ? KEPT_FOR_NINE : KEPT),
        false,
        IntStream.range(0, work.mesh.cellCount).toArray(),
        few -> source.get());
  }

  /**
   * What also depends on the state, and is zero but in some cells. Every cell takes the workspace's
   * state, and the few take the initial one, which a restart does not change.
   */
  public static TimeData ofState(
      Workspace work, Supplier<PointSource> source, IntPredicate acts, double[] initial) {
    return new TimeData(
        work,
        new CellSource(work, () -> sampler(work, source.get(), work.w.values, i -> i), false, KEPT),
        true,
        IntStream.range(0, work.mesh.cellCount).filter(acts).toArray(),
        few -> sampler(work, source.get(), initial, i -> few[i]));
  }

  /** A value that is not finite counts as zero: it is for the run to report. */
  private static Sampler sampler(
      Workspace work, PointSource source, double[] states, IntUnaryOperator cellOf) {
    double[] centroids = MidPlane.of(work.mesh).centroids;
    double[] value = new double[work.w.size];
    return (unused, from, to, time, out) -> {
      for (int i = from; i < to; i++) {
        int cell = cellOf.applyAsInt(i);
        source.evaluate(centroids, cell, states, value.length * cell, time, value);
        for (int v = 0; v < value.length; v++) {
          out[value.length * i + v] = Double.isFinite(value[v]) ? value[v] : 0;
        }
      }
    };
  }

  @Override
  public int count() {
    return cellCount;
  }

  @Override
  public double[] at(double time) {
    return everywhere.at(time);
  }

  @Override
  public void stateChanged() {
    if (readsState) {
      everywhere.forget();
    }
  }

  /** Writes the mean size of each component in the few cells. */
  void meanSizes(double time, double[] out) {
    int count = points.length / 3;
    sampler.sample(points, 0, count, time, values);
    Arrays.fill(out, 0);
    for (int i = 0; i < values.length; i++) {
      out[i % size] += Double.isFinite(values[i]) ? Math.abs(values[i]) / count : 0;
    }
  }
}
