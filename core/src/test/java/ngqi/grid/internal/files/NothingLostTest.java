package ngqi.grid.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;
import ngqi.grid.Grids;
import ngqi.grid.internal.GridView;
import ngqi.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every cell, name and join of a file is read, or else refused or noted. */
class NothingLostTest {
  /** A unit cube, a tetrahedron of volume 1/6 beside it, and a node above the cube. */
  private static final double[] XYZ = {
    0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 2, 0, 0, 2, 1, 0
  };

  private record Section(String keyword, int code, int count, int... numbers) {}

  /** One element, whose nodes after the corners are all the first. */
  private static Section element(
      String keyword, int code, int nodes, int reference, int... corners) {
    int[] numbers = Arrays.copyOf(corners, nodes + 1);
    Arrays.fill(numbers, corners.length, nodes, 1);
    numbers[nodes] = reference;
    return new Section(keyword, code, 1, numbers);
  }

  private static Grid medit(boolean binary, Section... sections) {
    List<Section> all = new ArrayList<>(List.of(sections));
    all.add(element("Tetrahedra", 8, 4, 0, 2, 9, 10, 6));
    int points = XYZ.length / 3;
    StringBuilder text =
        new StringBuilder("MeshVersionFormatted 2\nDimension 3\nVertices " + points);
    ByteBuffer bytes = ByteBuffer.allocate(4000).putInt(1).putInt(2).putInt(3).putInt(20).putInt(3);
    bytes.putInt(4).putInt(32 + 28 * points).putInt(points);
    for (int i = 0; i < XYZ.length; i += 3) {
      text.append("\n" + XYZ[i] + " " + XYZ[i + 1] + " " + XYZ[i + 2] + " 0");
      bytes.putDouble(XYZ[i]).putDouble(XYZ[i + 1]).putDouble(XYZ[i + 2]).putInt(0);
    }
    for (Section section : all) {
      text.append("\n" + section.keyword + "\n" + section.count + "\n");
      int next = bytes.position() + 12 + 4 * section.numbers.length;
      bytes.putInt(section.code).putInt(next).putInt(section.count);
      for (int number : section.numbers) {
        text.append(number + " ");
        bytes.putInt(number);
      }
    }
    return GridFiles.read(
        Path.of("sample"), binary ? bytes.putInt(54).array() : (text + "\nEnd\n").getBytes(UTF_8));
  }

