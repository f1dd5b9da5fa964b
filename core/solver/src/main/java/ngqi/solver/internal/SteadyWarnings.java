package ngqi.solver.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.internal.euler.Euler;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.viscous.ViscousBoundaries.Kind;
import ngqi.math.Vec3;
import ngqi.problem.Problem;
import ngqi.problem.Source;
import ngqi.problem.internal.ManufacturedSource;
import ngqi.problem.internal.NoSlip;
import ngqi.problem.internal.Slip;

/** Holds a steady flow against what every true one obeys. */
final class SteadyWarnings {
  /** Of the total enthalpy. A captured shock's own error grows with the Mach number. */
  private static final double MOST_ENTHALPY_ERROR = 0.15;

  /**
   * The mean of n × v over a body, over the stream's speed: a cylinder's lift coefficient of 0.1.
   */
  private static final double MOST_CIRCULATION = 0.016;

  /** Gains and losses that cancel to this fraction are in balance. */
  private static final double BALANCED = 0.02;

  private final FlowResult flow;
  private final Problem problem;
  private final Mesh mesh;
  private final BoundaryFaces faces;

  SteadyWarnings(FlowResult flow) {
    this.flow = flow;
    problem = flow.problem();
    mesh = flow.mesh();
    faces = new BoundaryFaces(flow);
  }

  private boolean isIdeal() {
    return problem.isSteady()
        && problem.viscosity().isEmpty()
        && problem.source().isEmpty()
        && problem.stateSource().isEmpty();
  }

