package ngqi.solver.internal;

import static ngqi.gas.internal.Euler.SIZE;

import ngqi.gas.internal.Euler;
import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Workers;
import ngqi.scheme.internal.Kernels;
import ngqi.scheme.internal.Restraint;
import ngqi.solver.internal.linear.BlockSystem;
import ngqi.solver.internal.linear.KrylovBasis;

/**
 * Solves (V/Δτ + ∂Res/∂u) Δu = −Res for the high-order residual itself, by GMRES. The matrix is
 * never formed: its product with a vector is a difference of two residuals. The sweeps of defect
 * correction are the preconditioner, so the first direction tried is the paper's update.
 */
final class NewtonKrylov {
  private static final int MOST_DIRECTIONS = 30;

  /** Solving further is wasted while the nonlinear error is still large. */
  private static final double TOLERANCE = 0.1;

  /** The relative size of the difference step: about the square root of rounding. */
  private static final double STEP = 1e-7;

  private final Equations equations;
  private final Mesh mesh;
  private final SteadyResidual residual;
  private final BlockSystem system;
  private final KrylovBasis basis;
  private final ChunkResults sizes;
  private final double[] base;
  private final double[] baseResidual;
  private final double[][] scratch;
  private final Workers.Chunk begin = this::begin;
  private final Workers.Chunk setRightSide = this::setRightSide;
  private final Workers.Chunk measure = this::measure;
  private final Workers.Chunk perturb = this::perturb;
  private final Workers.Chunk difference = this::difference;
  private float[] vector;
  private double step;
  private double cfl;
  private double size;

  NewtonKrylov(Equations equations, SteadyResidual residual, BlockSystem system) {
    this.equations = equations;
    this.residual = residual;
    this.system = system;
    mesh = equations.mesh;
    basis = new KrylovBasis(SIZE * mesh.cellCount, MOST_DIRECTIONS, equations.workers);
    sizes = new ChunkResults(mesh.cellCount, 1);
    base = new double[SIZE * mesh.cellCount];
    baseResidual = new double[base.length];
    scratch = new double[2 * equations.workers.count()][Kernels.SCRATCH];
    vector = basis.first();
  }

  /**
   * Leaves Δw in the block system, and returns the share of the linear residual that is left. The
   * system must be linearized, and the residual evaluated, at the equations' state, which this
   * disturbs.
   */
  double solve(double newCfl, int sweeps) {
    cfl = newCfl;
    size = residual.total();
    vector = basis.first();
    forCells(begin);
    basis.start();
    freezeLimiter(true);
    while (basis.remainder() > TOLERANCE && !basis.isFull()) {

      precondition(basis.newest(), sweeps);
      forCells(measure);
      step = STEP / Math.sqrt(sizes.sum(0) / mesh.cellCount);
      forCells(perturb);
      residual.evaluate();
      vector = basis.next();
      forCells(difference);
      basis.extend();
    }
    freezeLimiter(false);
    precondition(basis.solution(), sweeps);

    return basis.remainder();
  }

  private void freezeLimiter(boolean on) {
    Restraint restraint = equations.faceData().restraint;
    if (restraint != null) {
      restraint.freezeIfCapped(on);
    }
  }

  private void precondition(float[] direction, int sweeps) {
    vector = direction;
    forCells(setRightSide);
    system.solve(sweeps);
  }

  private void forCells(Workers.Chunk body) {
    equations.workers.run(mesh.cellCount, Kernels.CELL_CHUNK, body);
  }

  /** Vectors hold residuals without their units, and divided by the size of the first. */
  private void begin(int worker, int from, int to) {
    System.arraycopy(equations.primitive(), SIZE * from, base, SIZE * from, SIZE * (to - from));
    System.arraycopy(residual.values, SIZE * from, baseResidual, SIZE * from, SIZE * (to - from));
    for (int cell = from; cell < to; cell++) {
      for (int k = 0; k < SIZE; k++) {
        vector[SIZE * cell + k] =
            (float) (-baseResidual[SIZE * cell + k] * residual.scale(cell, k) / size);
      }
    }
  }

  private void setRightSide(int worker, int from, int to) {
    double[] right = scratch[2 * worker];
    for (int cell = from; cell < to; cell++) {
      for (int k = 0; k < SIZE; k++) {
        right[k] = vector[SIZE * cell + k] / residual.scale(cell, k);
      }
      system.setRightSide(cell, right, 0, size);
    }
  }

  private void measure(int worker, int from, int to) {
    double[] dw = scratch[2 * worker];
    double sum = 0;
    for (int cell = from; cell < to; cell++) {
      system.getChange(cell, dw);
      double density = dw[0] / base[SIZE * cell];
      double perPressure = 1 / base[SIZE * cell + 4];
      sum +=
          density * density
              + perPressure
                  * (base[SIZE * cell] * Euler.kinetic(dw, 0) + dw[4] * dw[4] * perPressure);
    }
    sizes.set(from, 0, sum);
  }

  private void perturb(int worker, int from, int to) {
    double[] dw = scratch[2 * worker];
    double[] primitive = equations.primitive();
    for (int cell = from; cell < to; cell++) {
      system.getChange(cell, dw);
      for (int k = 0; k < SIZE; k++) {
        primitive[SIZE * cell + k] = base[SIZE * cell + k] + step * dw[k];
      }
    }
  }

  private void difference(int worker, int from, int to) {
    double[] dw = scratch[2 * worker];
    double[] du = scratch[2 * worker + 1];
    double perStep = 1 / step;
    double perSize = 1 / size;
    for (int cell = from; cell < to; cell++) {
      system.getChange(cell, dw);
      Euler.conservedChange(base, SIZE * cell, dw, du);
      double inertia = equations.waveRate(cell) / cfl;
      for (int k = 0; k < SIZE; k++) {
        int i = SIZE * cell + k;
        double product = (residual.values[i] - baseResidual[i]) * perStep + inertia * du[k];
        vector[i] = (float) (product * residual.scale(cell, k) * perSize);
      }
    }
  }
}
