package ngqi.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.euler.Euler;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Fit;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Workers;
import ngqi.internal.shocks.UnreliableFits;
import ngqi.internal.stability.Amplification;
import ngqi.internal.stability.Thickness;
import ngqi.math.Vec3;
import ngqi.problem.Problem;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Scheme;
import ngqi.scheme.Stencil;
import ngqi.scheme.internal.Schemes;
import ngqi.solver.internal.driver.Checkpoint;
import ngqi.solver.internal.driver.Equations;
import ngqi.solver.internal.driver.Model;
import ngqi.solver.internal.driver.Settings;

/** Looks for the causes of a breakdown, and words each with its remedy. */
public final class Diagnosis {
  /** From this free stream on, a body is likely to have a shock. */
  private static final double TRANSONIC = 0.7;

  /** Below this one not even a cylinder has. */
  private static final double CRITICAL = 0.35;

  /** A smaller disturbance is sound. */
  private static final double WEAK = 0.05;

  private final FlowResult lastGood;
  private final Problem problem;
  private final Scheme scheme;
  private final Mesh mesh;
  private final Settings<?> settings;
  private final int cell;

  /** The initial state in each cell, and then the ghost states that it has. */
  private final List<State> data;

  public Diagnosis(FlowResult lastGood, Settings<?> settings, int cell) {
    this.lastGood = lastGood;
    this.settings = settings;
    this.cell = cell;
    problem = lastGood.problem();
    scheme = lastGood.scheme();
    mesh = lastGood.mesh();
    data = givenStates(lastGood);
  }

  /** Time steps can be unstable from about here, first in a corner between walls. */
  public static double doubtfulCfl(Scheme scheme) {
    return 1.2 * Schemes.usualCfl(scheme) / Schemes.SAFE_CFL;
  }

  private static List<State> givenStates(FlowResult flow) {
    Mesh mesh = flow.mesh();
    EulerEquations equations = flow.newEquations();
    double[] initial = equations.initialState();
    List<State> states = new ArrayList<>();
    IntStream.range(0, mesh.cellCount).forEach(j -> states.add(States.at(initial, Euler.SIZE * j)));
    equations.boundaries().moveTo(flow.checkpoint().time());
    double[] ghost = new double[Euler.SIZE];
    for (int face = mesh.interiorFaceCount; face < mesh.faceCount; face++) {
      equations
          .boundaries()
          .ghostState(face, states.get(mesh.faceCells[2 * face]).primitive(), ghost);
      states.add(States.at(ghost, 0));
    }
    return states;
  }

  /** How far the given states differ: in pressure as a fraction, or in velocity over c. */
  private double disturbance() {
    State first = data.get(0);
    return data.stream()
        .mapToDouble(
            state ->
                Math.max(
                    Math.abs(Math.log(state.pressure() / first.pressure())),
                    state.velocity().minus(first.velocity()).length()
                        / problem.gas().soundSpeed(first)))
        .max()
        .orElseThrow();
  }

  /** Whether the problem's data are strong enough to make a shock, in time or in a steady flow. */
  private boolean canMakeShock() {
    boolean fast =
        data.stream()
            .anyMatch(
                state ->
                    problem.gas().mach(state) > CRITICAL
                        || Math.abs(Math.log(state.pressure() / data.get(0).pressure())) > WEAK);
    return problem.source().isPresent()
        || problem.stateSource().isPresent()
        || (disturbance() > WEAK && (fast || !problem.isSteady()));
  }

  public String text() {
    Optional<String> discontinuity = discontinuity();
    // A jump breaks a scheme at once, before a thin grid's noise has had time to grow.
    boolean atOnce =
        discontinuity.isPresent() && !problem.isSteady() && lastGood.checkpoint().steps() == 0;
    Optional<String> thinGrid = atOnce ? Optional.empty() : thinGrid();
    List<String> causes =
        Stream.concat(
                new BoundaryWarnings(lastGood).illPosed(),
                Stream.of(ownFlux(), longStep(), discontinuity, thinGrid, undetermined())
                    .flatMap(Optional::stream))
            .toList();
    return (causes.isEmpty() ? lastResort() : String.join(" ", causes)) + ownParts(scheme);
  }

  /** A sentence to append, or nothing. */
  public static String ownParts(Scheme scheme) {
    return Schemes.hasOwnParts(scheme)
        ? " The scheme has gradients or a limiter of your own: run it without them, to see whether they are the cause."
        : "";
  }

  private Optional<String> undetermined() {
    return new SteadyWarnings(lastGood).manySteadyStates();
  }

  private Optional<String> ownFlux() {
    State state = lastGood.state(cell);
    double[] flux =
        problem.gas().numericalFlux(scheme.flux()).flux(state, state, new Vec3(1, 0, 0));
    return Double.isFinite(Arrays.stream(flux).sum())
        ? Optional.empty()
        : Optional.of(
            "The scheme's numerical flux is not finite even between two equal states: check it.");
  }

