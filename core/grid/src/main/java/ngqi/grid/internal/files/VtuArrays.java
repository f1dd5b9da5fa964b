package ngqi.grid.internal.files;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.ToDoubleFunction;
import java.util.zip.InflaterInputStream;
import ngqi.grid.GridFormatException;
import ngqi.grid.internal.files.VtuDocument.Element;
import ngqi.internal.parallel.Workers;

/** Decodes the data arrays of a VTU file: text, base64 or raw, inline or appended, zlib or not. */
final class VtuArrays {
  private static final int BEST_ZLIB_RATIO = 1032;

  private record NumberType(int width, ToDoubleFunction<ByteBuffer> next) {}

  private final VtuDocument document;
  private final ByteOrder order;
  private final int headerWidth;
  private final String compressor;

  VtuArrays(VtuDocument document) {
    this.document = document;
    Element file = document.element("VTKFile");
    order =
        file.get("byte_order").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    headerWidth = file.get("header_type").endsWith("64") ? 8 : 4;
    compressor = file.get("compressor");
  }

  /** The most bytes that an array in this file can decode to. */
  long capacity() {
    return (long) document.bytes.length * (compressor.isEmpty() ? 1 : BEST_ZLIB_RATIO);
  }

  /** A field array, which says how long it is. */
  double[] readField(String key) {
    return readTuples(key, document.count(document.array(key), "NumberOfTuples"));
  }

  /** So many tuples, of as many components as the array says. */
  double[] readTuples(String key, long tuples) {
    Element array = document.array(key);
    String attribute = "NumberOfComponents";
    long components = array.get(attribute).isEmpty() ? 1 : document.count(array, attribute);
    return read(key, (long) ((double) tuples * components));
  }

  /** The {@code count} numbers of an array. Whole numbers that matter are exact as doubles. */
  double[] read(String key, long count) {
    Element array = document.array(key);
    if (count < 0 || count > capacity() || count > FileBytes.mostBytes() / 8) {
      throw refusal(array, "cannot hold " + count + " numbers: the file or the heap is too small");
    }
    if (array.get("format").equals("ascii") || array.get("format").isEmpty()) {
      return parse(array, (int) count);
    }
    NumberType type = type(array);
    try (InputStream in = open(array)) {
      int size = (int) count * type.width;
      ByteBuffer data = compressor.isEmpty() ? plain(in, size) : inflated(array, in, size);
      double[] values = new double[(int) count];
      for (int i = 0; i < values.length; i++) {
        values[i] = type.next.applyAsDouble(data);
      }
      return values;
    } catch (IOException e) {
      throw refusal(array, "is truncated or damaged (" + e.getMessage() + ")");
    }
  }

  private double[] parse(Element array, int count) {
    Cursor in = new Cursor(document.source, text(array), array.line());
    double[] values = new double[in.count(count, "numbers", 1)];
    boolean whole = array.get("type").contains("Int");
    for (int i = 0; i < count; i++) {
      if (in.peek() < 0) {
        throw refusal(array, "is truncated: it holds " + i + " numbers, not " + count);
      }
      values[i] = whole ? (double) in.integer("a whole number") : in.real("a number");
    }
    if (in.peek() >= 0) {
      throw refusal(array, "holds more than the " + count + " numbers that the counts call for");
    }
    return values;
  }

  private InputStream open(Element array) throws IOException {
    if (!array.get("format").equals("appended")) {
      return new Base64Stream(text(array), 0);
    }
    Element appended = document.element("AppendedData");
    long offset = document.count(array, "offset");
    if (offset >= document.bytes.length - document.appendedStart) {
      throw new EOFException("it starts beyond the end of the file");
    }
    int start = document.appendedStart + (int) offset;
    return appended.get("encoding").equals("raw")
        ? new ByteArrayInputStream(document.bytes, start, document.bytes.length - start)
        : new Base64Stream(document.bytes, start);
  }

  private ByteBuffer plain(InputStream in, int size) throws IOException {
    requireSize(header(in), size);
    return take(in, size);
  }

  /** The header has the count of blocks, their size, the last one's, and each packed size. */
  private ByteBuffer inflated(Element array, InputStream in, int size) throws IOException {
    if (!compressor.equals("vtkZLibDataCompressor")) {
      throw document.refusal(
          array.line(),
          "the compressor "
              + Cursor.quoted(compressor)
              + " is not read. Save with ZLib, or with none.");
    }
    int blocks = header(in);
    int blockSize = header(in);
    int lastSize = header(in);
    long shortfall = lastSize == 0 || blocks == 0 ? 0 : blockSize - lastSize;
    requireSize((long) blocks * blockSize - shortfall, size);
    if (blocks > document.bytes.length / headerWidth) {
      throw new IOException("it announces " + blocks + " blocks");
    }
    int[] packedSizes = new int[blocks];
    for (int block = 0; block < blocks; block++) {
      packedSizes[block] = header(in);
    }
    ByteBuffer data = ByteBuffer.allocate(size).order(order);
    for (int packedSize : packedSizes) {
      Workers.checkStop();
      byte[] packed = take(in, packedSize).array();
      try (InputStream block = new InflaterInputStream(new ByteArrayInputStream(packed))) {
        data.put(take(block, Math.min(blockSize, data.remaining())));
        // Reading to the end is what tests the checksum.
        if (block.read() >= 0) {
          throw new IOException("a block is longer than announced");
        }
      }
    }
    requireSize(data.position(), size);
    return data.flip();
  }

  private static void requireSize(long found, int size) throws IOException {
    if (found != size) {
      throw new IOException("it has " + found + " bytes where the counts call for " + size);
    }
  }

  private int header(InputStream in) throws IOException {
    ByteBuffer bytes = take(in, headerWidth);
    long value = headerWidth == 8 ? bytes.getLong() : bytes.getInt();
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw new IOException("its header gives a size of " + value);
    }
    return (int) value;
  }

  private ByteBuffer take(InputStream in, int size) throws IOException {
    byte[] bytes = in.readNBytes(size);
    if (bytes.length < size) {
      throw new EOFException("it ends early");
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  private NumberType type(Element array) {
    return switch (array.get("type")) {
      case "Int8" -> new NumberType(1, ByteBuffer::get);
      case "UInt8" -> new NumberType(1, data -> Byte.toUnsignedInt(data.get()));
      case "Int16" -> new NumberType(2, ByteBuffer::getShort);
      case "UInt16" -> new NumberType(2, data -> Short.toUnsignedInt(data.getShort()));
      case "Int32", "UInt32" -> new NumberType(4, ByteBuffer::getInt);
      case "Int64", "UInt64" -> new NumberType(8, data -> (double) data.getLong());
      case "Float32" -> new NumberType(4, ByteBuffer::getFloat);
      case "Float64" -> new NumberType(8, ByteBuffer::getDouble);
      default -> throw refusal(array, "has the unknown type " + Cursor.quoted(array.get("type")));
    };
  }

  private static byte[] text(Element array) {
    return array.text().toString().getBytes(StandardCharsets.UTF_8);
  }

  private GridFormatException refusal(Element array, String fault) {
    String name = array.get("Name").isEmpty() ? "Points" : array.get("Name");
    return document.refusal(
        array.line(),
        "the array " + Cursor.quoted(name) + " " + fault + ". Copy or export the file again.");
  }
}
