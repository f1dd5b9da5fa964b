package ngqi.internal.sources;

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

  private final RecentValues recent;

  // What the loops are sampling.
  private double time;
  private double[] values = {};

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
    recent = new RecentValues(count, size * mesh.cellCount, this::fill);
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
  }

  /** Cell by cell, in an array that is overwritten once its time is no longer kept. */
  public double[] at(double wanted) {
    return recent.at(wanted);
  }

  private void fill(double wanted, double[] out) {
    time = wanted;
    values = out;
    nodes.run();
    cells.run();
  }

  /** For a sampler that reads a state, when that has changed. */
  void forget() {
    recent.forget();
  }

  private Loop.Body samplingNodes(Sampler sampler) {
    return (from, to) -> sampler.sample(plane.nodes, from, to, time, atNodes);
  }

  private Loop.Body samplingCells(Sampler sampler, CornerRule rule) {
    double[] corners = new double[4];
    return (from, to) -> {
      sampler.sample(plane.centroids, from, to, time, values);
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
