package ngqi.solver.internal.driver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.shocks.Limits;
import ngqi.scheme.Scheme;

/**
 * All that a run needs to go on exactly as if it had not paused. Nothing may write to its arrays.
 *
 * @param schemeMark the {@link #mark} of the scheme that ran, or 0 if that is not known
 * @param conserved the point values, cell by cell
 * @param history of a steady run: an entry for each iteration from 0 to {@code steps}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Checkpoint(
    int schemeMark,
    double[] conserved,
    double time,
    int steps,
    List<Iteration> history,
    StepControl control,
    Map<Extra, double[]> extras) {
  private static final double[] NONE = {};

  /** Numbers for each cell that only some runs have. */
  public enum Extra {
    /** The limiter factor φ, and the level of fall-back. */
    LIMITS("limits"),
    /** The weight θ of the HLL flux. */
    SHOCK_SWITCH("shock_switch"),
    /** The most that the line search lets the cell's CFL number be. */
    CELL_CFL("cell_cfl"),
    /** The averages of the conserved variables, if the run marches them. */
    AVERAGES("averages"),
    /** The control volumes that those are over, if they are not the grid's cells. */
    VOLUMES("volumes");

    /** Restart files store it by this name, which may never change. */
    public final String key;

    Extra(String key) {
      this.key = key;
    }

    /** The numbers for each cell, in a law of so many variables. */
    public int width(int size) {
      return this == AVERAGES ? size : this == LIMITS ? Limits.WIDTH : 1;
    }
  }

  public static Checkpoint atStart(double[] conserved) {
    return new Checkpoint(0, conserved, 0, 0, List.of(), StepControl.AT_START, Map.of());
  }

  /** This run's time and step count, with a state on another grid. */
  Checkpoint withState(double[] moved) {
    return new Checkpoint(0, moved, time, steps, List.of(), StepControl.AT_START, Map.of());
  }

  /** A positive number that tells schemes apart, and is the same in every JVM. */
  static int mark(Scheme scheme) {
    return (scheme.withName("").name().hashCode() >>> 1) | 1;
  }

  /** Earlier releases gave a preset's name to one of its {@link Schemes#withEarlierForms}. */
  public boolean mayBeOf(Scheme scheme) {
    Scheme curved = scheme.withCurvedWalls(true);
    return schemeMark == 0
        || Stream.of(
                scheme,
                curved,
                curved.withDistanceWeighting(Scheme.NGQI2_FC_COMPACT.distanceWeighting()))
            .flatMap(form -> Stream.of(form.withStages(3), form.withStages(9)))
            .anyMatch(form -> schemeMark == mark(form));
  }

  /** Empty if the run has none. */
  public double[] extra(Extra extra) {
    return extras.getOrDefault(extra, NONE);
  }

  /**
   * The averages over these control volumes. A cell keeps the one that the run marched, if that was
   * over the same volume. Any other takes the one that follows from the point values.
   */
  double[] averagesOver(double[] volumes, Mesh mesh, Supplier<double[]> fromPoints) {
    double[] marched = extra(Extra.AVERAGES);
    double[] own = extra(Extra.VOLUMES).length > 0 ? extra(Extra.VOLUMES) : mesh.volumes;
    IntPredicate isSame =
        cell -> marched.length > 0 && Math.abs(own[cell] - volumes[cell]) <= 1e-9 * volumes[cell];
    if (IntStream.range(0, mesh.cellCount).allMatch(isSame)) {
      return marched;
    }
    double[] averages = fromPoints.get().clone();
    int size = averages.length / mesh.cellCount;
    Arrays.setAll(averages, i -> isSame.test(i / size) ? marched[i] : averages[i]);
    return averages;
  }

  public double limiterFactor(int cell) {
    return Limits.factor(extra(Extra.LIMITS), cell);
  }

  public boolean hasFallenBack(int cell) {
    return Limits.level(extra(Extra.LIMITS), cell) != Limits.WHOLE;
  }
}
