package ngqi.grid.internal.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.NamedMesh;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;

/** Writes Gmsh 2.2 ASCII, with every digit that it takes to read the same grid back. */
final class GmshWriter {
  /** An empty section that says that a face in several groups goes by the first. */
  static final String GROUPS_IN_ORDER = "NGQIGroupsInOrder";

  private GmshWriter() {}

  static void write(Grid grid, OutputStream stream) throws IOException {
    Mesh mesh = GridView.meshOf(grid);
    NamedMesh named = GridView.of(grid).named;
    List<String> names = named.groups();
    int volume = names.size() + 1;
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    out.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n" + volume + "\n");
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).contains("\n") || names.get(i).contains("\r")) {
        throw new IllegalArgumentException(
            "Gmsh files cannot hold the line break in the name " + Cursor.quoted(names.get(i)));
      }
      out.write("2 " + (i + 1) + " \"" + names.get(i) + "\"\n");
    }
    out.write("3 " + volume + " \"fluid\"\n$EndPhysicalNames\n$Nodes\n" + mesh.nodeCount + "\n");
    for (int node = 0; node < mesh.nodeCount; node++) {
      Vec3 p = mesh.node(node);
      out.write((node + 1) + " " + p.x() + " " + p.y() + " " + p.z() + "\n");
    }
    int triangles = named.faceGroups().stream().mapToInt(List::size).sum();
    int elements = mesh.cellCount + triangles;
    out.write("$EndNodes\n$Elements\n" + elements + "\n");
    int label = 1;
    for (String name : grid.boundaryNames()) {
      for (int face : grid.boundaryFaces(name)) {
        for (String group : named.groupsOf(face)) {
          writeElement(out, label++, 2, names.indexOf(group) + 1, grid.face(face).nodes());
        }
      }
    }
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      Workers.checkStop();
      writeElement(out, label++, 4, volume, grid.cell(cell).nodes());
    }
    out.write("$EndElements\n");
    writeNumbers(out, Joins.GMSH_SECTION, Joins.of(mesh));
    writeNumbers(out, Joins.GMSH_LINKS, Joins.of(-1, named.links()));
    if (triangles > named.faceGroups().size()) {
      out.write("$" + GROUPS_IN_ORDER + "\n$End" + GROUPS_IN_ORDER + "\n");
    }
    out.flush();
  }

  /** Gmsh skips a section that it does not know. */
  private static void writeNumbers(Writer out, String section, double[] numbers)
      throws IOException {
    if (numbers.length > 0) {
      String line =
          Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" "));
      out.write("$" + section + "\n" + numbers.length + "\n" + line + "\n$End" + section + "\n");
    }
  }

  private static void writeElement(Writer out, int label, int type, int group, int[] nodes)
      throws IOException {
    out.write(label + " " + type + " 2 " + group + " " + group);
    for (int node : nodes) {
      out.write(" " + (node + 1));
    }
    out.write('\n');
  }
}
