package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.internal.mesh.Mesh;
import ngqi.problem.Problem;
import ngqi.problem.Source;
import ngqi.problem.internal.ManufacturedSource;
import ngqi.problem.internal.ReplacedSource;

/** Looks for parts of a problem that its run did not use, by trying them at a few points. */
final class UnusedParts {
  private static final int POINTS = 50;

  /** Times of any scale, at which no usual period ends. */
  private static final double[] TIMES = {1.37e-4, 0.0731, 41.3};

  private final FlowResult flow;
  private final Problem problem;
  private final Mesh mesh;

  private UnusedParts(FlowResult flow) {
    this.flow = flow;
    problem = flow.problem();
    mesh = flow.mesh();
  }

  static Stream<String> of(FlowResult flow) {
    UnusedParts checks = new UnusedParts(flow);
    return Stream.of(checks.earlierSource(), checks.time()).flatMap(Optional::stream);
  }

  private IntStream cells() {
    return IntStream.iterate(
        0, cell -> cell < mesh.cellCount, cell -> cell + 1 + mesh.cellCount / POINTS);
  }

  private Optional<String> earlierSource() {
    if (!(problem.source().orElse(null) instanceof ReplacedSource replaced)) {
      return Optional.empty();
    }
    Source earlier = ManufacturedSource.on(mesh, replaced.earlier());
    double[] difference = new double[SIZE];
    double[] size = new double[SIZE];
    for (int cell : cells().toArray()) {
      double time = problem.endTime() * cell / mesh.cellCount;
      double[] was = earlier.at(flow.place(cell), time);
      double[] is = replaced.at(flow.place(cell), time);
      for (int v = 0; v < Math.min(SIZE, Math.min(was.length, is.length)); v++) {
        difference[v] += Math.abs(is[v] - was[v]);
        size[v] += Math.abs(was[v]);
      }
    }
    double least = 1e-9 * Arrays.stream(size).max().orElseThrow();
    if (IntStream.range(0, SIZE).allMatch(v -> difference[v] <= 1e-4 * size[v] + least)) {
      return Optional.empty();
    }
    return Optional.of(
        (earlier instanceof ManufacturedSource
                ? "withSource replaced the manufactured source with another, so the formulas are not an exact solution."
                : "withSource replaced the problem's earlier source, which is not used.")
            + " To add a source, use withStateSource.");
  }

  /** A formula with t is refused in a steady problem, but a lambda can only be tried. */
  private Optional<String> time() {
    if (!problem.isSteady()) {
      return Optional.empty();
    }
    Map<String, DoubleFunction<Object>> parts = new LinkedHashMap<>();
    problem
        .source()
        .ifPresent(
            source ->
                parts.put(
                    "The source",
                    t ->
                        cells()
                            .mapToObj(j -> Arrays.toString(source.at(flow.place(j), t)))
                            .toList()));
    problem
        .stateSource()
        .ifPresent(
            source ->
                parts.put(
                    "The state source",
                    t ->
                        cells()
                            .mapToObj(
                                j -> Arrays.toString(source.at(flow.state(j), flow.place(j), t)))
                            .toList()));
    BoundaryFaces faces = new BoundaryFaces(flow);
    for (String name : faces.conditions().keySet()) {
      parts.put(
          "The condition on \"" + name + "\"",
          t ->
              faces
                  .spread(name, POINTS)
                  .mapToObj(face -> faces.imposed(name, face, faces.inside(face), t))
                  .toList());
    }
    return parts.entrySet().stream()
        .filter(part -> changes(part.getValue()))
        .findFirst()
        .map(
            part ->
                part.getKey()
                    + " changes with time, but the problem is steady and took it at t = 0. For a flow in time, give it withEndTime(...).");
  }

  private static boolean changes(DoubleFunction<Object> valuesAt) {
    try {
      Object first = valuesAt.apply(0);
      return Arrays.stream(TIMES).anyMatch(time -> !first.equals(valuesAt.apply(time)));
    } catch (CancellationException stop) {
      throw stop;
    } catch (RuntimeException notAtThatTime) {
      return true;
    }
  }
}
