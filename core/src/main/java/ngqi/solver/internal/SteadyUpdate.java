package ngqi.solver.internal;

import static ngqi.gas.internal.Euler.SIZE;

import ngqi.gas.internal.Euler;
import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Workers;
import ngqi.scheme.internal.Kernels;
import ngqi.scheme.internal.Restraint;
import ngqi.solver.internal.linear.BlockSystem;

/**
 * Adds the block system's change to a state. If it is guarded, no cell may change by much at once.
 */
final class SteadyUpdate {
  /** The largest guarded change, as a share of the cell's ρ, c or p. */
  private static final double MOST_CHANGE = 0.3;

  /** A cut cell is rescued if its density or pressure is below this share of a neighbour's. */
  private static final double HOLE = 0.2;

  private final Equations equations;
  private final Mesh mesh;
  private final BlockSystem system;
  private final boolean guarded;
  private final ChunkResults results;
  private final boolean[] cut;
  private final double[][] scratch;
  private final Workers.Chunk add = this::add;
  private double[] state = new double[0];
  private double[] updated = new double[0];
  private double share;

  SteadyUpdate(Equations equations, BlockSystem system, boolean guarded) {
    this.equations = equations;
    this.system = system;
    this.guarded = guarded;
    mesh = equations.mesh;
    results = new ChunkResults(mesh.cellCount, 1);
    cut = new boolean[mesh.cellCount];
    scratch = new double[2 * equations.workers.count()][Kernels.SCRATCH];
  }

  /**
   * Writes the state plus a share of the change to {@code to}, and loads that into the equations.
   * Returns a cell that is then unphysical, or -1.
   */
  int apply(double[] from, double newShare, double[] to) {
    state = from;
    share = newShare;
    updated = to;
    equations.workers.run(mesh.cellCount, Kernels.CELL_CHUNK, add);
    return results.failedCell();
  }

  /** The share of cells whose change was cut short. */
  double cutShare() {
    return results.sum(0) / mesh.cellCount;
  }

  /**
   * Lets cells fall back that are sinking toward a vacuum, by themselves or from where they began.
   */
  void rescueHoles(Restraint fallBack, SteadyResidual residual) {
    double[] w = equations.primitive();
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      if (cut[cell]) {
        double density = 0;
        double pressure = residual.initialPressure(cell);
        for (int corner = 0; corner < 4; corner++) {
          density = Math.max(density, w[SIZE * mesh.across(cell, corner)]);
          pressure = Math.max(pressure, w[SIZE * mesh.across(cell, corner) + 4]);
        }
        if (w[SIZE * cell] < HOLE * density || w[SIZE * cell + 4] < HOLE * pressure) {
          fallBack.rescue(cell);
        }
      }
    }
  }

  private void add(int worker, int from, int to) {
    double[] primitive = equations.primitive();
    double[] dw = scratch[2 * worker];
    double[] du = scratch[2 * worker + 1];
    int failed = -1;
    int cuts = 0;
    for (int cell = from; cell < to; cell++) {
      int at = SIZE * cell;
      system.getChange(cell, dw);
      Euler.toPrimitive(state, primitive, at);
      double factor =
          guarded ? Math.min(share, MOST_CHANGE / relativeSize(primitive, at, dw)) : share;
      cut[cell] = factor < share;
      cuts += cut[cell] ? 1 : 0;
      Euler.conservedChange(primitive, at, dw, du);
      for (int k = 0; k < SIZE; k++) {
        updated[at + k] = state[at + k] + factor * du[k];
      }
      Euler.toPrimitive(updated, primitive, at);
      if (failed < 0 && !Euler.isPhysical(primitive, at)) {
        failed = cell;
      }
    }
    results.set(from, 0, cuts);
    results.setFailedCell(from, failed);
  }

  private static double relativeSize(double[] w, int at, double[] dw) {
    double speed = Math.sqrt(2 * Euler.kinetic(dw, 0)) / Euler.soundSpeed(w, at);
    return Math.max(speed, Math.max(Math.abs(dw[0]) / w[at], Math.abs(dw[4]) / w[at + 4]));
  }
}
