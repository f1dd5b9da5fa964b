package ngqi.grid.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static ngqi.grid.internal.files.Samples.edited;
import static ngqi.grid.internal.files.Samples.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people really save them give the same grid as a clean one. */
class ReadingTest {
  private static final String SAMPLES = "ngqi.grid.internal.files.Samples#";
  private static final List<String> NAMES = List.of("entrée gauche", "wall");

  @TempDir Path folder;

  private Grid read(String name, byte[] bytes) throws IOException {
    return Grids.read(Files.write(folder.resolve(name), bytes));
  }

  /** The block has one boundary on its side x = 0, and another on the rest. */
  private static void assertIsBlock(Grid grid) {
    assertEquals(List.of(12, 18), List.of(grid.nodeCount(), grid.cellCount()));
    assertEquals(6, grid.volume(), 1e-12);
    assertEquals(2, grid.boundaryNames().size(), grid.toString());
    for (String name : grid.boundaryNames()) {
      int[] faces = grid.boundaryFaces(name);
      long left = Arrays.stream(faces).filter(f -> grid.face(f).centroid().x() == 0).count();
      assertEquals(left == 0 ? List.of(16, 0L) : List.of(4, 4L), List.of(faces.length, left));
    }
  }

  private static void assertNotes(Grid grid, String words) {
    assertTrue(String.join(" ", grid.notes()).contains(words), grid.toString());
  }

  @ParameterizedTest
  @MethodSource(SAMPLES + "names")
  void everyFormatIsToldByItsContentGzippedOrNot(String name) throws IOException {
    assertIsBlock(read("no ending", Samples.bytes(name)));
    Grid grid = read(name + ".gz", Samples.gzip(Samples.bytes(name)));
    assertIsBlock(grid);
    if (name.endsWith(".msh")) {
      assertEquals(NAMES, grid.boundaryNames());
    }
  }

  @ParameterizedTest
  @MethodSource(SAMPLES + "textNames")
  void lineEndsEncodingsAndSpacingDoNotMatter(String name) throws IOException {
    String text = Samples.text(name);
    for (byte[] bytes :
        List.of(
            text.replace("\n", "\r\n").getBytes(UTF_8),
            text.replace("\n", "\r").getBytes(UTF_8),
            text.replace("\n", "  \n\n\t").getBytes(UTF_8),
            text.replaceAll("(?<=\\d) (?=\\d)", "\t").getBytes(UTF_8),
            text.replace("1.5", "0.15D+01").getBytes(UTF_8),
            text.strip().getBytes(UTF_8),
            ("\n" + text).getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(UTF_16LE),
            text.getBytes(ISO_8859_1))) {
      Grid grid = read(name, bytes);
      assertIsBlock(grid);
      assertEquals(Samples.read(name).boundaryNames(), grid.boundaryNames());
      assertEquals(Samples.read(name).cell(7).centroid(), grid.cell(7).centroid());
    }
  }

