package ngqi.grid.internal.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How a binary UGRID file is laid out, told from its content because its name may say nothing.
 *
 * @param records whether Fortran has put its length before and after each record
 * @param integerWidth the bytes of a count or a node number
 * @param realWidth the bytes of a coordinate
 * @param length the bytes that the counts call for
 */
record UgridLayout(
    ByteOrder order, boolean records, int integerWidth, int realWidth, double length) {
  /** The integers that each of the seven counts stands for, tags included. */
  private static final int[] INTEGERS_EACH = {0, 4, 5, 4, 5, 6, 8};

  /** Empty if the file is shorter than any header. */
  static Optional<UgridLayout> of(byte[] bytes) {
    List<UgridLayout> layouts = new ArrayList<>();
    for (int width = 4; width <= 8 && 7 * width <= bytes.length; width += 4) {
      for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
        of(ByteBuffer.wrap(bytes).order(order), width).ifPresent(layouts::add);
      }
    }
    // Read in the wrong way, counts are almost always huge. If several fit, the right one fills the
    // file.
    Comparator<UgridLayout> byLength = Comparator.comparingDouble(UgridLayout::length);
    return layouts.stream()
        .filter(layout -> layout.fits(bytes.length))
        .max(byLength)
        .or(() -> layouts.stream().min(byLength));
  }

  private static Optional<UgridLayout> of(ByteBuffer file, int width) {
    int header = 7 * width;
    boolean records =
        file.limit() >= header + 12
            && file.getInt(0) == header
            && file.getInt(header + 4) == header;
    long[] counts = new long[7];
    Arrays.setAll(counts, i -> integer(file, (records ? 4 : 0) + width * i, width));
    // Taken in halves, 64-bit counts have a zero in every other place, and so no tetrahedra.
    boolean halves =
        width == 4
            && IntStream.range(0, 3).allMatch(i -> counts[2 * i + 1] == 0)
            && counts[2] > 0
            && file.limit() >= 56
            && file.getInt(28) == 0
            && file.getInt(36) == 0;
    if (counts[0] == 0
        || halves
        || Arrays.stream(counts).anyMatch(count -> count < 0 || count >> 32 != 0)) {
      return Optional.empty();
    }
    long start = records ? header + 12 : header;
    int realWidth = holdsNodeNumbers(file, start + 12 * counts[0], counts[0], width) ? 4 : 8;
    return Optional.of(
        new UgridLayout(
            file.order(),
            records,
            width,
            realWidth,
            start + 3.0 * realWidth * counts[0] + (double) width * integers(counts)));
  }

  /** The integers that follow the coordinates. */
  static long integers(long[] counts) {
    return IntStream.range(0, 7).mapToLong(i -> INTEGERS_EACH[i] * counts[i]).sum();
  }

  boolean fits(int fileLength) {
    return length <= fileLength;
  }

  /** Where the coordinates begin. */
  int start() {
    return 7 * integerWidth + (records ? 12 : 0);
  }

  private static long integer(ByteBuffer file, int at, int width) {
    return width == 4 ? Integer.toUnsignedLong(file.getInt(at)) : file.getLong(at);
  }

  /** Parts of doubles do not pass for three node numbers in a row. */
  private static boolean holdsNodeNumbers(ByteBuffer file, long at, long nodes, int width) {
    for (long i = at; i < at + 3L * width; i += width) {
      if (i + width > file.limit()
          || integer(file, (int) i, width) < 1
          || integer(file, (int) i, width) > nodes) {
        return false;
      }
    }
    return true;
  }
}
