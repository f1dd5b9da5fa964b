package ngqi.internal.sources;

import java.util.Arrays;
import java.util.function.Supplier;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.formula.Sampler;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;

/** A source that is given in space and time, in each cell, at one time after another. */
public final class CellSource {
  private final Mesh mesh;
  private final MidPlane plane;
  private final int size;
  private final double[] atNodes;
  private final Loop nodes;
  private final Loop cells;

  // The latest times that were asked for, from the newest, and their values.
  private final double[] times;
  private final double[][] kept;

  /**
   * Its values are those at the centroids, or if {@code averaged} those of the {@link CornerRule}.
   */
  public CellSource(Workspace work, Supplier<Sampler> samplerOfThread, boolean averaged) {
    this(work, samplerOfThread, averaged, 1);
  }

  /** One that keeps the values of so many times. */
  CellSource(Workspace work, Supplier<Sampler> samplerOfThread, boolean averaged, int count) {
    mesh = work.mesh;
    plane = MidPlane.of(mesh);
    size = work.w.size;
    times = new double[count];
    kept = new double[count][size * mesh.cellCount];
    atNodes = new double[averaged ? size * mesh.nodeCount : 0];
    nodes =
        new Loop(work.workers, atNodes.length / size, () -> samplingNodes(samplerOfThread.get()));
    cells =
        new Loop(
            work.workers,
            mesh.cellCount,
            () ->
                samplingCells(
                    samplerOfThread.get(), new CornerRule(mesh, work.spatial.controlVolumes())));
    Arrays.fill(times, Double.NaN);
  }

  /** Cell by cell, in an array that is overwritten once its time is no longer kept. */
  public double[] at(double time) {
    int slot = 0;
    while (slot < times.length - 1 && times[slot] != time) {
      slot++;
    }
    boolean known = times[slot] == time;
    double[] values = kept[slot];
    System.arraycopy(times, 0, times, 1, slot);
    System.arraycopy(kept, 0, kept, 1, slot);
    times[0] = time;
    kept[0] = values;
    if (!known) {
      nodes.run();
      cells.run();
    }
    return values;
  }

  /** For a sampler that reads a state, when that has changed. */
  void forget() {
    Arrays.fill(times, Double.NaN);
  }

  private Loop.Body samplingNodes(Sampler sampler) {
    return (from, to) -> sampler.sample(plane.nodes, from, to, times[0], atNodes);
  }

  private Loop.Body samplingCells(Sampler sampler, CornerRule rule) {
    double[] corners = new double[4];
    return (from, to) -> {
      double[] values = kept[0];
      sampler.sample(plane.centroids, from, to, times[0], values);
      Sampler.requireFinite("The source", plane.centroids, from, to, values, size);
      for (int cell = from; cell < to && atNodes.length > 0; cell++) {
        rule.moveTo(cell);
        for (int v = 0; v < size; v++) {
          for (int i = 0; i < 4; i++) {
            corners[i] = atNodes[size * mesh.cellNodes[4 * cell + i] + v];
          }
          values[size * cell + v] = rule.average(values[size * cell + v], corners, 1);
        }
      }
    };
  }
}
