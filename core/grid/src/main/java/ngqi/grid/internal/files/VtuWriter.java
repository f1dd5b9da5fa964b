package ngqi.grid.internal.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Workers;

/**
 * Writes a grid with arrays of numbers as VTU, in base64 and zlib. The file's cells are the
 * tetrahedra and then the boundary faces, whose array "boundary" numbers their names from 1.
 */
public final class VtuWriter {
  private static final int BLOCK_BYTES = 1 << 20;

  private record Array(
      String name, boolean whole, int tuples, int components, IntToDoubleFunction value) {}

  private final Mesh mesh;
  private final int elements;
  private final List<Array> fieldData = new ArrayList<>();
  private final List<Array> pointData = new ArrayList<>();
  private final List<Array> cellData = new ArrayList<>();

  public VtuWriter(Grid grid) {
    mesh = GridView.meshOf(grid);
    elements = mesh.cellCount + mesh.faceCount - mesh.interiorFaceCount;
    int[] tags = new int[elements];
    for (int i = 0; i < grid.boundaryNames().size(); i++) {
      int tag = i + 1;
      String name = grid.boundaryNames().get(i);
      fieldData.add(new Array(VtuReader.BOUNDARY_NAME + name, true, 1, 1, k -> tag));
      for (int face : grid.boundaryFaces(name)) {
        tags[mesh.cellCount + face - mesh.interiorFaceCount] = tag;
      }
    }
    cellData.add(new Array("boundary", true, elements, 1, i -> tags[i]));
    if (!mesh.shifts().isEmpty()) {
      addNumbers(Joins.VTU_ARRAY, Joins.of(mesh));
    }
  }

  /** Numbers that belong to the file as a whole. */
  public void addNumbers(String name, double... values) {
    fieldData.add(new Array(name, false, values.length, 1, i -> values[i]));
  }

  /** {@code value} is given components × node + component. */
  public void addAtNodes(String name, int components, IntToDoubleFunction value) {
    pointData.add(new Array(name, false, mesh.nodeCount, components, value));
  }

  /** {@code value} is given components × element + component, for cells and then boundary faces. */
  public void addAtElements(String name, int components, IntToDoubleFunction value) {
    cellData.add(new Array(name, false, elements, components, value));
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
        "<Piece NumberOfPoints=\"" + mesh.nodeCount + "\" NumberOfCells=\"" + elements + "\">\n");
    section(out, "PointData", pointData);
    section(out, "CellData", cellData);
    section(
        out, "Points", List.of(new Array("Points", false, mesh.nodeCount, 3, i -> mesh.xyz[i])));
    int cells = mesh.cellCount;
    int shift = 3 * mesh.interiorFaceCount - 4 * cells;
    IntToDoubleFunction corner = i -> i < 4 * cells ? mesh.cellNodes[i] : mesh.faceNodes[i + shift];
    section(
        out,
        "Cells",
        List.of(
            new Array("connectivity", true, 3 * elements + cells, 1, corner),
            new Array("offsets", true, elements, 1, i -> 3 * (i + 1) + Math.min(i + 1, cells)),
            new Array("types", true, elements, 1, i -> i < cells ? 10 : 5)));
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
