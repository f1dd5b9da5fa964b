package ngqi.solver.internal;

import static ngqi.gas.internal.Euler.SIZE;

import ngqi.gas.internal.Euler;
import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Workers;
import ngqi.scheme.internal.Kernels;

/** Res_j = (flux balance − source) V_j, and its size in numbers without units. */
final class SteadyResidual {
  /** Five for each cell. */
  final double[] values;

  private final Equations equations;
  private final Mesh mesh;
  private final double[] source;
  // For each cell, 1 / (surface area × ρc) and 1 / c, at the problem's initial state.
  private final double[] scales;
  private final double[] initialPressures;
  private final ChunkResults results;
  private final Workers.Chunk measure = this::measure;

  SteadyResidual(Equations equations) {
    this.equations = equations;
    mesh = equations.mesh;
    values = new double[SIZE * mesh.cellCount];
    source = equations.source(0);
    results = new ChunkResults(mesh.cellCount, 3);
    scales = new double[2 * mesh.cellCount];
    double[] initial = equations.initialState().conserved();
    double[] normal = new double[3];
    initialPressures = new double[mesh.cellCount];
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      double surface = 0;
      for (int corner = 0; corner < 4; corner++) {
        surface += mesh.normal(mesh.cellSides[4 * cell + corner] / 2, normal);
      }
      Euler.toPrimitive(initial, initial, SIZE * cell);
      double sound = Euler.soundSpeed(initial, SIZE * cell);
      scales[2 * cell] = 1 / (surface * initial[SIZE * cell] * sound);
      scales[2 * cell + 1] = 1 / sound;
      initialPressures[cell] = initial[SIZE * cell + 4];
    }
  }

  /** Evaluates at the equations' state, and returns a cell with no finite residual, or -1. */
  int evaluate() {
    equations.evaluate(0);
    equations.workers.run(mesh.cellCount, Kernels.CELL_CHUNK, measure);
    return results.failedCell();
  }

  /** The mean size of the mass (0), momentum (1) or energy (2) residual. */
  double norm(int part) {
    return results.sum(part) / mesh.cellCount;
  }

  double total() {
    return norm(0) + norm(1) + norm(2);
  }

  /** What takes the units off equation k of a cell. */
  double scale(int cell, int k) {
    double slowness = scales[2 * cell + 1];
    return scales[2 * cell] * (k == 0 ? 1 : k < 4 ? slowness : slowness * slowness);
  }

  double initialPressure(int cell) {
    return initialPressures[cell];
  }

  /** One cell's residual, without units. */
  private double size(int cell) {
    double sum = 0;
    for (int k = 0; k < SIZE; k++) {
      sum += Math.abs(values[SIZE * cell + k]) * scale(cell, k);
    }
    return sum;
  }

  int worstCell() {
    int worst = 0;
    for (int cell = 1; cell < mesh.cellCount; cell++) {
      worst = size(cell) > size(worst) ? cell : worst;
    }
    return worst;
  }

  private void measure(int worker, int from, int to) {
    double[] outflow = equations.outflow();
    double mass = 0;
    double momentum = 0;
    double energy = 0;
    int failed = -1;
    for (int cell = from; cell < to; cell++) {
      int at = SIZE * cell;
      for (int i = at; i < at + SIZE; i++) {
        values[i] = (outflow[i] - source[i]) * mesh.volumes[cell];
      }
      mass += scale(cell, 0) * Math.abs(values[at]);
      momentum += scale(cell, 1) * Math.sqrt(2 * Euler.kinetic(values, at));
      energy += scale(cell, 4) * Math.abs(values[at + 4]);
      if (failed < 0 && !Double.isFinite(mass + momentum + energy)) {
        failed = cell;
      }
    }
    results.set(from, 0, mass);
    results.set(from, 1, momentum);
    results.set(from, 2, energy);
    results.setFailedCell(from, failed);
  }
}
