package ngqi.internal.implicit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import ngqi.internal.method.Breakdown;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.parallel.ChunkResults;
import ngqi.internal.parallel.Loop;

/** The size of a steady residual, as a mean over the cells and without units. */
public final class ResidualNorm {
  public final ResidualScaling scaling;

  private final DefectCorrection solver;
  private final IntFunction<Breakdown> notFinite;
  private final int cellCount;
  private final int[] parts;
  private final ChunkResults[] sums;
  private final Loop measure;

  /** {@code notFinite} explains a residual that is not finite in a cell. */
  public ResidualNorm(
      DefectCorrection solver, ResidualScaling scaling, IntFunction<Breakdown> notFinite) {
    this.solver = solver;
    this.scaling = scaling;
    this.notFinite = notFinite;
    cellCount = solver.residual.work.mesh.cellCount;
    parts = scaling.parts();
    sums = new ChunkResults[parts.length - 1];
    Arrays.setAll(sums, part -> new ChunkResults(cellCount));
    measure = new Loop(solver.residual.work.workers, cellCount, () -> this::measure);
  }

  /** Measures the residual as it was last evaluated, and says whether it is finite. */
  public boolean measure() {
    measure.run();
    return Double.isFinite(total());
  }

  /** Throws if the last measure was not finite. */
  public void requireFinite() {
    if (!Double.isFinite(total())) {
      throw notFinite.apply(worstCell());
    }
  }

  /** The last measure, part by part, in the scaling's fixed {@link ResidualScaling#unit units}. */
  public List<Double> parts() {
    return IntStream.range(0, sums.length)
        .mapToObj(part -> sums[part].sum() / cellCount * scaling.unit(part))
        .toList();
  }

  public double total() {
    double total = 0;
    for (ChunkResults sum : sums) {
      total += sum.sum() / cellCount;
    }
    return total;
  }

  /** The first cell with no finite residual, or else the one with the largest. */
  public int worstCell() {
    int worst = 0;
    for (int cell = 1; cell < cellCount && Double.isFinite(size(worst)); cell++) {
      worst = size(cell) <= size(worst) ? worst : cell;
    }
    return worst;
  }

  private double size(int cell) {
    return IntStream.range(0, sums.length).mapToDouble(part -> size(cell, part)).sum();
  }

  private double size(int cell, int part) {
    int first = parts[part];
    double length = Math.abs(solver.steadyResidual(cell, first));
    if (parts[part + 1] > first + 1) {
      double square = length * length;
      for (int v = first + 1; v < parts[part + 1]; v++) {
        double component = solver.steadyResidual(cell, v);
        square += component * component;
      }
      length = Math.sqrt(square);
    }
    return scaling.isValid(cell) ? scaling.scale(cell, first) * length : Double.NaN;
  }

  private void measure(int from, int to) {
    for (int part = 0; part < sums.length; part++) {
      double sum = 0;
      for (int cell = from; cell < to; cell++) {
        sum += size(cell, part);
      }
      sums[part].set(from, sum);
    }
  }
}
