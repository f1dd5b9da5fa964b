package ngqi.solver.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.gas.Fluxes;
import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Fit;
import ngqi.internal.stability.Amplification;
import ngqi.internal.stability.Thickness;
import ngqi.internal.walls.Slivers;
import ngqi.problem.Problem;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Gradients;
import ngqi.scheme.internal.Schemes;

/** Looks for what makes a solution doubtful, and words each with its remedy. */
public final class Warnings {

  /** Below this Mach number, the usual fluxes spoil the pressure on a body. */
  private static final double LOW_MACH = 0.1;

  private static final double MOST_FALLEN_BACK = 0.25;
  private static final double MOST_FLATTENED = 0.05;

  private final FlowResult flow;
  private final Problem problem;
  private final Scheme scheme;
  private final Mesh mesh;

  private Warnings(FlowResult flow) {
    this.flow = flow;
    problem = flow.problem();
    scheme = flow.scheme();
    mesh = GridView.meshOf(flow.grid());
  }

  static List<String> of(FlowResult flow, Supplier<BoundaryLoads> loads, Walls walls) {
    Warnings checks = new Warnings(flow);
    BoundaryWarnings boundaries = new BoundaryWarnings(flow);
    SteadyWarnings steady = new SteadyWarnings(flow);
    Optional<String> spurious = steady.spuriousSolution();
    // Of two that one fault can set off, the first names its cause.
    Stream<Optional<String>> ofTheState =
        Stream.of(
            doubtfulGradients(flow.grid(), checks.scheme),
            spurious.or(checks::jump),
            spurious.isPresent() ? Optional.empty() : steady.freeCirculation(),
            checks
                .problem
                .freeStream()
                .flatMap(stream -> lowMach(checks.problem, checks.scheme, stream)),
            checks.streamOfAir(),
            BoundaryPulses.of(flow),
            checks.leak(walls).or(steady::manySteadyStates),
            steady.noBalance(loads).or(() -> boundaries.thinBoundaryLayer(loads)),
            checks.fallBack(),
            flattened(walls.slivers));
    return Stream.of(
            flow.result().warnings().stream(),
            UnusedParts.of(flow),
            boundaries.illPosed(),
            boundaries.misused(),
            ofTheState.flatMap(Optional::stream))
        .flatMap(Function.identity())
        .toList();
  }

  public static Optional<String> lowMach(Problem problem, Scheme scheme, State stream) {
    double mach = problem.gas().mach(stream);
    if (mach == 0 || mach >= LOW_MACH || scheme.flux().equals(Fluxes.ROE_LOW_MACH)) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "At Mach %.2g this flux's dissipation can swamp pressures and forces: use withFlux(Fluxes.ROE_LOW_MACH).",
            mach));
  }

  private Optional<String> streamOfAir() {
    return problem
        .freeStream()
        .filter(stream -> stream.density() == 1 && stream.pressure() == 1 / State.GAMMA)
        .filter(stream -> !problem.gas().equals(Gas.AIR) && stream.velocity().length() > 0)
        .map(
            stream ->
                String.format(
                    Locale.ROOT,
                    "The free stream was made for air, and in this gas its Mach number is %.4g: use problem.gas().freeStream(...).",
                    problem.gas().mach(stream)));
  }

  static String tooThin(Mesh mesh, Fit fit, int node) {
    return String.format(
        Locale.ROOT,
        "%s for this scheme near %s, where its fit magnifies noise %.0f times and can be unstable at any CFL number: use Scheme.NGQI2_FC_COMPACT, or withFitGuard(true).",
        Thickness.of(mesh).isNearCurvedLayers(node)
            ? "The curved layers of cells are too thin"
            : "The grid is too thin",
        MidPlane.of(mesh).point(mesh.node(node)),
        Amplification.of(mesh, fit, node));
  }

  /** A user's gradients that are not exact, or a fit that magnifies noise. */
  public static Optional<String> doubtfulGradients(Grid grid, Scheme scheme) {
    return Schemes.hasOwnGradients(scheme)
        ? Gradients.warning(grid, scheme)
        : thinGrid(GridView.meshOf(grid), scheme);
  }

  private static Optional<String> thinGrid(Mesh mesh, Scheme scheme) {
    if (scheme.fitGuard()) {
      return Optional.empty();
    }
    Fit fit;
    try {
      fit = Schemes.fit(mesh, scheme);
    } catch (IllegalArgumentException noFit) {
      // A solution from a file may be paired with a scheme that could not have run on its grid.
      return Optional.ofNullable(noFit.getMessage());
    }
    Thickness thickness = Thickness.of(mesh);
    boolean oneCellThick =
        IntStream.range(0, mesh.nodeCount).allMatch(node -> mesh.onBoundary[node]);
    double most = oneCellThick ? 15 : Thickness.THICK_CAP;
    return IntStream.range(0, mesh.nodeCount)
        .filter(node -> mesh.onBoundary[node])
        .filter(node -> Amplification.of(mesh, fit, node) > most)
        .filter(node -> thickness.cap(node) < Thickness.THICK_CAP)
        .boxed()
        .max(Comparator.comparingDouble(node -> Amplification.of(mesh, fit, node)))
        .map(node -> tooThin(mesh, fit, node));
  }

  private Optional<String> jump() {
    if (Schemes.hasLimiter(scheme) || scheme.interpolation() == Interpolation.CONSTANT) {
      return Optional.empty();
    }
    Jumps jumps = new Jumps(problem.gas(), mesh, flow::state);
    String remedy = ", where a scheme without a limiter oscillates: use Scheme.NGQI2_FC_LIMITED.";
    return jumps
        .shock()
        .or(() -> problem.isSteady() ? jumps.endOfSupersonicRegion() : Optional.empty())
        .map(place -> "There seems to be a shock near " + place + remedy)
        .or(
            () ->
                jumps
                    .any()
                    .map(
                        place ->
                            "There is a discontinuity or an unresolved layer near "
                                + place
                                + remedy));
  }

  private Optional<String> leak(Walls walls) {
    if (problem.isSteady() || !InputChecks.isClosed(problem, flow.grid())) {
      return Optional.empty();
    }
    boolean leaky =
        (scheme.fluxCorrection() && !scheme.sealedWalls() && !flow.grid().boundaryNames().isEmpty())
            || (scheme.massIterations() > 0 && !scheme.cellAverages());
    if (!leaky && !walls.hasCurvedMirror()) {
      return Optional.empty();
    }
    return Optional.of(
        "The domain is closed, but this scheme does not keep its mass and energy exactly: "
            + (leaky || !scheme.curvedWalls()
                ? "use Scheme.NGQI2_FC_COMPACT or NGQI2_FC_LIMITED."
                : "the given normals are not those of the grid's wall, so gas crosses it."));
  }

  private static Optional<String> flattened(Slivers slivers) {
    int count = slivers.flattenedFaces().length;
    return count > MOST_FLATTENED * slivers.count()
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "%,d of the %,d curved wall faces lie on cells that are too thin to follow the true wall. They conserve, but are second order: make the cells at flattenedFaces() thicker, or their faces smaller.",
                count,
                slivers.count()))
        : Optional.empty();
  }

  private Optional<String> fallBack() {
    double fraction =
        (double) IntStream.range(0, mesh.cellCount).filter(flow.checkpoint()::hasFallenBack).count()
            / mesh.cellCount;
    return fraction > MOST_FALLEN_BACK
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "%.0f%% of the cells fell back to a lower order: refine the grid at fallenBackCells().",
                100 * fraction))
        : Optional.empty();
  }
}
