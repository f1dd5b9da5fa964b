package ngqi.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.files.VtuNumbers;
import ngqi.internal.algebra.Vectors;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A 2D solution's file shows ParaView a plane, and still holds the grid and the restart. */
class PlaneFilesTest {
  private static final Scheme SCHEME = Scheme.NGQI2_FC_LIMITED;
  private static final Problem LAYERS =
      Problems.startingFrom((p, t) -> new State(1, 0.3, 0, 0, p.y() < 0.5 ? 2 : 1))
          .withOtherBoundaries(BoundaryConditions.slip())
          .withEndTime(1);

  @TempDir Path folder;

  private static Solver solver(Problem problem, Grid grid) {
    return Solver.of(problem, grid, SCHEME).threads(1).progress(Progress.SILENT);
  }

  private Path written(Solution solution) {
    Path file = folder.resolve("run.vtu");
    Solutions.write(solution, file);
    return file;
  }

  private static Vec3 point(double[] xyz, double index) {
    return Vectors.at(xyz, 3 * (int) index);
  }

  @Test
  void theCellsAreTrianglesOfThePlaneWhoseIntegralsArePerUnitDepth() {
    Problem bump =
        Problems.startingFrom((p, t) -> new State(1 + p.x() * p.y(), 0.1, 0.1 * p.x(), 0, 1))
            .withOtherBoundaries(BoundaryConditions.slip())
            .withEndTime(1);
    Solution run = solver(bump, Grids.rectangle(0, 3, 0, 1, 18, 6)).cfl(0.95).maxSteps(2).solve();
    VtuNumbers file = new VtuNumbers(written(run), key -> true);
    int cells = 2 * 18 * 6;
    assertTrue(Arrays.stream(file.read("Cells/types", cells)).allMatch(type -> type == 5));
    double[] xyz = file.read("Points/", 3 * 19 * 7);
    double[] velocity = file.read("PointData/velocity", xyz.length);
    for (int z = 2; z < xyz.length; z += 3) {
      assertEquals(List.of(0.0, 0.0), List.of(xyz[z], velocity[z]));
    }
    double[] corners = file.read("Cells/connectivity", 3 * cells);
    double[] density = file.read("CellData/density", cells);
    double area = 0;
    double mass = 0;
    for (int cell = 0; cell < cells; cell++) {
      Vec3 origin = point(xyz, corners[3 * cell]);
      Vec3 side = point(xyz, corners[3 * cell + 1]).minus(origin);
      double own = side.cross(point(xyz, corners[3 * cell + 2]).minus(origin)).z() / 2;
      area += own;
      mass += own * density[cell];
    }
    assertEquals(3, area, 1e-12);
    // The file has point values, which differ from cell averages at second order.
    assertEquals(1, mass / run.totals()[0], 1e-3);
  }

  @Test
  void theLoadsAtAWallsPointsHaveTheIntegralOfThoseAtItsFaces() {
    Grid grid = Grids.rectangle(0, 2, 0, 1, 6, 5).withPeriodic("left", "right");
    Solution run =
        solver(
                LAYERS
                    .withViscosity(0.01, 0.72)
                    .withBoundary("bottom", BoundaryConditions.noSlip()),
                grid)
            .maxSteps(2)
            .solve();
    VtuNumbers file = new VtuNumbers(written(run), key -> true);
    double[] xyz = file.read("Points/", 3 * file.pointCount());
    double[] stress = file.read("PointData/viscous_stress", xyz.length);
    double[] tags = file.read("PointData/boundary", file.pointCount());
    double bottom = file.read("FieldData/boundary: bottom", 1)[0];
    List<Integer> wall =
        IntStream.range(0, tags.length)
            .filter(i -> tags[i] == bottom)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> xyz[3 * i]))
            .toList();
    double force = 0;
    for (int i = 1; i < wall.size(); i++) {
      int from = 3 * wall.get(i - 1);
      int to = 3 * wall.get(i);
      force += (xyz[to] - xyz[from]) * (stress[to] + stress[from]) / 2;
    }
    double expected =
        Arrays.stream(grid.boundaryFaces("bottom"))
            .mapToDouble(face -> grid.face(face).area() / 2 * run.viscousStress(face).x())
            .sum();
    assertEquals(1, force / expected, 1e-12);
  }

  static List<Grid> grids() {
    return List.of(
        // The rule parts the two faces behind one edge.
        Grids.rectangle(0, 1, 0, 1, 5, 4).withBoundary("lid", (p, n) -> n.y() > 0.9 && p.x() < 0.5),
        Grids.rectangle(0, 2, 0, 1, 5, 4)
            .withPeriodic("left", "right")
            .mapped(p -> new Vec3(p.y() - p.x(), 1 - p.y(), 0.7)),
        Grids.slab(new Vec3(0, 0.1, 0), new Vec3(1, 0.4, 2), 4, 1, 5, 3));
  }

  @ParameterizedTest
  @MethodSource("grids")
  void theFileIsTheSameGridAndAnExactRestart(Grid grid) {
    Path file = written(solver(LAYERS, grid).maxSteps(2).solve());
    Grid back = Grids.read(file);
    assertTrue(GridView.meshOf(grid).isSameAs(GridView.meshOf(back)));
    assertEquals(GridView.of(grid).named.faceGroups(), GridView.of(back).named.faceGroups());
    assertEquals(grid.toString(), back.toString());
    Solution saved = Solutions.read(file, LAYERS, back, SCHEME);
    assertArrayEquals(
        solver(LAYERS, grid).maxSteps(4).solve().values(Variable.PRESSURE),
        solver(LAYERS, back).startFrom(saved).maxSteps(4).solve().values(Variable.PRESSURE));
    assertEquals(2, new VtuNumbers(file, key -> true).read("FieldData/ngqi_format", 1)[0]);
  }

  /** The code before format 2 wrote the file, as a slab. It must never be written again. */
  @Test
  void formatOneStillOpensAndGoesOn() throws URISyntaxException {
    Path file = Path.of(getClass().getResource("/restart/format-1-2d.vtu").toURI());
    Grid grid = Grids.read(file);
    assertEquals(List.of(new Vec3(2, 0, 0)), grid.periods());
    assertEquals(List.of("bottom", "top"), grid.boundaryNames());
    Solution saved = Solutions.read(file, LAYERS, grid, SCHEME);
    assertEquals(0.07211085865244021, saved.time());
    assertEquals(-2093780905, Arrays.hashCode(saved.values(Variable.DENSITY)));
    Solution again = Solutions.read(written(saved), LAYERS, grid, SCHEME);
    Solution later = solver(LAYERS, grid).startFrom(again).maxSteps(5).solve();
    assertEquals(7.41711119723122, later.totals()[4], 1e-12);
  }
}
