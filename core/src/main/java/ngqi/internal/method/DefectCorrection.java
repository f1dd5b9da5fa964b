package ngqi.internal.method;

import ngqi.math.internal.Loop;

/** Solves Res(U) = 0, Eq. (75), steering by the Jacobian of the first-order residual. */
public final class DefectCorrection {
  /** How much of its change a cell takes, given that change as Δw. */
  @FunctionalInterface
  public interface Damping {
    double share(int cell, double[] dw);
  }

  private static final Damping NONE = (cell, dw) -> 1;

  public final Residual residual;
  public final BlockSystem system;
  private final double[] source;
  private final Loop rightSide;
  private final Loop update;
  private Damping damping = NONE;
  private double[] u = {};
  private double[] next = {};

  /** The source is s̄_j of Eq. (40), or just s_j for a second-order scheme. */
  public DefectCorrection(Residual residual, double[] source, int sweeps) {
    this.residual = residual;
    this.source = source;
    system = new BlockSystem(residual, sweeps);
    rightSide = new Loop(residual.workers, residual.mesh.cellCount, () -> this::setRightSide);
    update = new Loop(residual.workers, residual.mesh.cellCount, this::updating);
  }

  /** Takes U, at which the residual has been evaluated, to the next iterate. */
  public void iterate(double[] from, double cfl, double[] to) {
    system.linearize(cell -> cfl); // The matrix of Eq. (77)
    findChange();
    addChange(from, NONE, to);
    residual.evaluate(0);
  }

  /** Res_j, the steady part of Eq. (42) times the volume, for variable v. */
  public double steadyResidual(int cell, int v) {
    int i = residual.w.size * cell + v;
    return (residual.outflow[i] - source[i]) * residual.mesh.volumes[cell];
  }

  /** Relaxes Eq. (77), whose right side is −Res. */
  public void findChange() {
    rightSide.run();
    system.relax();
  }

  /** Eq. (76): U + ΔU, which the residual then holds. The paper's solver has no damping. */
  public void addChange(double[] from, Damping by, double[] to) {
    u = from;
    damping = by;
    next = to;
    update.run();
    residual.requirePhysical();
  }

  private void setRightSide(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      for (int v = 0; v < residual.w.size; v++) {
        system.setRightSide(cell, v, -steadyResidual(cell, v));
      }
    }
  }

  private Loop.Body updating() {
    int size = residual.w.size;
    double[] dw = new double[size];
    double[] du = new double[size];
    return (from, to) -> {
      residual.load(u, from, to);
      for (int cell = from; cell < to; cell++) {
        system.getChange(cell, dw);
        residual.law.conservedChange(residual.w.values, size * cell, dw, du);
        double share = damping.share(cell, dw);
        for (int v = 0; v < size; v++) {
          next[size * cell + v] = u[size * cell + v] + share * du[v];
        }
      }
      residual.load(next, from, to);
    };
  }
}
