package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ngqi.gas.Fluxes;
import ngqi.gas.internal.FluxKernels;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.euler.FluxKernel;
import ngqi.internal.formula.Sampler;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.ConservationLaw;
import ngqi.internal.method.ControlVolumes;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.FaceTerm;
import ngqi.internal.method.Field;
import ngqi.internal.method.Kernels;
import ngqi.internal.method.Quadrature;
import ngqi.internal.method.Residual;
import ngqi.internal.method.SlopeLimiter;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Workers;
import ngqi.internal.shocks.LimiterState;
import ngqi.internal.shocks.SafeEulerLaw;
import ngqi.internal.simd.Backend;
import ngqi.internal.simd.SimdKernels;
import ngqi.internal.sources.CellSource;
import ngqi.internal.sources.PointSource;
import ngqi.internal.sources.TimeSamples;
import ngqi.internal.stability.StagnationDissipation;
import ngqi.internal.viscous.SubsonicLayer;
import ngqi.internal.viscous.ViscousFlux;
import ngqi.internal.walls.CurvedWalls;
import ngqi.internal.walls.SealedWalls;
import ngqi.internal.walls.WallFlux;
import ngqi.problem.Problem;
import ngqi.problem.internal.Extrapolation;
import ngqi.problem.internal.GhostRule;
import ngqi.problem.internal.ManufacturedSource;
import ngqi.problem.internal.NoSlip;
import ngqi.problem.internal.PlaneFlow;
import ngqi.problem.internal.Samplers;
import ngqi.problem.internal.Slip;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Schemes;
import ngqi.solver.internal.driver.Equations;
import ngqi.solver.internal.driver.Settings;
import org.jspecify.annotations.Nullable;

