package ngqi.grid.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import ngqi.grid.Grid;
import ngqi.math.Vec3;

/**
 * A 1 × 2 × 3 block of 18 cells in every format, and three more grids in some. Other programs wrote
 * all but the block's UGRID.
 */
final class Samples {
  private Samples() {}

  static List<String> names() {
    return List.of(
        "v22.msh",
        "v22-binary.msh",
        "v22-parametric.msh",
        "v22-parametric-binary.msh",
        "v22-order2.msh",
        "v41.msh",
        "v41-binary.msh",
        "v41-parametric.msh",
        "v41-order3-binary.msh",
        "v41-save-all.msh",
        "v41-partitioned.msh",
        "gmsh.su2",
        "gmsh.mesh",
        "meshio.meshb",
        "gmsh.vtk",
        "gmsh-binary.vtk",
        "meshio-binary.vtk",
        "vtk-ascii.vtk",
        "vtk-binary.vtk",
        "meshio-base64.vtu",
        "meshio-zlib.vtu",
        "vtk-ascii.vtu",
        "vtk-base64.vtu",
        "vtk-appended.vtu",
        "vtk-appended-zlib.vtu",
        "vtk-raw.vtu",
        "vtk-raw-zlib-big-endian.vtu",
        "block.ugrid",
        "block.b8.ugrid",
        "block.lb8.ugrid",
        "block.b4.ugrid",
        "block.lb4.ugrid",
        "block.r8.ugrid",
        "block.lr8.ugrid",
        "block.r4.ugrid",
        "block.lr4.ugrid",
        "block.lb8l.ugrid",
        "block.b8l.ugrid");
  }

  static List<String> mixedNames() {
    return List.of(
        "mixed.msh",
        "mixed-order2.msh",
        "mixed.su2",
        "mixed.mesh",
        "mixed.vtk",
        "mixed.vtu",
        "mixed.lb8.ugrid");
  }

  static List<String> planeNames() {
    return List.of("plane.msh", "plane-order2.msh", "plane.su2", "plane.mesh", "plane.vtk");
  }

  static List<String> periodicNames() {
    return List.of("periodic.msh", "periodic-binary.msh", "periodic-v22.msh");
  }

  static List<String> allNames() {
    List<String> own = List.of("paraview-ascii.vtk", "paraview-binary.vtk", "paraview.vtu");
    return Stream.of(names(), mixedNames(), planeNames(), periodicNames(), own)
        .flatMap(List::stream)
        .toList();
  }

  static List<String> textNames() {
    return List.of(
        "v22.msh", "v41.msh", "gmsh.su2", "block.ugrid", "vtk-ascii.vtu", "gmsh.mesh", "gmsh.vtk");
  }

  static byte[] bytes(String name) {
    if (name.startsWith("block.") && name.endsWith(".ugrid")) {
      return ugrid(read("v22.msh"), name);
    }
    try (InputStream in = Samples.class.getResourceAsStream("/formats/" + name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(String name) {
    return new String(bytes(name), UTF_8);
  }

  /** The sample with the first match of each pattern replaced. A pattern must match. */
  static String edited(String name, String... patternsAndReplacements) {
    String text = text(name);
    for (int i = 0; i < patternsAndReplacements.length; i += 2) {
      String before = text;
      text = text.replaceFirst("(?m)" + patternsAndReplacements[i], patternsAndReplacements[i + 1]);
      if (text.equals(before)) {
        throw new AssertionError(name + " has no " + patternsAndReplacements[i]);
      }
    }
    return text;
  }

  static Grid read(String name) {
    return GridFiles.read(Path.of(name), bytes(name));
  }

  static Grid parse(String text) {
    return GridFiles.read(Path.of("sample"), text.getBytes(UTF_8));
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** The grid in the kind of UGRID that the name calls for, its boundaries numbered from 1. */
  static byte[] ugrid(Grid grid, String name) {
    List<int[]> faces = new ArrayList<>();
    List<int[]> tags = new ArrayList<>();
    for (String boundary : grid.boundaryNames()) {
      for (int face : grid.boundaryFaces(boundary)) {
        faces.add(Arrays.stream(grid.face(face).nodes()).map(node -> node + 1).toArray());
        tags.add(new int[] {grid.boundaryNames().indexOf(boundary) + 1});
      }
    }
    int[] header = {grid.nodeCount(), faces.size(), 0, grid.cellCount(), 0, 0, 0};
    List<int[]> rows = new ArrayList<>(faces);
    rows.addAll(tags);
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      rows.add(Arrays.stream(grid.cell(cell).nodes()).map(node -> node + 1).toArray());
    }
    if (name.matches(".*\\.l?[br][48]l?\\.ugrid")) {
      return binaryUgrid(grid, header, rows, name.split("\\.", -1)[1]);
    }
    StringBuilder text = new StringBuilder(line(header));
    for (int node = 0; node < grid.nodeCount(); node++) {
      Vec3 p = grid.node(node);
      text.append(p.x() + " " + p.y() + " " + p.z() + "\n");
    }
    rows.forEach(row -> text.append(line(row)));
    return text.toString().getBytes(UTF_8);
  }

  private static String line(int[] numbers) {
    return Arrays.stream(numbers)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" ", "", "\n"));
  }

  private static byte[] binaryUgrid(Grid grid, int[] header, List<int[]> rows, String kind) {
    boolean records = kind.contains("r");
    int width = kind.endsWith("4") ? 4 : 8;
    int whole = kind.endsWith("l") ? 8 : 4;
    int body =
        3 * width * grid.nodeCount() + whole * rows.stream().mapToInt(row -> row.length).sum();
    ByteBuffer out = ByteBuffer.allocate(7 * whole + body + (records ? 16 : 0));
    out.order(kind.startsWith("l") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    IntConsumer put = whole == 8 ? out::putLong : out::putInt;
    if (records) {
      out.putInt(28);
    }
    Arrays.stream(header).forEach(put);
    if (records) {
      out.putInt(28).putInt(body);
    }
    for (int i = 0; i < 3 * grid.nodeCount(); i++) {
      double value = grid.node(i / 3).get(i % 3);
      if (width == 4) {
        out.putFloat((float) value);
      } else {
        out.putDouble(value);
      }
    }
    rows.forEach(row -> Arrays.stream(row).forEach(put));
    if (records) {
      out.putInt(body);
    }
    return out.array();
  }
}
