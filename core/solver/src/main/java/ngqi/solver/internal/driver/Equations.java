package ngqi.solver.internal.driver;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import ngqi.grid.Grid;
import ngqi.internal.formula.Sampler;
import ngqi.internal.implicit.ResidualScaling;
import ngqi.internal.implicit.UpdateBounds;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Boundaries;
import ngqi.internal.method.ConservationLaw;
import ngqi.internal.method.ControlVolumes;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.FaceTerm;
import ngqi.internal.method.Residual;
import ngqi.internal.method.SlopeLimiter;
import ngqi.internal.method.Workspace;
import ngqi.internal.shocks.LimiterState;
import ngqi.internal.shocks.VariableScales;
import ngqi.internal.simd.Backend;
import ngqi.internal.sources.CellSource;
import ngqi.internal.sources.PointSource;
import ngqi.internal.sources.TimeData;
import ngqi.internal.sources.TimeSamples;
import ngqi.internal.walls.WallFlux;
import org.jspecify.annotations.Nullable;

/**
 * A problem on a grid, as the driver sees it: all that differs between the Euler equations and a
 * user's law. A supplier gives each thread an instance of its own.
 */
public interface Equations {
  /** What keeps a steady run on course. */
  record Safeguards(ResidualScaling scaling, UpdateBounds bounds) {}

  Grid grid();

  Mesh mesh();

  /** Zero for a steady problem. */
  double endTime();

  Boundaries boundaries();

  default ControlVolumes controlVolumes() {
    return ControlVolumes.of(mesh());
  }

  /** For one thread. The state is null if the scheme has no limiter. */
  ConservationLaw newLaw(@Nullable LimiterState limiter);

  /** The problem's own, in primitive variables. */
  double[] initialState();

  default double[] toConserved(double[] primitive) {
    return primitive;
  }

  default Backend backend(Workspace work) {
    return Backend.PLAIN;
  }

  /** Empty for a gas, whose variables the limiter knows. */
  default Optional<VariableScales> limiterScales(Workspace work) {
    return Optional.empty();
  }

  default List<Supplier<WallFlux>> wallFluxes(Workspace work, SlopeLimiter limiter) {
    return List.of();
  }

  Optional<Supplier<FaceTerm>> diffusiveFlux(Workspace work, @Nullable LimiterState limiter);

  default Optional<Supplier<FaceTerm>> outletFlux(Workspace work) {
    return Optional.empty();
  }

  /** What keeps the sweeps stable at the high CFL numbers of Newton-Krylov. */
  default List<Supplier<FaceTerm>> matrixTerms(Workspace work) {
    return List.of();
  }

  Optional<Supplier<PointSource>> stateSource();

  /** The source that is given in space and time. */
  Optional<Supplier<Sampler>> source();

  /** Its cell averages, for a steady run. */
  default double[] steadySource(Residual residual, Supplier<Sampler> source) {
    return new CellSource(residual.work, source, true).at(0);
  }

  /** The solver's residual holds the run's start, and {@code initial} is the problem's own. */
  Safeguards safeguards(DefectCorrection solver, double[] initial);

  /** False only if it is known that its boundaries change every total. */
  default boolean mayBeClosed() {
    return true;
  }

  /** What takes from the boundary fluxes all that the true walls would not let through. */
  default FaceTerm exactWalls(Workspace work) {
    return (from, to) -> {};
  }

  /**
   * Writes over zeros how a cell's conserved variables u change, when a {@link ClosedDomain} raises
   * the total of variable v.
   */
  default void changeOfTotal(int v, double[] u, double[] change) {
    change[v] = Math.abs(u[v]);
  }

  default double longestTimeStep() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * A step is repeated if a later stage exceeds its CFL number by this factor. The first step of a
   * shock tube nearly doubles a gas's speeds, and does no harm.
   */
  default double cflMargin() {
    return 2.5;
  }

  /** What changes with time besides the sources, for the time step to resolve. */
  default List<TimeData> otherTimeData(Workspace work) {
    return List.of();
  }

  /** Boundary data that may change with time, and are not among {@link #otherTimeData}. */
  default List<TimeSamples> boundarySamples(Workspace work) {
    return List.of();
  }

  /** In words, that the residual of equation v is not finite. */
  String describeResidual(int v);

  /** In words, why the state that starts at {@code w[at]} is not physical. */
  String describeState(double[] w, int at);
}