  /**
   * Without friction or sources the total enthalpy stays that of the inflow, even across shocks.
   */
  Optional<String> spuriousSolution() {
    if (!isIdeal() || !flow.result().converged()) {
      return Optional.empty();
    }
    List<State> inflow =
        faces.open().filter(face -> faces.outflow(face) < 0).mapToObj(faces::inside).toList();
    double most =
        inflow.stream().mapToDouble(this::enthalpy).max().orElse(Double.POSITIVE_INFINITY);
    double mach = inflow.stream().mapToDouble(problem.gas()::mach).max().orElse(0);
    int worst =
        IntStream.range(0, mesh.cellCount)
            .boxed()
            .max(Comparator.comparingDouble(cell -> enthalpy(flow.state(cell))))
            .orElseThrow();
    double ratio = enthalpy(flow.state(worst)) / most;
    return ratio > 1 + MOST_ENTHALPY_ERROR * (1 + mach)
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "The run converged to a spurious solution of the discrete equations: near %s the total enthalpy is %.3g times the inflow's, which no steady flow has. Try %s.",
                flow.place(worst),
                ratio,
                flow.scheme().fitGuard()
                    ? "a finer grid there"
                    : "accelerated(true), or Scheme.NGQI2_FC_COMPACT"))
        : Optional.empty();
  }

  private double enthalpy(State state) {
    return new Euler(problem.gas().gamma()).enthalpy(state.primitive());
  }

  /** Only a sharp edge fixes the circulation round a body in an inviscid stream. */
  Optional<String> freeCirculation() {
    double speed = problem.freeStream().map(stream -> stream.velocity().length()).orElse(0.0);
    if (!isIdeal() || speed == 0 || problem.exact().isPresent()) {
      return Optional.empty();
    }
    int[] walls =
        faces
            .with(
                condition ->
                    condition instanceof Slip && !condition.toString().equals(Slip.SYMMETRY))
            .toArray();
    for (int[] body : SmoothBodies.among(mesh, walls)) {
      Vec3 circulation = Vec3.ZERO;
      double surface = 0;
      for (int face : body) {
        double area = faces.area(face);
        circulation =
            circulation.plus(mesh.normal(face).cross(faces.inside(face).velocity()).times(area));
        surface += area;
      }
      if (circulation.length() > MOST_CIRCULATION * speed * surface) {
        return Optional.of(
            "The flow circulates round \"%s\", which has no sharp edge. Without viscosity the circulation round a smooth body is undetermined, so this lift comes from the grid and the iterations. Solve half the body with symmetry(), or give the gas a viscosity."
                .formatted(flow.grid().face(body[0]).boundary().orElseThrow()));
      }
    }
    return Optional.empty();
  }

  /** With no inflow and no diffusion, each streamline may have any entropy. */
  Optional<String> manySteadyStates() {
    return isIdeal() && flow.checkpoint().steps() > 0 && InputChecks.isClosed(problem, flow.grid())
        ? Optional.of(
            "A closed domain of inviscid gas has many steady states with this mass and energy, and nothing leads the iterations to one of them: use withEndTime(...), or give the gas a viscosity.")
        : Optional.empty();
  }

  /** In a closed domain, whatever adds mass or energy needs something that takes it away. */
  Optional<String> noBalance(Supplier<BoundaryLoads> loads) {
    boolean moves =
        faces.conditions().values().stream()
            .anyMatch(condition -> condition instanceof NoSlip wall && wall.moves());
    boolean driven = moves || problem.source().isPresent() || problem.stateSource().isPresent();
    if (!problem.isSteady() || !driven || !InputChecks.isClosed(problem, flow.grid())) {
      return Optional.empty();
    }
    double[][] gains = gains(0, 1, 1);
    if (!follows(gains, gains(0, 1.1, 1.1)) && Math.abs(balance(gains[0])) > BALANCED) {
      return Optional.of(
          "The domain is closed, and its source changes the mass without end, so there is no steady state: use withEndTime(...).");
    }
    gains = gains(4, 1, 1);
    if (faces
            .with(
                condition ->
                    condition instanceof NoSlip wall && wall.viscousKind == Kind.ISOTHERMAL_WALL)
            .findAny()
            .isPresent()
        || follows(gains, gains(4, 1, 1.1))) {
      return Optional.empty();
    }
    DoubleStream work =
        faces
            .with(condition -> moves && condition instanceof NoSlip)
            .mapToDouble(face -> -loads.get().flowThrough(new int[] {face})[4]);
    double balance = balance(DoubleStream.concat(work, Arrays.stream(gains[0])).toArray());
    String remedy =
        "fix a wall's temperature with noSlip().atTemperature(...), or use withEndTime(...).";
    if (Math.abs(balance) > BALANCED && !flow.result().converged()) {
      return Optional.of(
          "The domain is closed and no heat crosses its walls, so the gas %s without end and has no steady state: %s"
              .formatted(balance > 0 ? "heats" : "cools", remedy));
    }
    return (moves || Arrays.stream(gains[1]).anyMatch(gain -> gain != 0))
            && problem.exact().isEmpty()
        ? Optional.of(
            "The domain is closed and no heat crosses its walls, so nothing fixes the temperature of its steady state: "
                + remedy)
        : Optional.empty();
  }

  /** For each cell, the gain of variable v from all sources, and from the state source alone. */
  private double[][] gains(int v, double densityFactor, double pressureFactor) {
    double[][] gains = new double[2][mesh.cellCount];
    Optional<Source> given = problem.source().map(source -> ManufacturedSource.on(mesh, source));
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      State own = flow.state(cell);
      State state =
          State.of(densityFactor * own.density(), own.velocity(), pressureFactor * own.pressure());
      Vec3 place = flow.place(cell);
      double volume = mesh.volumes[cell] / mesh.depth();
      gains[1][cell] =
          volume * problem.stateSource().map(source -> source.at(state, place, 0)[v]).orElse(0.0);
      gains[0][cell] =
          gains[1][cell] + volume * given.map(source -> source.at(place, 0)[v]).orElse(0.0);
    }
    return gains;
  }

  /** Whether the state source changes with the state, so that it can find a balance. */
  private static boolean follows(double[][] gains, double[][] atOtherState) {
    return !Arrays.equals(gains[1], atOtherState[1]);
  }

  /** The net gain over the sum of all gains and losses. */
  private static double balance(double[] gains) {
    double gross = Arrays.stream(gains).map(Math::abs).sum();
    return gross > 0 ? Arrays.stream(gains).sum() / gross : 0;
  }
}
