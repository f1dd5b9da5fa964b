package ngqi.solver.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.gas.Fluxes;
import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.grid.internal.GridView;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Fit;
import ngqi.internal.stability.Amplification;
import ngqi.internal.stability.Thickness;
import ngqi.problem.Problem;
import ngqi.problem.internal.NoSlip;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Limiter;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Schemes;

/** Looks for what makes a solution doubtful, and words each with its remedy. */
public final class Warnings {
  /** Neighbours whose densities or pressures differ by this factor have a discontinuity between. */
  private static final double JUMP = 2;

  /** Below this Mach number, the usual fluxes spoil the pressure on a body. */
  private static final double LOW_MACH = 0.1;

  private static final double MOST_FALLEN_BACK = 0.25;

  /** Of the fastest speed: the mean slip along a no-slip wall that is too much. */
  private static final double MOST_SLIP = 0.05;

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

  public static List<String> of(FlowResult flow, Supplier<BoundaryLoads> loads) {
    Warnings checks = new Warnings(flow);
    return Stream.of(
            thinGrid(checks.mesh, checks.scheme),
            checks.shock(),
            checks
                .problem
                .freeStream()
                .flatMap(stream -> lowMach(checks.problem, checks.scheme, stream)),
            checks.streamOfAir(),
            checks.leak(),
            checks.thinBoundaryLayer(loads),
            checks.fallBack())
        .flatMap(Optional::stream)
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
        "The grid is too thin for this scheme near %s, where its fit magnifies noise %.0f times and can be unstable at any CFL number: use Scheme.NGQI2_FC_COMPACT, or withFitGuard(true).",
        mesh.node(node),
        Amplification.of(mesh, fit, node));
  }

  /** A face with a discontinuity. */
  static OptionalInt findJump(Gas gas, Mesh mesh, IntFunction<State> stateOfCell) {
    State[] states = IntStream.range(0, mesh.cellCount).mapToObj(stateOfCell).toArray(State[]::new);
    return IntStream.range(0, mesh.interiorFaceCount)
        .filter(
            face ->
                isJump(gas, states[mesh.faceCells[2 * face]], states[mesh.faceCells[2 * face + 1]]))
        .findFirst();
  }

  private static boolean isJump(Gas gas, State a, State b) {
    return Math.max(a.density() / b.density(), a.pressure() / b.pressure()) > JUMP
        || Math.max(b.density() / a.density(), b.pressure() / a.pressure()) > JUMP
        || a.velocity().minus(b.velocity()).length()
            > Math.min(gas.soundSpeed(a), gas.soundSpeed(b));
  }

  public static Optional<String> thinGrid(Mesh mesh, Scheme scheme) {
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

  private Optional<String> shock() {
    if (scheme.limiter() != Limiter.NONE || scheme.interpolation() == Interpolation.CONSTANT) {
      return Optional.empty();
    }
    IntStream jumps =
        findJump(problem.gas(), mesh, flow::state).stream().map(face -> mesh.faceCells[2 * face]);
    // In a steady subsonic stream, a supersonic pocket ends in a shock.
    boolean subsonic =
        problem.isSteady()
            && problem.freeStream().filter(s -> problem.gas().mach(s) < 1).isPresent();
    IntStream pockets =
        IntStream.range(0, subsonic ? mesh.cellCount : 0)
            .filter(cell -> problem.gas().mach(flow.state(cell)) > 1.1);
    return IntStream.concat(jumps, pockets)
        .mapToObj(
            cell ->
                "There seems to be a shock or an unresolved jump near "
                    + mesh.centroid(cell)
                    + ", where a scheme without a limiter oscillates: use Scheme.NGQI2_FC_LIMITED.")
        .findFirst();
  }

  private Optional<String> leak() {
    boolean leaky =
        (scheme.fluxCorrection() && !scheme.sealedWalls() && !flow.grid().boundaryNames().isEmpty())
            || (scheme.massIterations() > 0 && !scheme.cellAverages());
    return leaky && Conditions.isClosed(problem, flow.grid()) && !problem.isSteady()
        ? Optional.of(
            "The domain is closed, but this scheme does not keep its mass and energy exactly: use Scheme.NGQI2_FC_COMPACT or NGQI2_FC_LIMITED.")
        : Optional.empty();
  }

  /** The wall's velocity is imposed weakly, so the gas slips where its cells are too tall. */
  private Optional<String> thinBoundaryLayer(Supplier<BoundaryLoads> loads) {
    double speed = problem.viscosity().isEmpty() ? 0 : fastestSpeed();
    for (var boundary : problem.conditions(flow.grid()).entrySet()) {
      if (boundary.getValue() instanceof NoSlip) {
        double slip =
            Arrays.stream(flow.grid().boundaryFaces(boundary.getKey()))
                .mapToDouble(loads.get()::slip)
                .average()
                .orElse(0);
        double fastest = Math.max(speed, slip);
        if (slip > MOST_SLIP * fastest) {
          return Optional.of(
              String.format(
                  Locale.ROOT,
                  "The gas slips along the wall \"%s\" at %.0f%% of the flow's speed, so the boundary layer is not resolved and friction is wrong: make the cells at the wall thinner.",
                  boundary.getKey(),
                  100 * slip / fastest));
        }
      }
    }
    return Optional.empty();
  }

  private double fastestSpeed() {
    return IntStream.range(0, mesh.cellCount)
        .mapToObj(flow::state)
        // A gas at rest has only noise for a speed.
        .mapToDouble(s -> s.velocity().length() + 1e-4 * problem.gas().soundSpeed(s))
        .max()
        .orElseThrow();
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
