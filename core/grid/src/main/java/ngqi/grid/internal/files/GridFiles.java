package ngqi.grid.internal.files;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;

/** Tells a file's format from its content, and hands it to the reader. */
public final class GridFiles {
  private static final int HEAD_BYTES = 400;
  private static final String UGRID_NAME = "(?s).*\\.(ugrid|l?[br][48]l?)(\\.gz)?";

  private GridFiles() {}

  public static Grid read(Path file) {
    try {
      Path frame = Pvd.lastFrameOr(file);
      return read(frame, FileBytes.load(frame));
    } catch (OutOfMemoryError e) {
      // Counts are checked against the whole heap, but other data may be filling it.
      throw new GridFormatException(
          file
              + ": too little of Java's heap is free for this grid. Restart Java or the kernel, or raise the heap with -Xmx.");
    }
  }

  static Grid read(Path file, byte[] bytes) {
    String head =
        new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    String name = file.toString().toLowerCase(Locale.ROOT);
    Cursor in = new Cursor(file.toString(), bytes);
    if (head.stripLeading().toLowerCase(Locale.ROOT).startsWith(LegacyVtkReader.SIGNATURE)) {
      in.peek();
      return LegacyVtkReader.read(in);
    }
    // Of the formats read, only binary UGRID and Medit have a zero byte this early.
    boolean binary = head.lastIndexOf(0, 15) >= 0;
    Optional<String> other = OtherFormats.byStart(head);
    Optional<Grid> grid = binary ? readBinary(in, bytes, file, name) : Optional.empty();
    return grid.or(() -> readMarkedText(in, bytes, binary || other.isPresent()))
        .or(() -> other.isPresent() ? Optional.empty() : readNumbers(in, bytes, file, name))
        .orElseThrow(
            () ->
                new GridFormatException(
                    file
                        + ": "
                        + other
                            .or(() -> OtherFormats.byName(name))
                            .orElse(OtherFormats.unknown(head))));
  }

  private static Optional<Grid> readBinary(Cursor in, byte[] bytes, Path file, String name) {
    Optional<ByteOrder> medit = MeditReader.binaryOrder(bytes);
    if (medit.isPresent()) {
      in.binary(medit.get());
      return Optional.of(MeditReader.read(in));
    }
    return UgridLayout.of(bytes)
        .filter(layout -> layout.fits(bytes.length) || name.matches(UGRID_NAME))
        .map(layout -> UgridReader.read(in, layout, file));
  }

  /** The formats that say what they are. */
  private static Optional<Grid> readMarkedText(Cursor in, byte[] bytes, boolean isNoVtu) {
    if (!isNoVtu && in.peek() == '<') {
      return Optional.of(VtuReader.read(in.source(), bytes));
    }
    if (in.findLine("$MeshFormat")) {
      return Optional.of(GmshReader.read(in));
    }
    if (in.findLine("MeshVersionFormatted")) {
      return Optional.of(MeditReader.read(in));
    }
    if (in.find("NDIME")) {
      in.moveTo(0);
      return Optional.of(Su2Reader.read(in));
    }
    return Optional.empty();
  }

  /**
   * UGRID and FAST are bare numbers, as are other formats. So their counts must fit, or their
   * names.
   */
  private static Optional<Grid> readNumbers(Cursor in, byte[] bytes, Path file, String name) {
    in.skipComments();
    int start = in.position();
    String numbers =
        new String(bytes, start, Math.min(in.remaining(), 400), StandardCharsets.ISO_8859_1);
    if (!numbers.matches("(?s)(-?\\d+[\\s,]+){3}.*")) {
      return Optional.empty();
    }
    if (numbers.matches("(?s)\\d+\\s*,.*")) {
      in.alsoSeparateBy(",");
    }
    long[] counts =
        Pattern.compile("[\\s,]+")
            .splitAsStream(numbers)
            .limit(7)
            .takeWhile(word -> word.matches("-?\\d{1,18}"))
            .mapToLong(Long::parseLong)
            .toArray();
    long words = in.countWords();
    boolean inOneLine =
        numbers.matches("(?s)(-?\\d+[ \\t,]+){6}.*") && OtherFormats.byName(name).isEmpty();
    if (name.matches("(?s).*\\.fgrid(\\.gz)?")
        || (counts.length >= 3 && words == 3 + 3 * counts[0] + 4 * counts[1] + 4 * counts[2])) {
      return Optional.of(UgridReader.readFast(in, file));
    }
    boolean fits =
        counts.length == 7
            && counts[0] > 3
            && words == 7 + 3 * counts[0] + UgridLayout.integers(counts);
    return counts.length == 7 && (inOneLine || fits || name.matches(UGRID_NAME))
        ? Optional.of(UgridReader.read(in, null, file))
        : Optional.empty();
  }

  public static void write(Grid grid, Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.matches("(?s).*\\.(su2|ugrid|fgrid|meshb?|vtu|vtk)(\\.gz)?")) {
      throw new IllegalArgumentException(
          file + ": grids are written in Gmsh's format. End the name in .msh or .msh.gz.");
    }
    AtomicFile.write(
        file,
        out -> {
          if (name.endsWith(".gz")) {
            GZIPOutputStream packed = new GZIPOutputStream(out);
            GmshWriter.write(grid, packed);
            packed.finish();
          } else {
            GmshWriter.write(grid, out);
          }
        });
  }
}
