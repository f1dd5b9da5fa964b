package ngqi.solver.internal.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ngqi.internal.conservation.CellAverages;
import ngqi.internal.explicit.SspRungeKutta;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Breakdown;
import ngqi.internal.method.CellTerm;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.FaceTerm;
import ngqi.internal.method.GaussSeidel;
import ngqi.internal.method.GradientRule;
import ngqi.internal.method.MassMatrix;
import ngqi.internal.method.Parts;
import ngqi.internal.method.Residual;
import ngqi.internal.method.RungeKutta;
import ngqi.internal.method.SlopeLimiter;
import ngqi.internal.method.Spatial;
import ngqi.internal.method.Stages;
import ngqi.internal.method.TimeIntegrator;
import ngqi.internal.method.Workspace;
import ngqi.internal.multigrid.Multigrid;
import ngqi.internal.parallel.Workers;
import ngqi.internal.shocks.LimiterPass;
import ngqi.internal.shocks.LimiterState;
import ngqi.internal.simd.Backend;
import ngqi.internal.sources.CellSource;
import ngqi.internal.sources.PointSource;
import ngqi.internal.sources.StateSourceTerm;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Gradients;
import ngqi.scheme.internal.Schemes;
import ngqi.solver.internal.driver.Checkpoint.Extra;
import org.jspecify.annotations.Nullable;

/** Equations and a scheme, put together from the method's steps and the parts that they need. */
public final class Model {
  public final Workspace work;
  public final Residual residual;

  /** Both are null unless the scheme has one of the additions for shocks. */
  public final @Nullable LimiterPass limiter;

  public final @Nullable LimiterState limiterState;

  final Equations equations;
  final Scheme scheme;
  final boolean steady;

  private final Backend backend;

  public Model(Equations equations, Scheme scheme, Workers workers) {
    this.equations = equations;
    this.scheme = scheme;
    steady = equations.endTime() == 0;
    Mesh mesh = equations.mesh();
    LimiterState state = Schemes.limiterState(mesh, scheme, steady);
    Spatial spatial =
        new Spatial(
            () -> equations.newLaw(state),
            equations.boundaries(),
            mesh,
            equations.controlVolumes(),
            Schemes.rule(scheme.interpolation()),
            scheme.fluxCorrection());
    work = new Workspace(spatial, workers);
    backend = equations.backend(work);
    limiterState = state;
    limiter =
        state == null
            ? null
            : new LimiterPass(
                work,
                state,
                Schemes.limiterOptions(scheme),
                backend,
                equations.limiterScales(work).orElse(null));
    residual = new Residual(work, parts(), backend);
  }

  /** The parts that the scheme and the equations have, in the order in which they apply. */
  private Parts parts() {
    List<Supplier<FaceTerm>> faceTerms = new ArrayList<>();
    List<Supplier<CellTerm>> cellTerms = new ArrayList<>();
    GradientRule gradients = Gradients.rule(equations.grid(), scheme, work.workers.count());
    // A standing shock is first order already.
    if (limiter != null && limiter.hasShockSensor() && !steady && scheme.degree() == 2) {
      gradients = Schemes.linearFitAtShocks(work.mesh, scheme).addedTo(gradients, work.w);
    }
    SlopeLimiter limited = slopeLimiter();
    // Walls come before diffusion, or they would erase its shear and heat.
    equations.wallFluxes(work, limited).forEach(wall -> faceTerms.add(wall::get));
    equations.diffusiveFlux(work, limiterState).ifPresent(faceTerms::add);
    equations.outletFlux(work).ifPresent(faceTerms::add);
    equations.stateSource().ifPresent(source -> cellTerms.add(() -> sourceTerm(source.get())));
    return new Parts(gradients, limited, List.copyOf(faceTerms), List.copyOf(cellTerms));
  }

  /** On one thread, with the residual evaluated as a run left it. */
  public static Model at(Equations equations, Scheme scheme, Checkpoint saved) {
    Model model = new Model(equations, scheme, new Workers(1));
    model.resume(saved);
    model.residual.evaluate(saved.time());
    return model;
  }

