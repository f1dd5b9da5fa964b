package ngqi.solver;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.grid.Grid;
import ngqi.internal.checks.Require;
import ngqi.internal.mesh.Coloring;
import ngqi.internal.method.FaceFlux;
import ngqi.internal.method.FaceJacobian;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Workers;
import ngqi.internal.sources.StateSourceTerm;
import ngqi.internal.viscous.ViscousFlux;
import ngqi.problem.Problem;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Gradients;
import ngqi.solver.internal.EulerEquations;
import ngqi.solver.internal.FlowResult;
import ngqi.solver.internal.InputChecks;
import ngqi.solver.internal.driver.Checkpoint;
import ngqi.solver.internal.driver.Model;
import ngqi.solver.internal.driver.Rates;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The discrete equations at one state, open for inspection face by face and cell by cell. Arrays of
 * five hold mass, three momenta and energy. Immutable.
 */
public final class Discretization {
  private final Grid grid;
  private final EulerEquations equations;
  private final Model model;
  private final Workspace work;
  private final double[] source;
  private final double[] stateSource;
  private final boolean viscous;
  private final Checkpoint checkpoint;
  private @Nullable Rates rates;

  private Discretization(Problem problem, Grid grid, Scheme scheme, Checkpoint state) {
    this.grid = grid;
    checkpoint = state;
    Gradients.renew(grid, scheme);
    viscous = problem.viscosity().isPresent();
    equations = new EulerEquations(problem, grid, scheme, new Workers(1));
    model = Model.at(equations, scheme, state);
    work = model.work;
    source = model.source(state.time());
    stateSource = new double[source.length];
    StateSourceTerm term =
        equations.stateSource().map(given -> model.sourceTerm(given.get())).orElse(null);
    for (int cell = 0; term != null && cell < grid.cellCount(); cell++) {
      System.arraycopy(term.inCell(cell), 0, stateSource, SIZE * cell, SIZE);
    }
  }

  /** At the problem's initial state, which for a manufactured solution is the exact one. */
  public static Discretization of(Problem problem, Grid grid, Scheme scheme) {
    return of(Solver.of(problem, grid, scheme).maxSteps(0).progress(Progress.SILENT).solve());
  }

  public static Discretization of(Solution solution) {
    return new Discretization(
        Require.given("solution", solution).problem(),
        solution.grid(),
        solution.scheme(),
        solution.flow.checkpoint());
  }

  /** At time 0 and a given state in each cell. */
  public static Discretization of(Problem problem, Grid grid, Scheme scheme, State[] states) {
    Grid joined = InputChecks.gridFor(problem, grid);
    if (Require.given("states", states).length != grid.cellCount()) {
      throw new IllegalArgumentException(
          "states must hold one state for each of the "
              + grid.cellCount()
              + " cells, not "
              + states.length);
    }
    double[] conserved = new double[SIZE * states.length];
    for (int cell = 0; cell < states.length; cell++) {
      System.arraycopy(
          problem.gas().conserved(States.requirePhysical("states[" + cell + "]", states[cell])),
          0,
          conserved,
          SIZE * cell,
          SIZE);
    }
    return new Discretization(
        problem, joined, Require.given("scheme", scheme), Checkpoint.atStart(conserved));
  }

  public State state(int cell) {
    return States.at(work.w.values, SIZE * grid.cell(cell).index());
  }

  /**
   * U at this state: the five conserved variables of cell 0, of cell 1, and so on. They are values
   * at the centroids, or averages if the scheme's time steps advance {@link Scheme#cellAverages}.
   */
  public double[] conserved() {
    return rates().stateOf(checkpoint);
  }

  /**
   * dU/dt at any time and state, for your own time integrator. Both arrays are laid out as {@link
   * #conserved}. It includes the sources, the limiter and the mass iterations, but no fall-back.
   *
   * @throws IllegalArgumentException if a cell's state is not physical
   */
  public double[] rate(double time, double[] conserved) {
    return rates().at(time, conserved);
  }

  /** That state as a solution, which gives its errors, its plots and a start for a solver. */
  public Solution solution(double time, double[] conserved) {
    return new Solution(
        new FlowResult(
            equations.problem(), grid, equations.scheme(), rates().resultAt(time, conserved)));
  }

  /** With equations of its own, so that this one's boundaries stay at their time. */
  private synchronized Rates rates() {
    if (rates == null) {
      Scheme scheme = equations.scheme();
      rates =
          new Rates(new EulerEquations(equations.problem(), grid, scheme, new Workers(1)), scheme);
    }
    return rates;
  }

