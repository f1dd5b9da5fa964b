package ngqi.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.grid.Grid;
import ngqi.internal.mesh.Mesh;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Scheme;
import ngqi.solver.internal.Warnings;
import ngqi.solver.internal.driver.Checkpoint;

/** Looks for what makes a solution of a user's law doubtful, and words each with its remedy. */
final class LawWarnings {
  /** Neighbours that differ by this fraction of a variable's range have a jump between them. */
  private static final double JUMP = 0.35;

  /** Of the fastest speed on the boundary: below it a wave only grazes. */
  private static final double GRAZING = 0.05;

  private final Grid grid;
  private final Scheme scheme;
  private final double time;
  private final LawProblem problem;
  private final Mesh mesh;
  private final LawTapes tapes;
  private final LawBoundaries boundaries;
  private final int size;
  private final double[] u;

  private LawWarnings(LawProblem problem, Grid grid, Scheme scheme, Checkpoint state) {
    this.problem = problem;
    this.grid = grid;
    this.scheme = scheme;
    time = state.time();
    LawEquations equations = LawEquations.of(problem, grid);
    mesh = equations.mesh();
    tapes = equations.tapes();
    boundaries = equations.boundaries();
    size = tapes.terms.size;
    u = state.conserved();
  }

  static List<String> of(LawProblem problem, Grid grid, Scheme scheme, Checkpoint state) {
    LawWarnings checks = new LawWarnings(problem, grid, scheme, state);
    return Stream.of(
            Warnings.thinGrid(checks.mesh, scheme),
            checks.openToWaves(),
            checks.freeTotal(),
            checks.jump())
        .flatMap(Optional::stream)
        .toList();
  }

  private boolean saysNothing(int face) {
    return IntStream.range(0, size).noneMatch(v -> boundaries.sets(face, v));
  }

  private Optional<String> openToWaves() {
    double fastest = 0;
    double incoming = 0;
    int worst = 0;
    int stride = 1 + (mesh.faceCount - mesh.interiorFaceCount) / 500;
    for (int face = mesh.interiorFaceCount; face < mesh.faceCount; face += stride) {
      int at = size * mesh.faceCells[2 * face];
      double[] state = Arrays.copyOfRange(u, at, at + size);
      Waves waves = Waves.of(tapes, mesh.faceCentroid(face), time, state, mesh.normal(face));
      fastest = Math.max(fastest, waves.fastest());
      if (saysNothing(face) && waves.incoming() > incoming) {
        incoming = waves.incoming();
        worst = face;
      }
    }
    return incoming > GRAZING * fastest
        ? Optional.of(
            "A wave comes in through \"%s\", whose condition only copies the inside. That can drift or grow: give it a ghost state, by an \"outside\" line."
                .formatted(grid.face(worst).boundary().orElseThrow()))
        : Optional.empty();
  }

  private Optional<String> freeTotal() {
    boolean free =
        problem.isSteady()
            && !tapes.hasSource
            && IntStream.range(mesh.interiorFaceCount, mesh.faceCount).allMatch(this::saysNothing);
    return free
        ? Optional.of(
            "No boundary or source fixes the level of this steady state, and iterations do not keep its totals: use withEndTime(...), which does.")
        : Optional.empty();
  }

  private Optional<String> jump() {
    if (scheme.interpolation() == Interpolation.CONSTANT) {
      return Optional.empty();
    }
    double[] ranges = IntStream.range(0, size).mapToDouble(this::range).toArray();
    // A variable that hardly varies holds only noise, which is all jumps.
    double least =
        Math.max(
            0.05 * Arrays.stream(ranges).max().orElseThrow(),
            0.01 * Arrays.stream(u).map(Math::abs).max().orElseThrow());
    for (int face = 0; face < mesh.interiorFaceCount; face++) {
      for (int v = 0; v < size; v++) {
        double jump =
            u[size * mesh.faceCells[2 * face] + v] - u[size * mesh.faceCells[2 * face + 1] + v];
        if (ranges[v] > least && Math.abs(jump) > JUMP * ranges[v]) {
          return Optional.of(
              "%s jumps between two cells near %s. That is a shock, a feature that this grid does not resolve, or an instability, and the scheme oscillates there."
                  .formatted(tapes.terms.variables.get(v), mesh.faceCentroid(face)));
        }
      }
    }
    return Optional.empty();
  }

  private double range(int v) {
    var values =
        IntStream.range(0, mesh.cellCount).mapToDouble(j -> u[size * j + v]).summaryStatistics();
    return values.getMax() - values.getMin();
  }
}