  @Test
  void theDefaultLocaleDoesNotMatter() {
    Locale usual = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        Samples.names().forEach(name -> assertIsBlock(Samples.read(name)));
        Grids.write(Samples.read("v41.msh"), folder.resolve("GRID.msh"));
        assertIsBlock(Grids.read(folder.resolve("GRID.msh")));
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void numbersAreReadAsFortranWritesThem() {
    Cursor in = new Cursor("numbers", "1.5D+2 -.25d-1 +3. 1.0-100 2E-100 -125".getBytes(UTF_8));
    for (double expected : new double[] {150, -0.025, 3, 1e-100, 2e-100, -125}) {
      assertEquals(expected, in.real("a number"));
    }
  }

  @Test
  void gmshSkipsCommentsAndUnknownSections() {
    String comment = "$Comments\nmy $Nodes, in $MeshFormat 2\n$EndComments\n";
    String text =
        Samples.text("v22.msh").replace("$Elements", "a remark\n" + comment + "$Elements");
    assertIsBlock(parse(comment + text + "$NodeData\n1\n\"p\"\n$EndNodeData\n"));
  }

  @Test
  void gmshNodesMayHaveGapsAndBeUnused() {
    String text =
        edited("v22.msh", "^12$", "13", "^12 0.5", "77 9 9 9\n5000000000 0.5")
            .replaceAll("(?m)(?<=\\d) 12(?= |$)", " 5000000000");
    assertIsBlock(parse(text));
    assertNotes(parse(text), "1 nodes are no corner");
  }

  @Test
  void gmshNamesMayComeLast() {
    String text = edited("v22.msh", "(?s)(\\$PhysicalNames.*\\$EndPhysicalNames\n)(.*)", "$2$1");
    assertEquals(NAMES, parse(text).boundaryNames());
  }

  @Test
  void gmshCellInTwoPhysicalVolumesIsOneCell() {
    assertIsBlock(parse(edited("v22.msh", "^40$", "41", "^23 4 2 3 1(.*)", "$0\n99 4 2 8 1$1")));
  }

  @Test
  void gmshBinaryMayBeBigEndian() throws IOException {
    ByteBuffer file = ByteBuffer.allocate(400);
    file.put("$MeshFormat\n2.2 1 8\n".getBytes(UTF_8)).putInt(1);
    file.put("\n$EndMeshFormat\n$Nodes\n4\n".getBytes(UTF_8));
    for (int node = 0; node < 4; node++) {
      file.putInt(node + 1);
      for (int axis = 1; axis <= 3; axis++) {
        file.putDouble(axis == node ? axis : 0);
      }
    }
    file.put("\n$EndNodes\n$Elements\n1\n".getBytes(UTF_8));
    Arrays.stream(new int[] {4, 1, 0, 1, 1, 2, 3, 4}).forEach(file::putInt);
    file.put("\n$EndElements\n".getBytes(UTF_8));
    assertEquals(1, read("big.msh", Arrays.copyOf(file.array(), file.position())).volume());
  }

  @Test
  void orientationMayBeMixed() {
    assertIsBlock(parse(edited("v22.msh", "2 9 1 10$", "9 2 1 10", "2 1 9$", "1 2 9")));
  }

  @Test
  void facesWithNoTagOrTagZeroAreUntagged() {
    Grid grid = parse(edited("v22.msh", "^3 2 2 7", "3 2 2 0", "^4 2 2 7 1", "4 2 0"));
    assertEquals(2, grid.boundaryFaces("untagged").length);
    String bare = edited("gmsh.su2", "(?s)NMARK.*", "NMARK= 0\n");
    assertEquals(List.of("untagged"), parse(bare).boundaryNames());
  }

  @Test
  void withNoGroupsGmshSurfacesNameTheBoundaries() {
    Grid grid = Samples.read("v22-save-all.msh");
    assertEquals(6, grid.boundaryNames().size());
    assertEquals(4, grid.boundaryFaces("surface 1").length);
    assertNotes(grid, "Mesh.SaveAll");
  }

  @Test
  void whatIsLeftOutIsNoted() {
    Grid grid = parse(edited("v22.msh", "^40$", "41\n99 2 2 55 1 2 9 10"));
    assertIsBlock(grid);
    assertNotes(grid, "1 tagged triangles lie inside");
    assertNotes(Samples.read("v22-order2.msh"), "only their corners are used");
    String unjoined = edited("v22.msh", "^12$", "13\n13 0 0 0", "2 9 1 10$", "13 9 1 10");
    assertNotes(parse(unjoined), "merge the nodes");
  }

  @Test
  void su2TakesItsUsualVariations() {
    String text = Samples.text("gmsh.su2");
    assertIsBlock(parse(text.replaceAll("(?m)^(\\S+ \\S+ \\S+) \\d+$", "$1")));
    assertIsBlock(parse(text.replace("= ", "=")));
    assertIsBlock(parse("NZONE= 1\nIZONE= 1\n" + text.replace("= ", " = ")));
    assertIsBlock(parse("% NDIME= 2\n" + text.replace("\nN", "\n%\n% NELEM= 5\nNote\nN")));
    assertIsBlock(parse(edited("gmsh.su2", "NPOIN= 12", "NPOIN= 12 12")));
    assertIsBlock(parse(edited("gmsh.su2", "(?s)(NELEM.*)(NPOIN.*)(NMARK)", "$2$1$3")));
    assertIsBlock(parse(text + "FFD_NBOX= 1\nFFD_TAG= 0\nFFD_CORNER_POINTS= 1\n0 0 0\n"));
    assertEquals(NAMES, parse(text.replace("_gauche", " gauche")).boundaryNames());
  }

  @Test
  void ugridIsFreeFormatAndMayHaveOptionalRecords() throws IOException {
    String text = Samples.text("block.ugrid");
    assertIsBlock(parse(text.replace("\n", " ")));
    assertIsBlock(parse(text.replace(" ", ", ") + "0\n1\n1\n"));
    for (String name : List.of("block.lb4.ugrid", "block.b8.ugrid")) {
      assertIsBlock(read("padded", Arrays.copyOf(Samples.bytes(name), 2000)));
    }
  }

  @Test
  void ugridTakesNamesFromItsMapbc() throws IOException {
    Path mapbc = folder.resolve("block.mapbc");
    byte[] packed = Samples.gzip(Samples.bytes("block.lb8.ugrid"));
    assertEquals(List.of("1", "2"), read("block.lb8.ugrid.gz", packed).boundaryNames());
    for (String text :
        List.of(
            "\uFEFF  2\r\n2\t3000\twall\r\n1 5050  entrée gauche \r\n",
            "#Patch BC Family surf surfIDs Family\n1 3 3 0 0 entrée gauche\n2 5 5 0 0 wall")) {
      Files.writeString(mapbc, text);
      assertEquals(NAMES, read("block.lb8.ugrid.gz", packed).boundaryNames());
    }
    Files.writeString(mapbc, "1\n2 3000 wall\n");
    assertNotes(read("block.lb8.ugrid.gz", packed), "not in block.mapbc");
  }
}
