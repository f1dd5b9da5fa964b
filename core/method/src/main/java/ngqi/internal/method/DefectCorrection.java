package ngqi.internal.method;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import ngqi.internal.parallel.Loop;

/** Solves Res(U) = 0, Eq. (75), steering by the Jacobian of the first-order residual. */
public final class DefectCorrection {
  /** The fraction of its change that a cell takes, given that change as Δw. */
  @FunctionalInterface
  public interface Damping {
    double fraction(int cell, double[] dw);
  }

  private static final Damping NONE = (cell, dw) -> 1;

  public final Residual residual;
  public final Linearization linearization;
  public final BlockSystem system;
  public final Preconditioner preconditioner;
  private final Workspace work;
  private final double[] source;
  private final Loop rightSide;
  private final Loop update;
  private Damping damping = NONE;
  private double[] u = {};
  private double[] next = {};

  /** The source is s̄_j of Eq. (40), or just s_j for a second-order scheme. */
  public DefectCorrection(Residual residual, double[] source, Preconditioner.Factory linearSolver) {
    this(residual, source, linearSolver, List.of());
  }

  /** With face terms that enter the matrix, but not the residual. */
  public DefectCorrection(
      Residual residual,
      double[] source,
      Preconditioner.Factory linearSolver,
      List<Supplier<FaceTerm>> matrixTerms) {
    this.residual = residual;
    this.source = source;
    work = residual.work;
    linearization = new Linearization(residual, matrixTerms);
    system = linearization.system;
    preconditioner = linearSolver.create(linearization, work.workers, residual.kernels);
    rightSide = new Loop(work.workers, work.mesh.cellCount, () -> this::setRightSide);
    update = new Loop(work.workers, work.mesh.cellCount, this::updating);
  }

  /** Takes U, at which the residual has been evaluated, to the next iterate. */
  public void iterate(double[] from, double cfl, double[] to) {
    linearize(cell -> work.waveRate(cell) / cfl); // The matrix of Eq. (77)
    findChange();
    addChange(from, NONE, to);
    residual.evaluate(0);
  }

  /** Res_j, the steady part of Eq. (42) times the volume, for variable v. */
  public double steadyResidual(int cell, int v) {
    int i = work.w.size * cell + v;
    return (work.outflow[i] - source[i]) * work.volumes[cell];
  }

  /** Builds the matrix at the residual's state, given each cell's pseudo-time term V/Δτ. */
  public void linearize(IntToDoubleFunction pseudoTime) {
    linearization.run(pseudoTime);
    preconditioner.setUp();
  }

  /** Relaxes Eq. (77), whose right side is −Res. */
  public void findChange() {
    rightSide.run();
    preconditioner.apply();
  }

  /** Eq. (76): U + ΔU, which the residual then holds. The paper's solver has no damping. */
  public void addChange(double[] from, Damping by, double[] to) {
    u = from;
    damping = by;
    next = to;
    update.run();
    work.requirePhysical();
  }

  private void setRightSide(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      for (int v = 0; v < work.w.size; v++) {
        system.setRightSide(cell, v, -steadyResidual(cell, v));
      }
    }
  }

  private Loop.Body updating() {
    int size = work.w.size;
    double[] dw = new double[size];
    double[] du = new double[size];
    return (from, to) -> {
      work.load(u, from, to);
      for (int cell = from; cell < to; cell++) {
        system.getChange(cell, dw);
        work.law.conservedChange(work.w.values, size * cell, dw, du);
        double fraction = damping.fraction(cell, dw);
        for (int v = 0; v < size; v++) {
          next[size * cell + v] = u[size * cell + v] + fraction * du[v];
        }
      }
      work.load(next, from, to);
    };
  }
}