  private static int[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "HexahedraQ2, 33, 27, 1 2 3 4 5 6 7 8, 6",
    "HexahedraQ3, 98, 64, 1 2 3 4 5 6 7 8, 6",
    "HexahedraQ4, 99, 125, 1 2 3 4 5 6 7 8, 6",
    "Pentahedra, 9, 6, 1 2 4 5 6 8, 3",
    "PrismsP2, 86, 18, 1 2 4 5 6 8, 3",
    "PrismsP3, 102, 40, 1 2 4 5 6 8, 3",
    "PrismsP4, 103, 75, 1 2 4 5 6 8, 3",
    "PyramidsP2, 87, 14, 1 2 3 4 5, 2",
    "PyramidsP3, 100, 30, 1 2 3 4 5, 2",
    "PyramidsP4, 101, 55, 1 2 3 4 5, 2",
    "TetrahedraP3, 96, 20, 1 2 4 5, 1",
    "TetrahedraP4, 97, 35, 1 2 4 5, 1"
  })
  void meditCellsOfEveryOrderAreRead(
      String keyword, int code, int nodes, String corners, int sixths) {
    for (boolean binary : List.of(false, true)) {
      Grid grid = medit(binary, element(keyword, code, nodes, 0, numbers(corners)));
      assertEquals((1 + sixths) / 6.0, grid.volume(), 1e-14);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "QuadrilateralsQ2, 27, 9, 1 2 3 4",
    "QuadrilateralsQ3, 88, 16, 1 2 3 4",
    "QuadrilateralsQ4, 89, 25, 1 2 3 4",
    "TrianglesP3, 90, 10, 2 9 10",
    "TrianglesP4, 91, 15, 2 9 10"
  })
  void meditFacesOfEveryOrderKeepTheirNames(String keyword, int code, int nodes, String corners) {
    Section cube = element("Hexahedra", 10, 8, 0, 1, 2, 3, 4, 5, 6, 7, 8);
    for (boolean binary : List.of(false, true)) {
      Grid grid = medit(binary, cube, element(keyword, code, nodes, 7, numbers(corners)));
      assertEquals(numbers(corners).length - 2, grid.boundaryFaces("7").length);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatMeditHoldsBesidesIsRefusedOrNoted(boolean binary) {
    for (Section section :
        List.of(
            element("Prisms9", 200, 9, 0, 1, 2, 4, 5, 6, 8),
            element("Polyhedra", 46, 32, 0, 1, 2, 4, 5),
            new Section(
                "TrianglesP2Ordering", 129, 6, numbers("2 0 0 1 1 0 0 2 0 0 1 1 0 0 2 1 0 1")))) {
      String message =
          assertThrows(GridFormatException.class, () -> medit(binary, section)).getMessage();
      assertTrue(message.contains(section.keyword.replace("Ordering", "")), message);
    }
    Grid grid =
        medit(
            binary,
            new Section(
                "TrianglesP2Ordering", 129, 6, numbers("2 0 0 0 2 0 0 0 2 1 1 0 0 1 1 1 0 1")),
            new Section("PeriodicVertices", 82, 1, 2, 9));
    assertTrue(grid.toString().contains("periodic links are not read"), grid.toString());
  }

  @Test
  void gmshCellsOfTheThirdOrderGiveTheGridOfTheirCorners() {
    Grid linear = Samples.read("mixed.msh");
    for (String name : List.of("mixed-order3.msh", "mixed-order3-incomplete.msh")) {
      Grid cubic = Samples.read(name);
      assertEquals(linear.volume(), cubic.volume(), 1e-12);
      assertEquals(linear.boundaryNames(), cubic.boundaryNames());
      assertEquals(linear.faceCount(), cubic.faceCount());
    }
  }

  @Test
  void linkedCurvesAreJoinedThoughSurfacesAreLinkedToo() {
    Grid joined = Samples.read("copied.msh").withPeriodic();
    assertEquals(List.of("left", "right"), joined.boundaryNames());
    assertEquals(List.of(1.0), joined.periods().stream().map(p -> Math.abs(p.y())).toList());
  }

  /** Two squares with no node in common, whose facing sides are linked with these pairs. */
  private static Grid twoSquares(String link) {
    return Samples.parse(
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n9\n"
            + "1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0\n5 1 0 0\n6 2 0 0\n7 2 1 0\n8 1 1 0\n9 0.5 0.5 0\n"
            + "$EndNodes\n$Elements\n3\n1 2 0 1 2 3\n2 2 0 1 3 4\n3 3 0 5 6 7 8\n$EndElements\n"
            + "$Periodic\n1\n1 2 1\n"
            + link
            + "\n$EndPeriodic\n");
  }

  @Test
  void aLinkWithNoTranslationIsWelded(@TempDir Path folder) {
    Grid open = twoSquares("2\n5 2\n8 3");
    Grids.write(open.mapped(p -> p.times(3)), folder.resolve("open.msh"));
    for (Grid grid : List.of(open, Grids.read(folder.resolve("open.msh")))) {
      Grid welded = grid.withPeriodic();
      assertEquals(List.of(), welded.periods());
      assertEquals(
          List.of(12, 12), List.of(welded.nodeCount(), welded.boundaryFaces("untagged").length));
      assertFalse(GridView.hasLinks(welded));
    }
  }

  @Test
  void aLinkWithNoPairsIsTakenFromItsTransformation() {
    Grid grid = twoSquares("Affine 1 0 0 2 0 1 0 0 0 0 1 0 0 0 0 1\n0");
    assertEquals(List.of(new Vec3(2, 0, 0)), grid.withPeriodic().periods());
  }

  /** ParaView 5.11 saved them from the file of this grid. */
  @ParameterizedTest
  @ValueSource(strings = {"paraview-ascii.vtk", "paraview-binary.vtk", "paraview.vtu"})
  void ourFileKeepsItsNamesAndJoinsThroughParaView(String name) {
    Grid grid =
        Grids.rectangle(0, 2, 0, 1, 3, 2)
            .withPeriodic("left", "right")
            .withBoundary("côté 100%", (p, n) -> n.y() > 0 && p.x() < 1);
    Grid saved = Samples.read(name);
    assertEquals(grid.toString(), saved.toString());
    assertEquals(GridView.of(grid).named.faceGroups(), GridView.of(saved).named.faceGroups());
  }

  @Test
  void ourPlaneFileWithoutItsSlabKeepsItsCellsAndItsPeriodAndSaysWhatItLost() {
    Grid grid = Samples.parse(Samples.edited("paraview-ascii.vtk", "ngqi_slab_sides", "other"));
    assertEquals(List.of(36, 1), List.of(grid.cellCount(), grid.periods().size()));
    assertTrue(grid.toString().contains("boundary names"), grid.toString());
  }

  @Test
  void aPolylineNamesEachOfItsEdges() {
    Grid grid =
        Samples.parse(
            "# vtk DataFile Version 2.0\nsquare\nASCII\nDATASET UNSTRUCTURED_GRID\n"
                + "POINTS 4 double\n0 0 0 1 0 0 1 1 0 0 1 0\nCELLS 3 12\n3 0 1 2\n3 0 2 3\n3 0 1 2\n"
                + "CELL_TYPES 3\n5 5 4\nCELL_DATA 3\nSCALARS boundary int\n0 0 7\n");
    assertEquals(4, grid.boundaryFaces("7").length);
  }
}
