package ngqi.grid.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.grid.internal.GridView;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Grids that are not plain tetrahedra: mixed, 2D, periodic, and in loose pieces. */
class OtherCellsTest {
  private static final String SAMPLES = "ngqi.grid.internal.files.Samples#";

  @TempDir Path folder;

  private static List<Double> areas(Grid grid) {
    return grid.boundaryNames().stream()
        .map(
            name ->
                Arrays.stream(grid.boundaryFaces(name))
                    .mapToDouble(face -> grid.face(face).area())
                    .sum())
        .map(area -> Math.rint(1e6 * area / GridView.meshOf(grid).depth()) / 1e6)
        .sorted()
        .toList();
  }

  /** Two cells that cut a shared quadrilateral differently would add its area twice. */
  @ParameterizedTest
  @MethodSource(SAMPLES + "mixedNames")
  void mixedCellsAreCutSoThatTheyConformAndKeepTheirNames(String name) {
    Grid grid = Samples.read(name);
    assertEquals(1.5, grid.volume(), 1e-9);
    assertEquals(name.endsWith("ugrid") ? List.of(10.0) : List.of(1.0, 9.0), areas(grid));
    for (String note :
        List.of("2 cells are pyramids", "16 cells are prisms", "4 cells are hexahedra")) {
      assertTrue(grid.toString().contains(note), grid.toString());
    }
  }

