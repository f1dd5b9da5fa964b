package ngqi.solver.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryCondition;
import ngqi.problem.Problem;
import ngqi.problem.internal.BackPressure;
import ngqi.problem.internal.Extrapolation;
import ngqi.problem.internal.FarField;
import ngqi.problem.internal.GhostRule;
import ngqi.problem.internal.Inlet;
import ngqi.problem.internal.NoSlip;
import ngqi.problem.internal.Slip;

/** Looks for boundaries whose conditions do not suit the flow that has come about at them. */
public final class BoundaryWarnings {
  /** Of all the gas that crosses the boundaries: the part that may go the wrong way. */
  private static final double MOST_REVERSED = 0.05;

  /** Of an outlet's area. A boundary layer takes less. */
  private static final double MOST_SUBSONIC = 0.25;

  /** Of the fastest speed: the mean slip along a no-slip wall that is too much. */
  private static final double MOST_SLIP = 0.05;

  private final FlowResult flow;
  private final Problem problem;
  private final Grid grid;
  private final Mesh mesh;
  private final BoundaryFaces faces;
  private final Map<String, BoundaryCondition> conditions;

  BoundaryWarnings(FlowResult flow) {
    this.flow = flow;
    problem = flow.problem();
    grid = flow.grid();
    mesh = flow.mesh();
    faces = new BoundaryFaces(flow);
    conditions = faces.conditions();
  }

  /** Those that may be the cause of a breakdown too. */
  Stream<String> illPosed() {
    return Stream.of(
            first(BackPressure.class, this::reversedAtOutlet)
                .or(() -> first(Inlet.class, this::reversedAtInlet)),
            first(Extrapolation.class, this::subsonicOutflow),
            first(Slip.class, this::crossedSymmetry))
        .flatMap(Optional::stream);
  }

  Stream<String> misused() {
    return Stream.of(
            openLinks(grid, this::hasOwnCondition), first(FarField.class, this::layerInFarField))
        .flatMap(Optional::stream);
  }

  /**
   * A problem does not list its names, so mark all else that could give the boundary a condition.
   */
  private boolean hasOwnCondition(String name) {
    BoundaryCondition mark = new Extrapolation();
    Problem marked = problem.withOtherBoundaries(mark);
    for (String group : GridView.enclosing(grid, name)) {
      marked = group.equals(name) ? marked : marked.withBoundary(group, mark);
    }
    return !mark.equals(InputChecks.conditionsIfMatched(marked, grid).get(name));
  }

  private Optional<String> first(Class<?> kind, Function<String, Optional<String>> check) {
    return faces.names(kind::isInstance).map(check).flatMap(Optional::stream).findFirst();
  }

  /**
   * Whether much gas crosses a boundary outward (1) or inward (−1). Sound alone moves too little.
   */
  private boolean crosses(String name, int way) {
    double all = faces.open().mapToDouble(face -> Math.abs(faces.outflow(face))).sum();
    double leastMach = problem.isSteady() ? 1e-3 : 0.05;
    double wrong =
        faces
            .of(name)
            .filter(face -> problem.gas().mach(faces.inside(face)) > leastMach)
            .mapToDouble(face -> Math.max(0, way * faces.outflow(face)))
            .sum();
    return wrong > MOST_REVERSED * all;
  }

  private Optional<String> reversedAtOutlet(String name) {
    double pressure = conditions.get(name) instanceof BackPressure outlet ? outlet.pressure : 0;
    double supply =
        conditions.values().stream()
            .mapToDouble(condition -> condition instanceof Inlet inlet ? inlet.totalPressure : 0)
            .max()
            .orElse(0);
    String cause =
        supply > 0 && pressure > supply
            ? String.format(
                Locale.ROOT,
                "The back pressure %.6g is above the inlet's total pressure %.6g: lower it.",
                pressure,
                supply)
            : "Move the outlet downstream, or use farField(state) or inlet(...).";
    return crosses(name, -1)
        ? Optional.of(
            "The flow through the outlet \"%s\" is reversed, and a back pressure does not fix the state of gas that comes in. %s"
                .formatted(name, cause))
        : Optional.empty();
  }

  private Optional<String> reversedAtInlet(String name) {
    return crosses(name, 1)
        ? Optional.of(
            "The flow through the inlet \"%s\" is reversed, since the pressure inside is above its total pressure. Where gas leaves, use backPressure(p)."
                .formatted(name))
        : Optional.empty();
  }

  private Optional<String> subsonicOutflow(String name) {
    IntPredicate matters = problem.isSteady() ? cell -> true : disturbedCells();
    double subsonic =
        faces
            .of(name)
            .filter(
                face ->
                    problem.gas().mach(faces.inside(face)) < 1
                        && matters.test(mesh.faceCells[2 * face]))
            .mapToDouble(faces::area)
            .sum();
    return subsonic > MOST_SUBSONIC * faces.of(name).mapToDouble(faces::area).sum()
        ? Optional.of(
            "The flow at \"%s\" is subsonic, where supersonicOutflow() fixes no pressure and lets the result drift: use backPressure(p) or farField(state)."
                .formatted(name))
        : Optional.empty();
  }

