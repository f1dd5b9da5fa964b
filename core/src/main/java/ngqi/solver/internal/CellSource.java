package ngqi.solver.internal;

import static ngqi.gas.internal.Euler.SIZE;

import ngqi.grid.internal.Mesh;
import ngqi.internal.method.Field;
import ngqi.internal.method.Fit;
import ngqi.internal.method.Quadrature;
import ngqi.math.internal.Loop;
import ngqi.math.internal.Sampler;
import ngqi.math.internal.Workers;
import ngqi.problem.Source;
import ngqi.problem.internal.ManufacturedSource;
import ngqi.problem.internal.Samplers;

/** A source at the cells' centroids, at one time after another. */
final class CellSource {
  private final Mesh mesh;
  private final Source source;
  private final Workers workers;
  private final double[] values;
  private final Loop sample;
  private double time = Double.NaN;

  CellSource(Mesh mesh, Source source, Workers workers) {
    this.mesh = mesh;
    this.source = source;
    this.workers = workers;
    values = new double[SIZE * mesh.cellCount];
    sample = new Loop(workers, mesh.cellCount, this::sampling);
  }

  private Loop.Body sampling() {
    Sampler sampler = Samplers.ofSource(source);
    return (from, to) -> {
      sampler.sample(mesh.centroids, from, to, time, values);
      Samplers.requireFinite("The source", mesh.centroids, from, to, values, SIZE);
    };
  }

  /**
   * From now on the values are cell averages: ⅘ of the centroid's and ⅕ of the corners' mean. Like
   * Eq. (40) that is exact for quadratics, but it needs no gradient pass in every stage.
   */
  void averageOverCells() {
    double[] atNodes = new double[SIZE * mesh.nodeCount];
    Loop nodes =
        new Loop(
            workers,
            mesh.nodeCount,
            () -> {
              Sampler sampler = Samplers.ofSource(source);
              return (from, to) -> sampler.sample(mesh.xyz, from, to, time, atNodes);
            });
    sample.wrap(
        cells ->
            () -> {
              nodes.run();
              cells.run();
            });
    sample.wrapBody(
        centroids ->
            (from, to) -> {
              centroids.run(from, to);
              addCorners(atNodes, from, to);
            });
    time = Double.NaN;
  }

  private void addCorners(double[] atNodes, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      for (int v = 0; v < SIZE; v++) {
        double excess = -4 * values[SIZE * cell + v];
        for (int i = 4 * cell; i < 4 * cell + 4; i++) {
          excess += atNodes[SIZE * mesh.cellNodes[i] + v];
        }
        // A source may be singular at a node, as on an axis.
        values[SIZE * cell + v] += Double.isFinite(excess) ? excess / 20 : 0;
      }
    }
  }

  /** Five for each cell, in an array that another time overwrites. */
  double[] at(double newTime) {
    if (newTime != time) {
      time = newTime;
      sample.run();
    }
    return values;
  }

  /**
   * Turns the values at time 0 into cell averages by Eq. (40), for a steady run. A manufactured
   * source has exact gradients at the nodes; any other gets fitted ones.
   */
  void addCorrection(Fit fit) {
    Field field = new Field(mesh, SIZE);
    System.arraycopy(at(0), 0, field.values, 0, values.length);
    if (source instanceof ManufacturedSource manufactured) {
      manufactured.gradient.sampler().sample(mesh.xyz, 0, mesh.nodeCount, 0, field.gradients);
      Samplers.requireFinite(
          "The source's gradient", mesh.xyz, 0, mesh.nodeCount, field.gradients, 3 * SIZE);
    } else {
      fit.gradientLoop(field, workers).run();
    }
    double[] correction = new double[SIZE];
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      Quadrature.cellCorrection(field, cell, correction);
      for (int k = 0; k < SIZE; k++) {
        values[SIZE * cell + k] += correction[k];
      }
    }
  }
}