  /** w_L at a face's centroid. */
  public State left(int face) {
    return States.at(flux(face).left, 0);
  }

  /** w_R at a face's centroid. On a boundary it is the condition's ghost state. */
  public State right(int face) {
    return States.at(flux(face).right, 0);
  }

  /** Φ(w_L, w_R), per unit area. On a face with a curved wall cell it is the whole flux. */
  public double[] numericalFlux(int face) {
    return flux(face).numerical;
  }

  /** (1/24) Σ (∂f/∂w)_i ∇w_i (x_i − x_T), per unit area. Zero if the scheme has no correction. */
  public double[] fluxCorrection(int face) {
    return flux(face).correction;
  }

  /** The stress and heat through a face, per unit area. Zero in an inviscid gas. */
  public double[] viscousFlux(int face) {
    double area = grid.face(face).area();
    if (!viscous) {
      return new double[SIZE];
    }
    ViscousFlux flux = equations.newViscousFlux(work, model.limiterState);
    flux.evaluate(face);
    return Arrays.stream(flux.flux).map(part -> part / area).toArray();
  }

  /** The net flux out of a cell, per volume: the paper's Res'. */
  public double[] fluxBalance(int cell) {
    return withStateSource(work.outflow, cell);
  }

  /** The source at a cell's centroid, with the scheme's correction if the problem is steady. */
  public double[] source(int cell) {
    return withStateSource(source, cell);
  }

  /** (flux balance − source) × volume, which a steady run drives to zero. */
  public double[] residual(int cell) {
    double[] residual = fluxBalance(cell);
    double[] gain = source(cell);
    double volume = work.volumes[cell];
    Arrays.setAll(residual, k -> (residual[k] - gain[k]) * volume);
    return residual;
  }

  /** The largest time step that this cell allows at CFL 1. */
  public double timeStep(int cell) {
    return work.volumes[grid.cell(cell).index()] / work.waveRate(cell);
  }

  /**
   * The 5 × 5 derivative of a cell's first-order residual by the conserved variables of itself or
   * another cell: a block of the steady solver's matrix, less the pseudo-time term.
   */
  public DMatrixRMaj jacobian(int cell, int other) {
    DMatrixRMaj byPrimitive = new DMatrixRMaj(SIZE, SIZE);
    int column = grid.cell(other).index();
    FaceJacobian jacobian = new FaceJacobian(work);
    for (int face : grid.cell(cell).faces()) {
      double area = jacobian.evaluate(face);
      double sign = grid.face(face).left() == cell ? 1 : -1;
      double[] damping = new double[jacobian.columns.length];
      if (viscous) {
        equations.newViscousFlux(work, model.limiterState).differentiate(face, damping);
      }
      int side = grid.face(face).left() == column ? 0 : grid.face(face).right() == column ? 1 : -1;
      for (int i = 0; i < SIZE * SIZE && side >= 0; i++) {
        int at = SIZE * SIZE * side + i;
        byPrimitive.add(i % SIZE, i / SIZE, sign * (area * jacobian.columns[at] + damping[at]));
      }
    }
    DMatrixRMaj change = new DMatrixRMaj(SIZE, SIZE);
    for (int k = 0; k < SIZE; k++) {
      double[] unit = new double[SIZE];
      double[] conserved = new double[SIZE];
      unit[k] = 1;
      work.law.conservedChange(work.w.values, SIZE * column, unit, conserved);
      System.arraycopy(conserved, 0, change.data, SIZE * k, SIZE);
    }
    CommonOps_DDRM.invert(change);
    return CommonOps_DDRM.multTransB(byPrimitive, change, null);
  }

  /**
   * Each cell's colour in the Gauss-Seidel sweep, from 0. Cells that share a face never share one.
   */
  public int[] colors() {
    return Coloring.of(work.mesh).colors();
  }

  private double[] withStateSource(double[] values, int cell) {
    int at = SIZE * grid.cell(cell).index();
    return IntStream.range(at, at + SIZE).mapToDouble(i -> values[i] + stateSource[i]).toArray();
  }

  private FaceFlux flux(int face) {
    FaceFlux flux = new FaceFlux(work, model.residual.parts.limiter());
    flux.evaluate(grid.face(face).index());
    equations
        .wallFluxes(work, flux.limiter)
        .forEach(wall -> wall.get().replace(face, flux.numerical, flux.correction));
    return flux;
  }
}
