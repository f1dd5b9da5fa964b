package ngqi.solver.internal;

import static ngqi.gas.internal.Euler.SIZE;

import java.util.Arrays;
import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Sampler;
import ngqi.math.internal.Workers;
import ngqi.problem.Source;
import ngqi.problem.internal.ManufacturedSource;
import ngqi.problem.internal.Samplers;
import ngqi.scheme.internal.Field;
import ngqi.scheme.internal.Fit;
import ngqi.scheme.internal.Kernels;
import ngqi.scheme.internal.Quadrature;

/** A source at the cells' centroids, at one time after another. */
final class CellSource {
  private final Mesh mesh;
  private final Source source;
  private final Workers workers;
  private final double[] values;
  private final Workers.Chunk sample;
  private double time = Double.NaN;

  CellSource(Mesh mesh, Source source, Workers workers) {
    this.mesh = mesh;
    this.source = source;
    this.workers = workers;
    values = new double[SIZE * mesh.cellCount];
    Sampler[] samplers = new Sampler[workers.count()];
    Arrays.setAll(samplers, worker -> Samplers.ofSource(source));
    sample =
        (worker, from, to) -> {
          samplers[worker].sample(mesh.centroids, from, to, time, values);
          Samplers.requireFinite("The source", mesh.centroids, from, to, values, SIZE);
        };
  }

  /** Five for each cell, in an array that another time overwrites. */
  double[] at(double newTime) {
    if (newTime != time) {
      time = newTime;
      workers.run(mesh.cellCount, Kernels.CELL_CHUNK, sample);
    }
    return values;
  }

  /**
   * Turns the values at time 0 into cell averages, for a steady run. A manufactured source has
   * exact gradients at the nodes; any other gets fitted ones.
   */
  void addCorrection(Fit fit) {
    Field field = new Field(mesh, SIZE);
    System.arraycopy(at(0), 0, field.values, 0, values.length);
    if (source instanceof ManufacturedSource manufactured) {
      double[] slopes = new double[3 * SIZE * mesh.nodeCount];
      manufactured.gradient.sampler().sample(mesh.xyz, 0, mesh.nodeCount, 0, slopes);
      Samplers.requireFinite(
          "The source's gradient", mesh.xyz, 0, mesh.nodeCount, slopes, 3 * SIZE);
      for (int row = 0; row < 3 * mesh.nodeCount; row++) {
        System.arraycopy(slopes, SIZE * row, field.gradients, field.at(row / 3, row % 3), SIZE);
      }
    } else {
      workers.run(
          mesh.nodeCount, Kernels.NODE_CHUNK, (worker, from, to) -> fit.gradients(field, from, to));
    }
    double[] correction = new double[SIZE];
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      Quadrature.cellCorrection(mesh, field, cell, correction);
      for (int k = 0; k < SIZE; k++) {
        values[SIZE * cell + k] += correction[k];
      }
    }
  }
}
