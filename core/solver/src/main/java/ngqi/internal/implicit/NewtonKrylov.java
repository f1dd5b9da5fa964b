package ngqi.internal.implicit;

import java.util.ArrayList;
import java.util.List;
import ngqi.internal.method.BlockSystem;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.ChunkResults;
import ngqi.internal.parallel.Loop;
import ngqi.internal.parallel.Workers;

/**
 * Jacobian-free Newton-Krylov: solves (V/Δτ + ∂Res/∂u) Δu = −Res for the high-order residual
 * itself, by flexible GMRES. The matrix is never formed: its product with a vector is a difference
 * of two residuals. The first-order matrix of defect correction is the preconditioner.
 */
public final class NewtonKrylov {
  private static final int MOST_VECTORS = 30;

  /**
   * After each so many Krylov vectors, the sweeps are repeated once more. Among thin cells a coarse
   * grid's correction is rough, and the usual sweeps would leave GMRES stalled.
   */
  private static final int VECTORS_PER_REPEAT = 4;

  private static final int MOST_REPEATS = 3;

  /** Solving further is wasted while the nonlinear error is still large. */
  private static final double TOLERANCE = 0.25;

  // A residual with kinks is linear for a short way only, and later vectors make the update wild.
  private static final double ROUGH_TOLERANCE = 0.4;
  private static final int ROUGH_VECTORS = 6;
  private static final double LATE_ROUGH_TOLERANCE = 0.7;

  /** The relative size of the difference step: about the square root of rounding. */
  private static final double STEP = 1e-7;

  private final DefectCorrection method;
  private final Workspace work;
  private final BlockSystem system;
  private final ResidualNorm norm;
  private final int width;
  private final KrylovBasis basis;
  private final List<float[]> changes = new ArrayList<>();
  private final ChunkResults sizes;
  private final double[] base;
  private final double[] baseResidual;
  private final Loop begin;
  private final Loop setRightSide;
  private final Loop measure;
  private final Loop perturb;
  private final Loop difference;
  private float[] vector;
  private double step;
  private double size;
  private boolean smooth = true;

  public NewtonKrylov(DefectCorrection method, ResidualNorm norm) {
    this.method = method;
    this.norm = norm;
    work = method.residual.work;
    system = method.system;
    width = work.w.size;
    int cells = work.mesh.cellCount;
    Workers workers = work.workers;
    basis = new KrylovBasis(width * cells, MOST_VECTORS, workers);
    sizes = new ChunkResults(cells);
    base = new double[width * cells];
    baseResidual = new double[base.length];
    vector = basis.first();
    begin = new Loop(workers, cells, () -> this::begin);
    setRightSide = new Loop(workers, cells, () -> this::setRightSide);
    measure = new Loop(workers, cells, this::measuring);
    perturb = new Loop(workers, cells, this::perturbing);
    difference = new Loop(workers, cells, this::takingDifferences);
  }

  /** A residual that includes a limiter's switches is not smooth, and is solved for less far. */
  public void setSmooth(boolean on) {
    smooth = on;
  }

  boolean isSmooth() {
    return smooth;
  }

  /**
   * Leaves Δw in the block system. Returns the fraction of the linear residual that is left if
   * GMRES ran out of Krylov vectors, and else 0. The system must be linearized, and the residual
   * measured, at the residual's state, which this disturbs.
   */
  double solve() {
    size = norm.total();
    vector = basis.first();
    begin.run();
    basis.start();
    while (basis.remainder() > tolerance() && !basis.isFull()) {
      precondition();
      keepChange(basis.count());
      measure.run();
      step = STEP / Math.sqrt(sizes.sum() / work.mesh.cellCount);
      perturb.run();
      method.residual.evaluate(0);
      vector = basis.next();
      difference.run();
      basis.extend();
    }
    basis.mapSolution(changes, system.unknowns);
    return basis.remainder() <= tolerance() ? 0 : basis.remainder();
  }

  private double tolerance() {
    if (smooth) {
      return TOLERANCE;
    }
    return basis.count() < ROUGH_VECTORS ? ROUGH_TOLERANCE : LATE_ROUGH_TOLERANCE;
  }

  private void keepChange(int index) {
    if (index < changes.size()) {
      System.arraycopy(system.unknowns, 0, changes.get(index), 0, system.unknowns.length);
    } else {
      changes.add(system.unknowns.clone());
    }
  }

  private void precondition() {
    vector = basis.newest();
    setRightSide.run();
    method.preconditioner.apply();
    for (int more = Math.min(MOST_REPEATS, basis.count() / VECTORS_PER_REPEAT); more > 0; more--) {
      method.preconditioner.relax();
    }
  }

  /** Vectors hold residuals without their units, and divided by the size of the first. */
  private void begin(int from, int to) {
    System.arraycopy(work.w.values, width * from, base, width * from, width * (to - from));
    for (int cell = from; cell < to; cell++) {
      for (int v = 0; v < width; v++) {
        int i = width * cell + v;
        baseResidual[i] = method.steadyResidual(cell, v);
        vector[i] = (float) (-baseResidual[i] * norm.scaling.scale(cell, v) / size);
      }
    }
  }

  private void setRightSide(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      for (int v = 0; v < width; v++) {
        system.setRightSide(
            cell, v, size * (vector[width * cell + v] / norm.scaling.scale(cell, v)));
      }
    }
  }

  private Loop.Body measuring() {
    double[] dw = new double[width];
    return (from, to) -> {
      double sum = 0;
      for (int cell = from; cell < to; cell++) {
        system.getChange(cell, dw);
        sum += norm.scaling.squaredChange(base, width * cell, dw);
      }
      sizes.set(from, sum);
    };
  }

  private Loop.Body perturbing() {
    double[] dw = new double[width];
    return (from, to) -> {
      for (int cell = from; cell < to; cell++) {
        system.getChange(cell, dw);
        for (int v = 0; v < width; v++) {
          work.w.values[width * cell + v] = base[width * cell + v] + step * dw[v];
        }
      }
    };
  }

  private Loop.Body takingDifferences() {
    double[] dw = new double[width];
    double[] du = new double[width];
    return (from, to) -> {
      double perStep = 1 / step;
      double perSize = 1 / size;
      for (int cell = from; cell < to; cell++) {
        system.getChange(cell, dw);
        work.law.conservedChange(base, width * cell, dw, du);
        double pseudoTime = method.linearization.pseudoTimeTerm(cell);
        for (int v = 0; v < width; v++) {
          int i = width * cell + v;
          double product =
              (method.steadyResidual(cell, v) - baseResidual[i]) * perStep + pseudoTime * du[v];
          vector[i] = (float) (product * norm.scaling.scale(cell, v) * perSize);
        }
      }
    };
  }
}
