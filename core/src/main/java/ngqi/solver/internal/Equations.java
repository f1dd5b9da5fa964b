package ngqi.solver.internal;

import static ngqi.gas.internal.Euler.SIZE;

import ngqi.gas.internal.Euler;
import ngqi.grid.Grid;
import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Workers;
import ngqi.problem.Problem;
import ngqi.problem.internal.Samplers;
import ngqi.scheme.Scheme;
import ngqi.scheme.Stencil;
import ngqi.scheme.internal.FaceData;
import ngqi.scheme.internal.Fit;
import ngqi.scheme.internal.FluxBalance;
import ngqi.scheme.internal.Kernels;
import ngqi.scheme.internal.Restraint;
import org.jspecify.annotations.Nullable;

/** A problem, a grid and a scheme bound together: flux balance and source at a state and a time. */
public final class Equations {
  final Problem problem;
  final Mesh mesh;
  final Scheme scheme;
  final Workers workers;
  final Fit fit;
  final Kernels kernels = Kernels.best();
  private final Boundaries boundaries;
  private final FaceData data;
  private final FluxBalance balance;
  private final @Nullable CellSource source;

  public Equations(Problem problem, Grid grid, Scheme scheme, Workers workers) {
    this.problem = problem;
    this.scheme = scheme;
    this.workers = workers;
    mesh = Mesh.of(grid);
    boundaries = new Boundaries(problem, grid, workers);
    fit = Fit.of(mesh, scheme, workers.count());
    data = new FaceData(mesh, scheme, fit, boundaries);
    balance = new FluxBalance(data, fit, workers, kernels);
    source = problem.source().map(given -> new CellSource(mesh, given, workers)).orElse(null);
    if (source != null && problem.isSteady() && scheme.sourceCorrection()) {
      source.addCorrection(fit);
    }
  }

  /** A low estimate of the heap that a run takes. */
  public static double leastBytes(Problem problem, Grid grid, Scheme scheme) {
    int fit = scheme.stencil() == Stencil.NODE_NEIGHBORS ? 700 : 100;
    return (double) grid.cellCount() * (fit + (problem.isSteady() ? 1000 : 450));
  }

  public Checkpoint initialState() {
    double[] state = new double[SIZE * mesh.cellCount];
    Samplers.of(problem.initial()).sample(mesh.centroids, 0, mesh.cellCount, 0, state);
    Samplers.requirePhysical("The initial state", mesh.centroids, 0, mesh.cellCount, state);
    double[] conserved = new double[state.length];
    for (int at = 0; at < state.length; at += SIZE) {
      Euler.toConserved(state, conserved, at);
    }
    return Checkpoint.atStart(conserved);
  }

  /** The primitive variables that {@link #evaluate} reads. */
  public double[] primitive() {
    return data.state.values;
  }

  /** Takes up a saved run: its state, and the cells that it had rescued. */
  public void resume(Checkpoint saved) {
    load(saved.conserved());
    Restraint restraint = fallBack();
    if (restraint != null) {
      restraint.restore(saved.limits());
    }
  }

  /** The restraint, if the scheme lets cells fall back. */
  @Nullable Restraint fallBack() {
    return scheme.fallBack() ? data.restraint : null;
  }

  void load(double[] conserved) {
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      Euler.toPrimitive(conserved, primitive(), SIZE * cell);
    }
  }

  /** Fills {@link #outflow}. */
  public void evaluate(double time) {
    boundaries.moveTo(time);
    balance.evaluate();
  }

  /** The net flux out of each cell, per volume. */
  public double[] outflow() {
    return balance.outflow;
  }

  boolean hasSource() {
    return source != null;
  }

  /** The source in each cell. Without one, a new array of zeros. */
  public double[] source(double time) {
    return source == null ? new double[SIZE * mesh.cellCount] : source.at(time);
  }

  public double waveRate(int cell) {
    return data.waveRate(cell);
  }

  /** A copy of the restraint's limits, or nothing if the scheme has none. */
  double[] limits() {
    return data.restraint == null ? new double[0] : data.restraint.limits.clone();
  }

  public FaceData faceData() {
    return data;
  }
}
