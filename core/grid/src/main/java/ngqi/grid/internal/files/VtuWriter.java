package ngqi.grid.internal.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.grid.internal.NamedMesh;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Workers;

/**
 * Writes a grid with arrays of numbers as VTU, in base64 and zlib. {@link VtkLayout} says what the
 * file's elements are. The array "boundary" numbers the names from 1: at faces in 3D, and at points
 * in 2D.
 */
public final class VtuWriter {
  private static final int BLOCK_BYTES = 1 << 20;

  private record Array(
      String name, boolean whole, int tuples, int components, IntToDoubleFunction value) {}

  private final Mesh mesh;
  private final VtkLayout layout;
  private final int elements;
  private final List<Array> fieldData = new ArrayList<>();
  private final List<Array> pointData = new ArrayList<>();
  private final List<Array> cellData = new ArrayList<>();

  public VtuWriter(Grid grid) {
    mesh = GridView.meshOf(grid);
    layout = new VtkLayout(mesh);
    elements = layout.elementCount;
    NamedMesh named = GridView.of(grid).named;
    addNames(named);
    if (!mesh.shifts().isEmpty()) {
      addNumbers(Joins.VTU_ARRAY, Joins.of(mesh));
    }
    if (!named.links().isEmpty()) {
      addNumbers(Joins.VTU_LINKS, Joins.of(-1, named.links()));
    }
    if (mesh.slabAxis >= 0) {
      addNumbers(
          VtkLayout.SIDES,
          mesh.node(layout.node(0, 0)).get(mesh.slabAxis),
          mesh.node(layout.node(0, 1)).get(mesh.slabAxis));
      int width = VtkLayout.CORNERS_WIDTH;
      cellData.add(
          new Array(
              VtkLayout.CORNERS,
              true,
              elements,
              width,
              i -> layout.slabCorner(i / width, i % width)));
    }
  }

  private void addNames(NamedMesh named) {
    Map<String, Integer> tags = new HashMap<>();
    for (String name : named.groups()) {
      int tag = tags.size() + 1;
      tags.put(name, tag);
      fieldData.add(new Array(VtkCells.BOUNDARY_NAME + name, true, 1, 1, k -> tag));
    }
    int most = named.faceGroups().stream().mapToInt(List::size).max().orElse(1);
    int width = most * layout.facesEach;
    IntToDoubleFunction tag =
        i -> {
          int face = layout.face(i / width, i % width / most);
          List<String> groups = face < 0 ? List.of() : named.groupsOf(face);
          return i % most < groups.size() ? tags.getOrDefault(groups.get(i % most), 0) : 0;
        };
    boolean flat = mesh.slabAxis >= 0;
    cellData.add(
        new Array("boundary", true, elements, 1, i -> flat ? 0 : tag.applyAsDouble(width * i)));
    if (width > 1) {
      cellData.add(new Array(VtkCells.GROUPS, true, elements, width, tag));
    }
    if (flat) {
      int[] atPoints = new int[layout.pointCount];
      for (int i = 3 * mesh.interiorFaceCount; i < mesh.faceNodes.length; i++) {
        int point = layout.point(mesh.faceNodes[i]);
        int own = tags.getOrDefault(named.groupsOf(i / 3).get(0), 0);
        atPoints[point] = Math.max(atPoints[point], own);
      }
      pointData.add(new Array("boundary", true, atPoints.length, 1, i -> atPoints[i]));
    }
  }

  /** Numbers that belong to the file as a whole. */
  public void addNumbers(String name, double... values) {
    fieldData.add(new Array(name, false, values.length, 1, i -> values[i]));
  }

  /** {@code value} is given components × node + component. */
  public void addAtNodes(String name, int components, IntToDoubleFunction value) {
    IntToDoubleFunction atPoints =
        i ->
            mean(
                layout.nodesEach,
                k ->
                    value.applyAsDouble(
                        components * layout.node(i / components, k) + i % components));
    pointData.add(new Array(name, false, layout.pointCount, components, atPoints));
  }

  /**
   * {@code value} is given components × element + component, for the grid's cells and then its
   * boundary faces. In 2D, a triangle shows the mean of its three cells.
   */
  public void addAtElements(String name, int components, IntToDoubleFunction value) {
    IntToDoubleFunction atElements =
        i ->
            mean(
                layout.cellsEach,
                k ->
                    value.applyAsDouble(
                        components * layout.cell(i / components, k) + i % components));
    cellData.add(new Array(name, false, elements, components, atElements));
  }

