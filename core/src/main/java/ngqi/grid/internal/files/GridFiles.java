package ngqi.grid.internal.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;

/** Tells a file's format from its content, and hands it to the reader. */
public final class GridFiles {
  private GridFiles() {}

  public static Grid read(Path file) {
    try {
      return read(file, FileBytes.load(file));
    } catch (OutOfMemoryError e) {
      // Counts are checked against the whole heap, but other data may be filling it.
      throw new GridFormatException(
          file
              + ": too little of Java's heap is free for this grid. Restart Java or the kernel, or raise the heap with -Xmx.");
    }
  }

  static Grid read(Path file, byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    Cursor in = new Cursor(file.toString(), bytes);
    // Of the formats read, only a binary UGRID has a zero byte this early.
    boolean binary = head.lastIndexOf(0, 15) >= 0;
    if (!binary && in.peek() == '<') {
      return VtuReader.read(file.toString(), bytes);
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (binary && bytes.length >= UgridLayout.HEADER_BYTES) {
      UgridLayout layout = UgridLayout.of(bytes);
      boolean fits = layout.length() > UgridLayout.HEADER_BYTES && layout.length() <= bytes.length;
      if (fits || name.matches("(?s).*\\.(ugrid|l?[br][48])(\\.gz)?")) {
        return UgridReader.read(in, layout, file);
      }
    }
    if (in.findLine("$MeshFormat")) {
      return GmshReader.read(in);
    }
    if (in.find("NDIME")) {
      in.moveTo(0);
      return Su2Reader.read(in);
    }
    in.skipComments();
    int start = in.position();
    String numbers =
        new String(bytes, start, Math.min(in.remaining(), 400), StandardCharsets.ISO_8859_1);
    if (numbers.matches("(?s)(-?\\d+[\\s,]+){7}.*") && !name.endsWith(".mapbc")) {
      if (numbers.matches("(?s)\\d+\\s*,.*")) {
        in.alsoSeparateBy(",");
      }
      return UgridReader.read(in, null, file);
    }
    throw new GridFormatException(file + ": " + OtherFormats.describe(name, head));
  }

  public static void write(Grid grid, Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.matches("(?s).*\\.(su2|ugrid|vtu|vtk)(\\.gz)?")) {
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