  private Optional<String> longStep() {
    if (problem.isSteady()) {
      return Optional.empty();
    }
    double cfl =
        settings.timeStep() > 0 ? settings.timeStep() / initialStableStep() : settings.cfl(0);
    if (!(cfl > doubtfulCfl(scheme))) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The time step is too long, at a CFL number of %.3g: use cfl(%s)%s.",
            cfl,
            Schemes.usualCfl(scheme),
            scheme.fallBack() ? "" : ", and Scheme.NGQI2_FC_LIMITED if the flow has a shock"));
  }

  /** At first order and the initial state, which no instability has spoilt. */
  private double initialStableStep() {
    Scheme firstOrder = scheme.withInterpolation(Interpolation.CONSTANT);
    Equations equations = new EulerEquations(problem, lastGood.grid(), firstOrder, new Workers(1));
    Workspace work =
        Model.at(
                equations,
                firstOrder,
                Checkpoint.atStart(equations.toConserved(equations.initialState())))
            .work;
    return IntStream.range(0, mesh.cellCount)
        .mapToDouble(j -> work.volumes[j] / work.waveRate(j))
        .min()
        .orElseThrow();
  }

  private Optional<String> discontinuity() {
    if (scheme.fallBack() && Schemes.hasLimiter(scheme)) {
      return Optional.empty();
    }
    String cause;
    if (new Jumps(problem.gas(), mesh, data::get).any().isPresent()) {
      cause = "The initial state has a discontinuity, or on this grid is as steep as one";
    } else if (problem
            .freeStream()
            .filter(stream -> problem.gas().mach(stream) > TRANSONIC)
            .isPresent()
        && disturbance() > WEAK) {
      cause = "A stream this fast makes shocks";
    } else if (Arrays.stream(nearbyCells()).anyMatch(UnreliableFits.of(mesh)::touchesSharpEdge)) {
      cause = "The wall has a sharp edge there";
    } else {
      return Optional.empty();
    }
    return Optional.of(
        cause + ", and this scheme is for smooth flow: use Scheme.NGQI2_FC_LIMITED.");
  }

  private Optional<String> thinGrid() {
    if (scheme.fitGuard() || Schemes.hasOwnGradients(scheme)) {
      return Optional.empty();
    }
    Fit fit = Schemes.fit(mesh, scheme);
    Thickness thickness = Thickness.of(mesh);
    return Arrays.stream(nearbyCells())
        .flatMap(near -> Arrays.stream(mesh.cellNodes, 4 * near, 4 * near + 4))
        .distinct()
        .boxed()
        .filter(node -> Amplification.of(mesh, fit, node) > 2 * thickness.cap(node))
        .max(Comparator.comparingDouble(node -> Amplification.of(mesh, fit, node)))
        .map(node -> Warnings.tooThin(mesh, fit, node));
  }

  private int[] nearbyCells() {
    return Arrays.stream(mesh.cellNodes, 4 * cell, 4 * cell + 4)
        .flatMap(node -> Arrays.stream(Stencil.NODE_NEIGHBORS.cells(lastGood.grid(), node)))
        .distinct()
        .toArray();
  }

  private String lastResort() {
    if (scheme.fallBack()) {
      return "First order with Rusanov's flux cannot hold the gas there, so look at the problem: at"
          + " a source or a boundary condition nearby that empties or cools the cell.";
    }
    String accelerate =
        problem.isSteady() && !settings.isNewtonKrylov()
            ? " accelerated(true) rejects an update that raises the residual too much."
            : "";
    Jumps jumps = new Jumps(problem.gas(), mesh, lastGood::state);
    if (canMakeShock() && jumps.shock().or(jumps::endOfSupersonicRegion).isPresent()) {
      return "A shock seems to have formed: Scheme.NGQI2_FC_LIMITED holds it." + accelerate;
    }
    double aspect = Arrays.stream(nearbyCells()).mapToDouble(this::aspectRatio).max().orElseThrow();
    return (aspect > 50
            ? String.format(
                Locale.ROOT,
                "Cells there are up to %.0f times as long as they are thick, which can make the"
                    + " scheme unstable.",
                aspect)
            : "No cause is evident.")
        + " Scheme.NGQI2_FC_LIMITED is more robust."
        + accelerate;
  }

  /** The longest edge over the least height. */
  private double aspectRatio(int of) {
    Vec3[] corners =
        Arrays.stream(mesh.corners(of)).map(MidPlane.of(mesh)::point).toArray(Vec3[]::new);
    double edge =
        IntStream.range(0, 16)
            .mapToDouble(i -> corners[i / 4].minus(corners[i % 4]).length())
            .max()
            .orElseThrow();
    double area =
        IntStream.range(4 * of, 4 * of + 4)
            .mapToDouble(i -> mesh.normal(mesh.cellSides[i] / 2, new double[3]))
            .max()
            .orElseThrow();
    return edge * area / (3 * mesh.volumes[of]);
  }
}