  /**
   * {@code value} is given components × face + component, for boundary faces. Elsewhere the array
   * is zero. In 2D, a point shows the mean over the edges beside it, weighted by their lengths.
   */
  public void addOnBoundary(String name, int components, IntToDoubleFunction value) {
    if (mesh.slabAxis < 0) {
      int first = components * mesh.cellCount;
      int shift = components * mesh.interiorFaceCount - first;
      addAtElements(name, components, i -> i < first ? 0 : value.applyAsDouble(i + shift));
      return;
    }
    double[] sums = new double[components * layout.pointCount];
    double[] areas = new double[layout.pointCount];
    for (int face = mesh.interiorFaceCount; face < mesh.faceCount; face++) {
      double area = mesh.normal(face, new double[3]);
      IntStream corners = Arrays.stream(mesh.faceNodes, 3 * face, 3 * face + 3);
      for (int point : corners.map(layout::point).distinct().toArray()) {
        areas[point] += area;
        for (int k = 0; k < components; k++) {
          sums[components * point + k] += area * value.applyAsDouble(components * face + k);
        }
      }
    }
    IntToDoubleFunction mean = i -> sums[i] == 0 ? 0 : sums[i] / areas[i / components];
    pointData.add(new Array(name, false, layout.pointCount, components, mean));
  }

  /** Numbers that {@link SavedCells} gives back exactly. A triangle holds those of three cells. */
  public void addAtCells(String name, int components, double[] values) {
    int width = components * layout.cellsEach;
    IntToDoubleFunction value =
        i ->
            i / width < layout.cellCount
                ? values[
                    components * layout.cell(i / width, i % width / components) + i % components]
                : 0;
    cellData.add(new Array(name, false, elements, width, value));
  }

  private static double mean(int count, IntToDoubleFunction value) {
    double first = value.applyAsDouble(0);
    double mean = first;
    for (int k = 1; k < count; k++) {
      mean += (value.applyAsDouble(k) - first) / count;
    }
    return mean;
  }

  public void writeTo(OutputStream out) throws IOException {
    print(
        out,
        "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\""
            + " byte_order=\"LittleEndian\" header_type=\"UInt32\""
            + " compressor=\"vtkZLibDataCompressor\">\n<UnstructuredGrid>\n");
    section(out, "FieldData", fieldData);
    print(
        out,
        "<Piece NumberOfPoints=\""
            + layout.pointCount
            + "\" NumberOfCells=\""
            + elements
            + "\">\n");
    section(out, "PointData", pointData);
    section(out, "CellData", cellData);
    double[] xyz = MidPlane.of(mesh).nodes;
    IntToDoubleFunction coordinate = i -> xyz[3 * layout.node(i / 3, 0) + i % 3];
    section(out, "Points", List.of(new Array("Points", false, layout.pointCount, 3, coordinate)));
    section(
        out,
        "Cells",
        List.of(
            new Array("connectivity", true, layout.end(elements - 1), 1, layout::corner),
            new Array("offsets", true, elements, 1, layout::end),
            new Array("types", true, elements, 1, layout::type)));
    print(out, "</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
  }

  /** Text as the value of an XML attribute, in ASCII. What XML cannot hold becomes U+FFFD. */
  public static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c >= ' ' && c < 127 && "<>&\"".indexOf(c) < 0) {
        safe.append((char) c);
      } else {
        boolean control = c < ' ' && "\t\n\r".indexOf(c) < 0;
        boolean illegal = control || (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff;
        safe.append("&#").append(illegal ? 0xfffd : c).append(';');
      }
    }
    return safe.toString();
  }

  private static void section(OutputStream out, String tag, List<Array> arrays) throws IOException {
    print(out, "<" + tag + ">\n");
    for (Array array : arrays) {
      print(
          out,
          "<DataArray type=\""
              + (array.whole ? "Int32" : "Float64")
              + "\" Name=\""
              + escaped(array.name)
              + (tag.equals("FieldData") ? "\" NumberOfTuples=\"" + array.tuples : "")
              + (array.components > 1 ? "\" NumberOfComponents=\"" + array.components : "")
              + "\" format=\"binary\">");
      encode(out, array);
      print(out, "</DataArray>\n");
    }
    print(out, "</" + tag + ">\n");
  }

  @SuppressWarnings("ByteBufferBackingArray") // Both buffers are allocated here.
  private static void encode(OutputStream out, Array array) throws IOException {
    int count = array.tuples * array.components;
    int width = array.whole ? 4 : 8;
    int perBlock = BLOCK_BYTES / width;
    int blocks = (count + perBlock - 1) / perBlock;
    ByteBuffer header = littleEndian(4 * (3 + blocks));
    header.putInt(blocks).putInt(BLOCK_BYTES).putInt(width * (count % perBlock));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int from = 0; from < count; from += perBlock) {
      Workers.checkStop();
      int to = Math.min(count, from + perBlock);
      ByteBuffer block = littleEndian(width * (to - from));
      for (int i = from; i < to; i++) {
        if (array.whole) {
          block.putInt((int) array.value.applyAsDouble(i));
        } else {
          block.putDouble(array.value.applyAsDouble(i));
        }
      }
      int before = packed.size();
      deflate(block.array(), packed);
      header.putInt(packed.size() - before);
    }
    out.write(Base64.getEncoder().encode(header.array()));
    out.write(Base64.getEncoder().encode(packed.toByteArray()));
  }

  private static void deflate(byte[] block, ByteArrayOutputStream into) throws IOException {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(into, deflater, 1 << 16)) {
      out.write(block);
    } finally {
      deflater.end();
    }
  }

  private static ByteBuffer littleEndian(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static void print(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(US_ASCII));
  }
}
