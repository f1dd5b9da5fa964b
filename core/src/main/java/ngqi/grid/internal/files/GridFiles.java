package ngqi.grid.internal.files;

import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import ngqi.grid.Grid;
import ngqi.grid.GridFormatException;

/** Tells a file's format from its content, and hands it to the reader. */
public final class GridFiles {
  private GridFiles() {}

  public static Grid read(Path file) {
    Cursor in = new Cursor(file.toString(), FileBytes.load(file));
    if (in.find("$MeshFormat")) {
      return GmshReader.read(in);
    }
    throw new GridFormatException(file + ": it is not a Gmsh file.");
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
