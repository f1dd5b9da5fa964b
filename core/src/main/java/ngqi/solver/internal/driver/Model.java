package ngqi.solver.internal.driver;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.grid.internal.Mesh;
import ngqi.internal.conservation.CellAverages;
import ngqi.internal.method.Breakdown;
import ngqi.internal.method.CellTerm;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.FaceTerm;
import ngqi.internal.method.GaussSeidel;
import ngqi.internal.method.MassMatrix;
import ngqi.internal.method.Parts;
import ngqi.internal.method.Residual;
import ngqi.internal.method.RungeKutta;
import ngqi.internal.method.SlopeLimiter;
import ngqi.internal.method.Spatial;
import ngqi.internal.method.Stages;
import ngqi.internal.method.TimeIntegrator;
import ngqi.internal.method.Workspace;
import ngqi.internal.shocks.LimiterPass;
import ngqi.internal.shocks.LimiterState;
import ngqi.internal.simd.Backend;
import ngqi.internal.sources.CellSource;
import ngqi.internal.sources.PointSource;
import ngqi.internal.sources.StateSourceTerm;
import ngqi.math.internal.Workers;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Schemes;
import ngqi.solver.internal.driver.Checkpoint.Extra;
import org.jspecify.annotations.Nullable;

/** Equations and a scheme, put together from the method's steps and the parts that they need. */
public final class Model {
  public final Workspace work;
  public final Residual residual;

  /** Null unless the scheme has one of the additions for shocks. */
  public final @Nullable LimiterPass limiter;

  final Equations equations;
  final Scheme scheme;
  final boolean steady;

  private final Backend backend;

  /** This is the one place that says which parts a scheme has, and in what order they apply. */
  public Model(Equations equations, Scheme scheme, Workers workers) {
    this.equations = equations;
    this.scheme = scheme;
    steady = equations.endTime() == 0;
    Mesh mesh = equations.mesh();
    LimiterState state = Schemes.limiterState(mesh, scheme, steady);
    // 1. Boundary data and nodal gradients.
    work =
        new Workspace(
            new Spatial(
                () -> equations.newLaw(state),
                equations.boundaries(),
                mesh,
                mesh.volumes,
                Schemes.fit(mesh, scheme, workers.count()),
                Schemes.rule(scheme.interpolation()),
                scheme.fluxCorrection()),
            workers);
    backend = equations.backend(work);
    // 2. The limiter, which the face states and the flux then obey.
    limiter =
        state == null
            ? null
            : new LimiterPass(work, state, Schemes.limiterOptions(scheme), backend);
    // 3. Walls before diffusion, or they would erase its shear and heat.
    List<Supplier<FaceTerm>> faceTerms =
        Stream.of(equations.wallFlux(work), equations.diffusiveFlux(work, state))
            .flatMap(Optional::stream)
            .toList();
    // 4. After the sum over faces, the source that depends on the state.
    List<Supplier<CellTerm>> cellTerms =
        equations.stateSource().stream()
            .<Supplier<CellTerm>>map(source -> () -> sourceTerm(source.get()))
            .toList();
    residual = new Residual(work, new Parts(slopeLimiter(), faceTerms, cellTerms), backend);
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

  TimeIntegrator integrator() {
    return new RungeKutta();
  }

  public DefectCorrection newDefectCorrection(int sweeps) {
    return new DefectCorrection(residual, source(0), GaussSeidel.withSweeps(sweeps));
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
                    ? equations.steadySource(work, source)
                    : new CellSource(work, source, false).at(time))
        .orElseGet(() -> new double[work.w.size * work.mesh.cellCount]);
  }

  /** The limiter's state, if the scheme lets cells fall back. */
  @Nullable LimiterState fallBack() {
    return limiter != null && scheme.fallBack() ? limiter.state : null;
  }

  /** Takes up a saved run: its state, the cells that had fallen back, and a frozen limiter. */
  void resume(Checkpoint saved) {
    work.load(saved.conserved());
    if (limiter != null && scheme.fallBack()) {
      limiter.state.restore(saved.extra(Extra.LIMITS));
    }
    if (limiter != null && steady) {
      limiter.state.freeze(saved.extra(Extra.LIMITS), saved.extra(Extra.SHOCK_SWITCH));
    }
  }

  /** Copies of the limiter's arrays, in a map that may take more. */
  Map<Extra, double[]> limiterArrays() {
    Map<Extra, double[]> arrays = new EnumMap<>(Extra.class);
    if (limiter != null) {
      arrays.put(Extra.LIMITS, limiter.state.limits.clone());
      if (scheme.shockSwitch()) {
        arrays.put(Extra.SHOCK_SWITCH, limiter.state.shocks.clone());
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
