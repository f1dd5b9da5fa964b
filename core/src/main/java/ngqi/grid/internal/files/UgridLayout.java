package ngqi.grid.internal.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How a binary UGRID file is laid out, told from its content because its name may say nothing.
 *
 * @param records whether Fortran has put its length before and after each record
 * @param realWidth the bytes of a coordinate
 * @param length the bytes that the counts call for
 */
record UgridLayout(ByteOrder order, boolean records, int realWidth, long length) {
  static final int HEADER_BYTES = 28;

  /** The integers that each of the seven counts stands for, tags included. */
  private static final int[] INTEGERS_EACH = {0, 4, 5, 4, 5, 6, 8};

  /** The file holds at least the header. */
  static UgridLayout of(byte[] bytes) {
    UgridLayout big = of(ByteBuffer.wrap(bytes));
    UgridLayout little = of(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
    // In the wrong order counts are almost always huge. If both fit, the right one fills the file.
    boolean bothFit = Math.max(big.length, little.length) <= bytes.length;
    return (big.length < little.length) == bothFit ? little : big;
  }

  private static UgridLayout of(ByteBuffer file) {
    boolean records =
        file.limit() >= 40 && file.getInt(0) == HEADER_BYTES && file.getInt(32) == HEADER_BYTES;
    int first = records ? 4 : 0;
    int start = records ? 40 : HEADER_BYTES;
    long nodes = Integer.toUnsignedLong(file.getInt(first));
    long integers = 0;
    for (int i = 1; i < 7; i++) {
      integers += INTEGERS_EACH[i] * Integer.toUnsignedLong(file.getInt(first + 4 * i));
    }
    int width = holdsNodeNumbers(file, start + 12 * nodes, nodes) ? 4 : 8;
    return new UgridLayout(file.order(), records, width, start + 3L * width * nodes + 4 * integers);
  }

  /** Halves of doubles do not pass for three node numbers in a row. */
  private static boolean holdsNodeNumbers(ByteBuffer file, long at, long nodes) {
    for (long i = at; i < at + 12; i += 4) {
      if (i + 4 > file.limit() || file.getInt((int) i) < 1 || file.getInt((int) i) > nodes) {
        return false;
      }
    }
    return true;
  }
}
