package ngqi.solver.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.gas.State;
import ngqi.grid.internal.MidPlane;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryCondition;
import ngqi.problem.internal.GhostRule;
import ngqi.problem.internal.Slip;

/** A solution's boundary faces, by name or by condition, with the gas beside them. */
record BoundaryFaces(FlowResult flow, Map<String, BoundaryCondition> conditions) {
  BoundaryFaces(FlowResult flow) {
    this(flow, InputChecks.conditionsIfMatched(flow.problem(), flow.grid()));
  }

  Stream<String> names(Predicate<BoundaryCondition> test) {
    return conditions.entrySet().stream()
        .filter(each -> test.test(each.getValue()))
        .map(Map.Entry::getKey);
  }

  IntStream of(String name) {
    return Arrays.stream(flow.grid().boundaryFaces(name));
  }

  /** At most so many, from all over a boundary. */
  IntStream spread(String name, int most) {
    int[] faces = flow.grid().boundaryFaces(name);
    int count = Math.min(most, faces.length);
    return IntStream.range(0, count).map(i -> faces[(int) ((i + 0.5) * faces.length / count)]);
  }

  /** What a boundary's condition makes of a state at one of its faces. */
  State imposed(String name, int face, State inside, double time) {
    BoundaryCondition condition = Objects.requireNonNull(conditions.get(name));
    Vec3 point = MidPlane.of(flow.mesh()).point(flow.mesh().faceCentroid(face));
    Vec3 normal = flow.mesh().normal(face);
    return condition instanceof GhostRule rule
        ? rule.imposed(inside, point, normal, time)
        : condition.outside(inside, point, normal, time);
  }

  IntStream with(Predicate<BoundaryCondition> test) {
    return names(test).flatMapToInt(this::of);
  }

  /** Those that are no wall. */
  IntStream open() {
    return with(condition -> !(condition instanceof Slip));
  }

  State inside(int face) {
    return flow.state(flow.mesh().faceCells[2 * face]);
  }

  double area(int face) {
    return flow.mesh().normal(face, new double[3]);
  }

  /** The mass that leaves through a face in unit time, roughly. */
  double outflow(int face) {
    State state = inside(face);
    return state.density() * state.velocity().dot(flow.mesh().normal(face)) * area(face);
  }
}
