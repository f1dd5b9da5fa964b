package ngqi.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Schemes;
import ngqi.solver.internal.BoundaryWarnings;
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
  private final Inputs inputs;
  private final Supplier<double[]> diffusivities;
  private final int size;
  private final double[] u;

  private LawWarnings(LawProblem problem, Grid grid, Scheme scheme, Checkpoint state) {
    this.problem = problem;
    this.grid = grid;
    this.scheme = scheme;
    time = state.time();
    mesh = GridView.meshOf(grid);
    tapes = problem.law().tapes;
    boundaries = new LawBoundaries(problem, grid);
    inputs = new Inputs(tapes.terms, mesh);
    diffusivities = tapes.diffusion.evaluator(inputs.values);
    size = tapes.terms.size;
    u = state.conserved();
  }

  static List<String> of(LawProblem problem, Grid grid, Scheme scheme, Checkpoint state) {
    LawWarnings checks = new LawWarnings(problem, grid, scheme, state);
    return Stream.of(
            Warnings.doubtfulGradients(grid, scheme),
            BoundaryWarnings.openLinks(grid, problem::hasOwnCondition),
            checks.openToWaves(),
            checks.notUnique(),
            checks.jump(),
            checks.jumpInDiffusivity())
        .flatMap(Optional::stream)
        .toList();
  }

  private FaceCondition conditionAt(int face) {
    return boundaries.at(face, time, u, size * mesh.faceCells[2 * face]).linearize();
  }

  private boolean saysNothing(int face) {
    FaceCondition condition = conditionAt(face);
    return IntStream.range(0, size)
        .allMatch(v -> condition.copies(v) && condition.given(v) == Condition.Given.NOTHING);
  }

  private boolean leavesLevelFree(int face) {
    FaceCondition condition = conditionAt(face);
    return IntStream.range(0, size)
        .allMatch(v -> condition.copies(v) && condition.slope(v, v) == 0);
  }

  /** Those of the cell on one side of a face, along a direction. It leaves the inputs there. */
  private Waves waves(int side, Vec3 direction) {
    inputs.moveToFace(side / 2, time);
    inputs.setNormal(Vectors.array(direction.unit()));
    inputs.setState(Terms.STATE, u, size * mesh.faceCells[side]);
    return Waves.of(tapes, inputs);
  }

  /**
   * Whether the jump of a variable between a face's cells, at its Rankine-Hugoniot speed, is one.
   */
  private boolean isShock(int face, int v) {
    Vec3 across =
        mesh.centroid(mesh.centroidPoints[2 * face + 1])
            .minus(mesh.centroid(mesh.centroidPoints[2 * face]));
    Supplier<double[]> flux = tapes.flux.evaluator(inputs.values);
    Waves behind = waves(2 * face, across);
    double fluxBehind = flux.get()[v];
    Waves ahead = waves(2 * face + 1, across);
    return behind.meetAt((fluxBehind - flux.get()[v]) / fall(face, v), ahead);
  }

  private double fall(int face, int v) {
    return u[size * mesh.faceCells[2 * face] + v] - u[size * mesh.faceCells[2 * face + 1] + v];
  }

  private Vec3 place(int face) {
    return MidPlane.of(mesh).point(mesh.faceCentroid(face));
  }

  private Optional<String> openToWaves() {
    double fastest = 0;
    double incoming = 0;
    int worst = 0;
    int stride = 1 + (mesh.faceCount - mesh.interiorFaceCount) / 500;
    for (int face = mesh.interiorFaceCount; face < mesh.faceCount; face += stride) {
      Waves waves = waves(2 * face, mesh.normal(face));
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

  private Optional<String> notUnique() {
    boolean free =
        problem.isSteady()
            && !tapes.hasSource
            && !tapes.hasDiffusion
            && IntStream.range(mesh.interiorFaceCount, mesh.faceCount)
                .allMatch(this::leavesLevelFree);
    return free
        ? Optional.of(
            "No boundary, source or diffusion singles out this steady state, and at most its totals are those of the start. To follow the start in time, use withEndTime(...).")
        : Optional.empty();
  }

  private Optional<String> jump() {
    if (scheme.interpolation() == Interpolation.CONSTANT || Schemes.hasLimiter(scheme)) {
      return Optional.empty();
    }
    double[] ranges = IntStream.range(0, size).mapToDouble(this::range).toArray();
    // A variable that hardly varies holds only noise, which is all jumps.
    double least =
        Math.max(
            0.05 * Arrays.stream(ranges).max().orElseThrow(),
            0.01 * Arrays.stream(u).map(Math::abs).max().orElseThrow());
    // Each is a face and a variable, as size × face + v.
    int[] jumps =
        IntStream.range(0, size * mesh.interiorFaceCount)
            .filter(
                i ->
                    ranges[i % size] > least
                        && Math.abs(fall(i / size, i % size)) > JUMP * ranges[i % size])
            .limit(200)
            .toArray();
    if (jumps.length == 0) {
      return Optional.empty();
    }
    // A few faces can seem to hold a shock by chance.
    int[] shocks = Arrays.stream(jumps).filter(i -> isShock(i / size, i % size)).toArray();
    boolean shock = 4 * shocks.length >= jumps.length;
    int first = shock ? shocks[0] : jumps[0];
    return Optional.of(
        "%s jumps between two cells near %s. %s"
            .formatted(
                tapes.terms.variables.get(first % size),
                place(first / size),
                shock
                    ? "Waves run into each other there, as at a shock, and this scheme oscillates: use Scheme.NGQI2_FC_LIMITED."
                    : "This grid does not resolve that, and the scheme may oscillate there: use a finer grid, or Scheme.NGQI2_FC_LIMITED."));
  }

  private Optional<String> jumpInDiffusivity() {
    for (int face = 0; face < mesh.interiorFaceCount && tapes.hasDiffusion; face++) {
      for (int v = 0; v < size && !mesh.isSeam(face); v++) {
        if (diffusivityJumps(face, v)) {
          return Optional.of(
              "The diffusivity of %s jumps near %s. The solution has a kink there, which the fitted gradients smear, so it can overshoot and is only first order. Refine the grid there, or spread the jump over several cells."
                  .formatted(tapes.terms.variables.get(v), place(face)));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Whether a large change between a face's cells survives bisection. A smooth one, even from zero,
   * shrinks with the distance.
   */
  private boolean diffusivityJumps(int face, int v) {
    double[] ends = {0, 1};
    double[] nu = {diffusivity(face, 0, v), diffusivity(face, 1, v)};
    double least = 0.15 * Math.max(nu[0], nu[1]);
    for (int halvings = 0; Math.abs(nu[1] - nu[0]) > least; halvings++) {
      if (halvings == 8) {
        return true;
      }
      double middle = (ends[0] + ends[1]) / 2;
      double there = diffusivity(face, middle, v);
      int moved = Math.abs(there - nu[0]) < Math.abs(there - nu[1]) ? 0 : 1;
      ends[moved] = middle;
      nu[moved] = there;
    }
    return false;
  }

  /** At a fraction of the way from a face's left cell to its right one. */
  private double diffusivity(int face, double fraction, int v) {
    int left = mesh.faceCells[2 * face];
    int right = mesh.faceCells[2 * face + 1];
    inputs.moveTo(between(mesh.centroids, 3, left, right, fraction), 0, time);
    inputs.setState(Terms.STATE, between(u, size, left, right, fraction), 0);
    return diffusivities.get()[v];
  }

  private static double[] between(double[] values, int width, int a, int b, double fraction) {
    double[] mixed = new double[width];
    Arrays.setAll(
        mixed, i -> (1 - fraction) * values[width * a + i] + fraction * values[width * b + i]);
    return mixed;
  }

  private double range(int v) {
    var values =
        IntStream.range(0, mesh.cellCount).mapToDouble(j -> u[size * j + v]).summaryStatistics();
    return values.getMax() - values.getMin();
  }
}