  /** Until a wave arrives, any condition that keeps the initial state is right. */
  private IntPredicate disturbedCells() {
    double[] changes = new double[mesh.cellCount];
    Arrays.setAll(
        changes,
        j ->
            Math.abs(
                flow.state(j).pressure() / problem.initial().at(flow.place(j), 0).pressure() - 1));
    double least = Math.min(0.01, 1e-9 + 0.05 * Arrays.stream(changes).max().orElseThrow());
    return cell -> changes[cell] > least;
  }

  private Optional<String> crossedSymmetry(String name) {
    if (!Slip.SYMMETRY.equals(String.valueOf(conditions.get(name)))) {
      return Optional.empty();
    }
    return problem
        .freeStream()
        .or(() -> faces.names(FarField.class::isInstance).findFirst().flatMap(this::streamOf))
        .map(State::velocity)
        .filter(
            v ->
                faces
                    .of(name)
                    .anyMatch(face -> Math.abs(v.dot(mesh.normal(face))) > 1e-3 * v.length()))
        .map(
            v ->
                "The free stream's velocity %s crosses the symmetry plane \"%s\". In 3D, State.freeStream(mach, attack, sideslip) turns it toward +z by the angle of attack, and toward +y by the sideslip."
                    .formatted(v, name));
  }

  private Optional<State> streamOf(String name) {
    return conditions.get(name) instanceof GhostRule rule ? rule.stream() : Optional.empty();
  }

  /** A far field takes a layer's lack of speed for a sound wave, and lowers the pressure there. */
  private Optional<String> layerInFarField(String name) {
    Set<Integer> wall =
        faces
            .with(NoSlip.class::isInstance)
            .flatMap(this::corners)
            .boxed()
            .collect(Collectors.toSet());
    Vec3 stream = streamOf(name).orElseThrow().velocity();
    return faces
            .of(name)
            .anyMatch(
                face ->
                    stream.dot(mesh.normal(face)) > 0.5 * stream.length()
                        && corners(face).anyMatch(wall::contains))
        ? Optional.of(
            "A boundary layer leaves through the far field \"%s\", which sets a false pressure in it and spoils the friction nearby: there use backPressure(p), or supersonicOutflow() in a supersonic stream."
                .formatted(name))
        : Optional.empty();
  }

  private IntStream corners(int face) {
    return Arrays.stream(mesh.faceNodes, 3 * face, 3 * face + 3);
  }

  /** For coefficients in the problem's free stream, when a sweep has changed only its far field. */
  public static Optional<String> otherStream(Problem problem, Grid grid, State reference) {
    List<Vec3> outside =
        InputChecks.conditionsIfMatched(problem, grid).values().stream()
            .flatMap(
                condition ->
                    condition instanceof FarField far ? far.stream().stream() : Stream.empty())
            .map(State::velocity)
            .toList();
    Vec3 own = reference.velocity();
    return problem.freeStream().equals(Optional.of(reference))
            && !outside.isEmpty()
            && outside.stream().allMatch(v -> v.minus(own).length() > 1e-6 * own.length())
        ? Optional.of(
            "These coefficients refer to the problem's free stream, of velocity %s, but its far field has %s: use withFreeStream(state)."
                .formatted(own, outside.get(0)))
        : Optional.empty();
  }

  /** For linked boundaries that took a condition which does not name them. */
  public static Optional<String> openLinks(Grid grid, Predicate<String> hasOwnCondition) {
    if (!GridView.hasLinks(grid)) {
      return Optional.empty();
    }
    Grid joined;
    try {
      joined = grid.withPeriodic();
    } catch (IllegalArgumentException cannotBeJoined) {
      return Optional.empty();
    }
    List<String> open =
        grid.boundaryNames().stream()
            .filter(hasOwnCondition.negate())
            .filter(
                name ->
                    !joined.boundaryNames().contains(name)
                        || joined.boundaryFaces(name).length < grid.boundaryFaces(name).length)
            .toList();
    return open.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The grid's file makes %s periodic, but they took the condition of withOtherBoundaries, or of a group around them. To join them, use grid.withPeriodic(). To keep them open, name each in withBoundary."
                .formatted(open));
  }

  /** The wall's velocity is imposed weakly, so the gas slips where its cells are too tall. */
  Optional<String> thinBoundaryLayer(Supplier<BoundaryLoads> loads) {
    double speed = problem.viscosity().isEmpty() ? 0 : fastestSpeed();
    return first(
        NoSlip.class,
        name -> {
          double slip = faces.of(name).mapToDouble(loads.get()::slip).average().orElse(0);
          double fastest = Math.max(speed, slip);
          return slip > MOST_SLIP * fastest
              ? Optional.of(
                  String.format(
                      Locale.ROOT,
                      "The gas slips along the wall \"%s\" at %.0f%% of the flow's speed, so the boundary layer is not resolved and friction is wrong: make the cells at the wall thinner.",
                      name,
                      100 * slip / fastest))
              : Optional.empty();
        });
  }

  private double fastestSpeed() {
    return IntStream.range(0, mesh.cellCount)
        .mapToObj(flow::state)
        // A gas at rest has only noise for a speed.
        .mapToDouble(s -> s.velocity().length() + 1e-4 * problem.gas().soundSpeed(s))
        .max()
        .orElseThrow();
  }
}