  private SlopeLimiter slopeLimiter() {
    return limiter == null ? SlopeLimiter.NONE : limiter;
  }

  /** For one thread. */
  public StateSourceTerm sourceTerm(PointSource source) {
    return new StateSourceTerm(
        work, source, scheme.sourceCorrection() ? slopeLimiter()::factor : cell -> 0);
  }

  /** {@code stableStep} gives the step at CFL 1. */
  TimeIntegrator integrator(DoubleSupplier stableStep) {
    return scheme.stages() == 3
        ? new RungeKutta()
        : new SspRungeKutta(stableStep, work.w.size * work.mesh.cellCount);
  }

  public DefectCorrection newDefectCorrection(int sweeps, boolean multigrid) {
    return multigrid
        ? new DefectCorrection(
            residual, source(0), Multigrid.of(work.mesh, sweeps), equations.matrixTerms(work))
        : new DefectCorrection(residual, source(0), GaussSeidel.withSweeps(sweeps));
  }

  public MassMatrix newMassMatrix() {
    return new MassMatrix(residual, scheme.cellAverages() ? 0 : scheme.massIterations());
  }

  public CellAverages newCellAverages(double[] points) {
    return new CellAverages(work, slopeLimiter(), points);
  }

  /** What hands a stage to the residual, for one thread. */
  public Stages.Loader newLoader(@Nullable CellAverages averages) {
    return averages == null ? work::load : backend.pointValues(averages);
  }

  /** The given source at the centroids, with the scheme's correction if the problem is steady. */
  public double[] source(double time) {
    return equations
        .source()
        .map(
            source ->
                steady && scheme.sourceCorrection()
                    ? equations.steadySource(residual, source)
                    : new CellSource(work, source, false).at(time))
        .orElseGet(() -> new double[work.w.size * work.mesh.cellCount]);
  }

  /** The limiter's state, if the scheme lets cells fall back. */
  @Nullable LimiterState fallBack() {
    return scheme.fallBack() ? limiterState : null;
  }

  /** Takes up a saved run: its state, the cells that had fallen back, and its limiter. */
  void resume(Checkpoint saved) {
    work.load(saved.conserved());
    if (limiterState != null && scheme.fallBack()) {
      limiterState.restore(saved.extra(Extra.LIMITS));
    }
    if (limiterState != null && steady) {
      limiterState.hold(saved.extra(Extra.LIMITS), saved.extra(Extra.SHOCK_SWITCH));
      if (saved.control().limiterFrozen()) {
        limiterState.freeze();
      }
    }
  }

  /** Copies of the limiter's arrays, in a map that may take more. */
  Map<Extra, double[]> limiterArrays() {
    Map<Extra, double[]> arrays = new EnumMap<>(Extra.class);
    if (limiterState != null) {
      arrays.put(Extra.LIMITS, limiterState.limits.clone());
      if (scheme.shockSwitch()) {
        arrays.put(Extra.SHOCK_SWITCH, limiterState.shocks.clone());
      }
    }
    return arrays;
  }

  /** Those, and the cell averages of a run that advances them. */
  Map<Extra, double[]> extras(double @Nullable [] averages) {
    Map<Extra, double[]> arrays = limiterArrays();
    if (averages != null) {
      arrays.put(Extra.AVERAGES, averages.clone());
      if (!Arrays.equals(work.volumes, work.mesh.volumes)) {
        arrays.put(Extra.VOLUMES, work.volumes);
      }
    }
    return arrays;
  }

  /** The mass iteration spreads a bad flux over a whole stencil, so look for where it began. */
  Optional<Breakdown> findNotFinite() {
    int size = work.w.size;
    return IntStream.range(0, size * work.mesh.cellCount)
        .filter(i -> !Double.isFinite(work.outflow[i] + work.waveRate(i / size)))
        .mapToObj(i -> new Breakdown(equations.describeResidual(i % size), i / size))
        .findFirst();
  }

  /** Why a cell has no physical state, or no finite residual. */
  Breakdown explain(int cell) {
    return findNotFinite()
        .orElseGet(
            () -> new Breakdown(equations.describeState(work.w.values, work.w.size * cell), cell));
  }
}