  /**
   * Each hexahedron's corners start somewhere else, and the nodes are shaken as far as keeps every
   * corner convex.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void warpedHexahedraInAnyOrientationConform(int seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("NDIME= 3\nNPOIN= 125\n");
    for (int node = 0; node < 125; node++) {
      for (int place : new int[] {node % 5, node / 5 % 5, node / 25}) {
        text.append(place + (place % 4 == 0 ? 0 : (random.nextDouble() - 0.5) / 3)).append(' ');
      }
      text.append('\n');
    }
    text.append("NELEM= 64\n");
    for (int cell = 0; cell < 64; cell++) {
      List<Integer> steps = new ArrayList<>(List.of(1, 5, 25));
      Collections.shuffle(steps, random);
      int a = cell % 4 + 5 * (cell / 4 % 4) + 25 * (cell / 16);
      text.append(12);
      for (int base : new int[] {a, a + steps.get(2)}) {
        IntStream.of(0, steps.get(0), steps.get(0) + steps.get(1), steps.get(1))
            .forEach(step -> text.append(' ').append(base + step));
      }
      text.append('\n');
    }
    Grid grid = Samples.parse(text + "NMARK= 0\n");
    assertEquals(64, grid.volume(), 1e-10);
    assertEquals(List.of(96.0), areas(grid));
  }

  @ParameterizedTest
  @MethodSource(SAMPLES + "planeNames")
  void trianglesAndQuadrilateralsBecomeASlabWithNoSides(String name) {
    Grid grid = Samples.read(name);
    assertEquals(2, grid.dimensions());
    assertEquals(2, grid.volume() / GridView.meshOf(grid).depth(), 1e-9);
    assertEquals(List.of(1.0, 1.0, 4.0), areas(grid));
    assertTrue(grid.locate(new Vec3(1.9, 0.9, 0)).isPresent());
  }

  @ParameterizedTest
  @MethodSource(SAMPLES + "periodicNames")
  void gmshLinksJoinTheirFacesAndNoOthers(String name) {
    Grid open = Samples.read(name);
    assertEquals(List.of("sides", "walls"), open.boundaryNames());
    assertEquals(List.of("walls"), open.withPeriodic().boundaryNames());
    assertEquals(List.of(2.0), areas(open.withPeriodic()));
    assertEquals(2, open.withPeriodic().periods().size());
  }

  @Test
  void aProblemThatLeavesTheLinkedSidesOutJoinsThem() {
    Problem channel =
        Problems.freeStream(State.freeStream(0.5, 0))
            .withBoundary("walls", BoundaryConditions.slip())
            .withEndTime(0.1);
    for (String name : List.of("periodic.msh", "plane.msh")) {
      Solution solution = Solver.of(channel, Samples.read(name), Scheme.NGQI2_FC_COMPACT).solve();
      assertEquals(List.of("walls"), solution.grid().boundaryNames());
      Arrays.stream(solution.values(Variable.U)).forEach(u -> assertEquals(0.5, u, 1e-12));
    }
  }

  @Test
  void slabsAndJoinsSurviveBeingWritten() {
    for (Grid grid :
        List.of(
            Samples.read("plane.msh").withPeriodic(),
            Samples.read("periodic.msh"),
            Grids.periodicCube(5),
            Grids.rectangle(0, 1, 0, 2, 4, 5))) {
      Grids.write(grid, folder.resolve("again.msh"));
      Grid again = Grids.read(folder.resolve("again.msh"));
      assertEquals(
          List.of(
              grid.dimensions(),
              grid.periods(),
              grid.faceCount(),
              grid.boundaryNames(),
              GridView.hasLinks(grid)),
          List.of(
              again.dimensions(),
              again.periods(),
              again.faceCount(),
              again.boundaryNames(),
              GridView.hasLinks(again)));
    }
  }

  @Test
  void cellsThatShareNoNodesAreMerged() {
    Grid cube = Grids.cube(3);
    StringBuilder points = new StringBuilder();
    StringBuilder cells = new StringBuilder();
    for (int cell = 0; cell < cube.cellCount(); cell++) {
      Arrays.stream(cube.cell(cell).vertices())
          .forEach(p -> points.append(p.x() + " " + p.y() + " " + p.z() + "\n"));
      cells.append(
          "10 "
              + 4 * cell
              + " "
              + (4 * cell + 1)
              + " "
              + (4 * cell + 2)
              + " "
              + (4 * cell + 3)
              + "\n");
    }
    Grid grid =
        Samples.parse("NDIME= 3\nNPOIN= 192\n" + points + "NELEM= 48\n" + cells + "NMARK= 0\n");
    assertEquals(List.of(27, cube.faceCount()), List.of(grid.nodeCount(), grid.faceCount()));
    assertTrue(grid.toString().contains("merged"), grid.toString());
  }

  @Test
  void partitionsShareTheirSurfacesAndOneAloneIsNoted() {
    assertEquals(List.of(2.0, 2.0, 3.0, 3.0, 6.0, 6.0), areas(Samples.read("bare.msh")));
    Grid first = Samples.read("bare-part_1.msh");
    assertEquals(6, first.volume() + Samples.read("bare-part_2.msh").volume(), 1e-12);
    assertTrue(first.toString().contains("only 1 of a grid's 2 partitions"), first.toString());
  }

  @Test
  void aGroupInsideAnotherKeepsItsName() {
    String text = Samples.text("gmsh.su2");
    String markers = text.substring(text.indexOf("MARKER_TAG"));
    String faces = markers.replaceAll("MARKER.*\n", "");
    Grid grid =
        Samples.parse(
            text.replace("NMARK= 2\n", "NMARK= 3\nMARKER_TAG= all\nMARKER_ELEMS= 20\n" + faces));
    assertEquals(4, grid.boundaryFaces("entrée_gauche").length);
    assertTrue(grid.toString().contains("\"entrée_gauche\" are in [all] too"), grid.toString());
    Problem problem =
        Problems.freeStream(State.freeStream(0.5, 0, 0))
            .withBoundary("all", BoundaryConditions.slip())
            .withBoundary("wall", BoundaryConditions.symmetry());
    assertEquals(
        List.of(BoundaryConditions.slip().toString(), "symmetry"),
        problem.conditions(grid).values().stream().map(Object::toString).toList());
  }

  @Test
  void aWallRoundedToSinglePrecisionStillHoldsItsPoints() {
    Grid duct =
        Grids.cube(4)
            .mapped(
                p ->
                    new Vec3(
                        (float) (0.1 + 0.6 * p.x()), (float) (0.1 + 0.6 * p.y()), (float) p.z()));
    for (int i = 0; i <= 10; i++) {
      assertTrue(duct.locate(new Vec3(0.1 + 0.06 * i, 0.1, 0.3)).isPresent());
    }
    assertTrue(duct.locate(new Vec3(0.3, 0.0999, 0.3)).isEmpty());
  }

  @Test
  void fastIsReadWithItsNumbers() {
    Grid grid =
        GridFiles.read(
            Path.of("one"),
            "4 4 1\n0 1 0 0\n0 0 2 0\n0 0 0 3\n1 3 2 1 2 4 2 3 4 1 4 3\n5 5 5 6\n1 2 3 4\n"
                .getBytes(UTF_8));
    assertEquals(1, grid.volume(), 1e-14);
    assertEquals(List.of("5", "6"), grid.boundaryNames());
  }

  @Test
  void aMapbcMayHaveHeadingsThatAreNoComments() throws IOException {
    String text =
        "#title\nPatch #  BC  Family  #surf  surfIDs  Family\n#---\n1 3 3 0 0 hull\n2 5 5 0 0 outer\n";
    Files.writeString(folder.resolve("block.mapbc"), text);
    Path file = Files.write(folder.resolve("block.ugrid"), Samples.bytes("block.ugrid"));
    assertEquals(List.of("hull", "outer"), Grids.read(file).boundaryNames());
    Files.writeString(
        folder.resolve("block.mapbc"), "# map\nPatch #  BC  Family\n#---\n1 0\n2 0\n");
    assertEquals(List.of("1", "2"), Grids.read(file).boundaryNames());
  }
}
