package ngqi.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.files.AtomicFile;
import ngqi.grid.internal.files.VtuWriter;
import ngqi.internal.mesh.Mesh;

/** Writes a grid with one boundary in the format that a file's name calls for, to be read back. */
final class GridWriters {
  private GridWriters() {}

  static void write(Grid grid, Path file) throws IOException {
    Mesh mesh = GridView.meshOf(grid);
    int[] triangles =
        Arrays.copyOfRange(mesh.faceNodes, 3 * mesh.interiorFaceCount, 3 * mesh.faceCount);
    String name = file.toString();
    if (name.endsWith(".ugrid")) {
      writeUgrid(mesh, triangles, file);
    } else if (name.endsWith(".su2")) {
      Files.writeString(file, su2(mesh, triangles));
    } else if (name.endsWith(".vtu")) {
      AtomicFile.write(file, new VtuWriter(grid)::writeTo);
    } else {
      Grids.write(grid, file);
    }
  }

  private static void writeUgrid(Mesh mesh, int[] triangles, Path file) throws IOException {
    int[] header = {mesh.nodeCount, triangles.length / 3, 0, mesh.cellCount, 0, 0, 0};
    // The triangles, their tags and the cells, all counted from 1.
    int[] elements =
        Stream.of(triangles, new int[triangles.length / 3], mesh.cellNodes)
            .flatMapToInt(Arrays::stream)
            .map(number -> number + 1)
            .toArray();
    if (!file.toString().endsWith(".lb8.ugrid")) {
      Files.writeString(file, lines("", header, 7) + points(mesh) + lines("", elements, 1));
      return;
    }
    ByteBuffer out =
        ByteBuffer.allocate(4 * (header.length + elements.length) + 8 * mesh.xyz.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(header).forEach(out::putInt);
    Arrays.stream(mesh.xyz).forEach(out::putDouble);
    Arrays.stream(elements).forEach(out::putInt);
    Files.write(file, out.array());
  }

  private static String su2(Mesh mesh, int[] triangles) {
    return "NDIME= 3\nNELEM= %s\n%sNPOIN= %s\n%sNMARK= 1\nMARKER_TAG= far\nMARKER_ELEMS= %s\n%s"
        .formatted(
            mesh.cellCount,
            lines("10 ", mesh.cellNodes, 4),
            mesh.nodeCount,
            points(mesh),
            triangles.length / 3,
            lines("5 ", triangles, 3));
  }

  private static String points(Mesh mesh) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < mesh.xyz.length; i++) {
      text.append(mesh.xyz[i]).append(i % 3 == 2 ? '\n' : ' ');
    }
    return text.toString();
  }

  private static String lines(String start, int[] numbers, int perLine) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < numbers.length; i++) {
      text.append(i % perLine == 0 ? start : "").append(numbers[i]);
      text.append(i % perLine == perLine - 1 ? '\n' : ' ');
    }
    return text.toString();
  }
}