/** A problem of the Euler or the Navier-Stokes equations, bound to a grid and a scheme. */
public record EulerEquations(
    Problem problem, Grid grid, Mesh mesh, Scheme scheme, Euler euler, Conditions boundaries)
    implements Equations {
  public EulerEquations(Problem problem, Grid grid, Scheme scheme, Workers workers) {
    this(
        problem,
        grid,
        GridView.meshOf(grid),
        scheme,
        new Euler(problem.gas().gamma()),
        new Conditions(problem, grid, scheme, workers));
  }

  /** The paper's settings for its verification cases and for its bump. */
  public static <S> Settings<S> settings(Problem problem, Scheme scheme) {
    Settings<S> usual = new Settings<>(problem.toString(), problem.endTime(), scheme);
    if (!problem.isSteady()) {
      return usual;
    }
    boolean viscous = problem.viscosity().isPresent();
    boolean verification = problem.exact().isPresent();
    boolean startsExact = problem.exact().filter(problem.initial()::equals).isPresent();
    return (startsExact
            ? usual.withCfl(1e6).withFirstOrderStart(false)
            : usual.withCflRamp(10, 100, 200))
        .withOrders(verification ? 10 : 5)
        // A sweep spreads diffusion only a cell or two.
        .withUsualSweeps(viscous ? 30 : verification ? 5 : 10)
        .withNewtonKrylov(
            Schemes.handlesShocks(scheme)
                || scheme.fitGuard()
                || viscous
                || scheme.flux().equals(Fluxes.ROE_LOW_MACH));
  }

  @Override
  public double endTime() {
    return problem.endTime();
  }

  @Override
  public ConservationLaw newLaw(@Nullable LimiterState limiter) {
    return limiter == null
        ? new EulerLaw(euler, mesh, newFlux(), scheme.dissipation())
        : new SafeEulerLaw(euler, mesh, newFlux(), scheme.dissipation(), limiter);
  }

  private PlaneFlow plane() {
    return new PlaneFlow(mesh.slabAxis);
  }

  private FluxKernel newFlux() {
    return FluxKernels.of(scheme.flux(), euler);
  }

  @Override
  public double[] initialState() {
    double[] state = new double[SIZE * mesh.cellCount];
    double[] centroids = MidPlane.of(mesh).centroids;
    Samplers.of(problem.initial()).sample(centroids, 0, mesh.cellCount, 0, state);
    Samplers.requirePhysical("The initial state", centroids, 0, mesh.cellCount, state);
    plane().requireStates("The initial state", state, 0, mesh.cellCount);
    return state;
  }

  @Override
  public double[] toConserved(double[] primitive) {
    double[] conserved = new double[primitive.length];
    for (int at = 0; at < conserved.length; at += SIZE) {
      euler.toConserved(primitive, conserved, at);
    }
    return conserved;
  }

  @Override
  public Backend backend(Workspace work) {
    return new SimdKernels(work, newFlux(), scheme.dissipation());
  }

  @Override
  public ControlVolumes controlVolumes() {
    return boundaries.slivers.controlVolumes;
  }

  @Override
  public List<Supplier<WallFlux>> wallFluxes(Workspace work, SlopeLimiter limiter) {
    List<Supplier<WallFlux>> walls = new ArrayList<>();
    if (scheme.sealedWalls()) {
      walls.add(() -> new SealedWalls(work, boundaries::isFlatWall));
    } else if (problem.viscosity().isPresent()) {
      walls.add(() -> new SealedWalls(work, face -> boundaries.condition(face) instanceof NoSlip));
    }
    if (boundaries.slivers.count() > 0) {
      walls.add(() -> newCurvedWalls(work, limiter));
    }
    return walls;
  }

  @Override
  public List<Supplier<FaceTerm>> matrixTerms(Workspace work) {
    return List.of(() -> new StagnationDissipation(work));
  }

  @Override
  public List<TimeSamples> boundarySamples(Workspace work) {
    return boundaries.changing(work.w.values);
  }

  CurvedWalls newCurvedWalls(Workspace work, SlopeLimiter limiter) {
    return new CurvedWalls(
        work, boundaries.slivers, limiter, scheme.flux().equals(Fluxes.ROE_LOW_MACH));
  }

  @Override
  public Optional<Supplier<FaceTerm>> diffusiveFlux(
      Workspace work, @Nullable LimiterState limiter) {
    return problem.viscosity().map(viscosity -> () -> newViscousFlux(work, limiter));
  }

  @Override
  public Optional<Supplier<FaceTerm>> outletFlux(Workspace work) {
    IntPredicate isOutlet = face -> boundaries.condition(face) instanceof Extrapolation;
    return problem.viscosity().isPresent()
            && IntStream.range(mesh.interiorFaceCount, mesh.faceCount).anyMatch(isOutlet)
        ? Optional.of(() -> new SubsonicLayer(work, isOutlet, problem.isSteady()))
        : Optional.empty();
  }

  /** For a viscous problem, and one thread. */
  public ViscousFlux newViscousFlux(Workspace work, @Nullable LimiterState limiter) {
    return new ViscousFlux(
        work,
        problem.viscosity().orElseThrow(),
        boundaries,
        limiter == null ? face -> false : limiter::needsSafeFlux);
  }

  @Override
  public Optional<Supplier<PointSource>> stateSource() {
    return problem.stateSource().map(source -> () -> Samplers.ofStateSource(source, plane()));
  }

  @Override
  public Optional<Supplier<Sampler>> source() {
    return problem
        .source()
        .map(source -> ManufacturedSource.on(mesh, source))
        .map(source -> () -> Samplers.ofSource(source, plane()));
  }

  /**
   * Eq. (40). A manufactured source has exact gradients at the nodes; any other gets fitted ones.
   */
  @Override
  public double[] steadySource(Residual residual, Supplier<Sampler> source) {
    double[] values = new CellSource(residual.work, source, false).at(0);
    Field field = new Field(mesh, SIZE);
    if (ManufacturedSource.on(mesh, problem.source().orElseThrow())
            instanceof ManufacturedSource manufactured
        && manufactured.isOfFormulas()) {
      double[] nodes = MidPlane.of(mesh).nodes;
      manufactured.gradient.sampler().sample(nodes, 0, mesh.nodeCount, 0, field.gradients);
      Sampler.requireFinite(
          "The source's gradient", nodes, 0, mesh.nodeCount, field.gradients, 3 * SIZE);
    } else {
      System.arraycopy(values, 0, field.values, 0, values.length);
      residual.parts.gradients().bind(field, residual.work.workers, Kernels.PLAIN).run();
    }
    Quadrature.addCellCorrections(field, residual.work.origins, values);
    return values;
  }

  @Override
  public Safeguards safeguards(DefectCorrection solver, double[] initial) {
    return new Safeguards(
        new EulerScaling(euler, mesh, initial),
        new PositivityBounds(euler, solver.residual.work.w));
  }

  @Override
  public boolean mayBeClosed() {
    return IntStream.range(mesh.interiorFaceCount, mesh.faceCount)
        .mapToObj(boundaries::condition)
        .allMatch(condition -> condition instanceof Slip || !(condition instanceof GhostRule));
  }

  /** The paper's curved wall leaks, but only by the scheme's error. */
  @Override
  public FaceTerm exactWalls(Workspace work) {
    return new SealedWalls(work, face -> boundaries.condition(face) instanceof Slip);
  }

  /** Mass comes at the gas's own velocity and temperature, and momentum and heat come alone. */
  @Override
  public void changeOfTotal(int v, double[] u, double[] change) {
    if (v == 0) {
      System.arraycopy(u, 0, change, 0, SIZE);
    } else if (v < 4) {
      change[v] = u[0];
      change[4] = u[v];
    } else {
      change[4] = u[4] - Euler.kinetic(u, 0) / u[0];
    }
  }

  @Override
  public String describeResidual(int v) {
    return "a flux is not finite, most likely because the density or pressure at a face lost"
        + " positivity,";
  }

  @Override
  public String describeState(double[] w, int at) {
    boolean density = w[at] <= 0;
    return density || w[at + 4] <= 0
        ? String.format(
            Locale.ROOT,
            "the %s lost positivity (%.3g)",
            density ? "density" : "pressure",
            density ? w[at] : w[at + 4])
        : describeResidual(0);
  }
}
