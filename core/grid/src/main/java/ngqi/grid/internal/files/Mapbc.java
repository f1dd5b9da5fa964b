package ngqi.grid.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The file that names a UGRID's surfaces: a count, then lines of number, condition and name. */
final class Mapbc {
  private Mapbc() {}

  /** For wing.lb8.ugrid.gz, that is wing.lb8.mapbc or wing.mapbc, if there is one. */
  static @Nullable Path beside(Path grid) {
    String stem =
        String.valueOf(grid.getFileName())
            .replaceFirst("(?i)\\.gz$", "")
            .replaceFirst("\\.[^.]*$", "");
    for (String name : new String[] {stem, stem.replaceFirst("(?i)\\.l?[br][48]l?$", "")}) {
      for (String ending : new String[] {".mapbc", ".MAPBC", ".mapbc.gz"}) {
        Path file = grid.resolveSibling(name + ending);
        if (Files.isRegularFile(file)) {
          return file;
        }
      }
    }
    return null;
  }

  /** The condition codes are other solvers', and are not used. */
  static Map<Long, String> read(Path file) {
    Cursor in = new Cursor(file.toString(), FileBytes.load(file));
    // USM3D heads its columns with a line of words, and gives no count.
    boolean headed = false;
    for (; Character.isLetter(in.skipComments()); headed = true) {
      in.skipLine();
    }
    int start = in.position();
    String first = in.restOfLine();
    in.moveTo(start);
    // Its names follow three more numbers.
    boolean usm3d = first.matches("(-?\\d+\\s+){4}-?\\d+\\b.*");
    boolean counted = !usm3d && !(headed && first.matches("\\d+\\s+-?\\d+\\b.*"));
    int count = counted ? in.count(in.integer("the count of surfaces"), "surfaces", 2) : 0;
    if (counted) {
      in.skipLine();
    }
    Map<Long, String> names = new HashMap<>();
    for (int i = 0; i < count || Character.isDigit(in.skipComments()); i++) {
      in.skipComments();
      long surface = in.integer("a surface number");
      for (int k = 0; k < (usm3d ? 4 : 1) && in.peekInLine() >= 0; k++) {
        in.integer("a boundary condition's number");
      }
      String name = in.restOfLine();
      if (names.put(surface, name.isEmpty() ? String.valueOf(surface) : name) != null) {
        throw in.refusal("surface " + surface + " is listed twice. Remove one of the lines.");
      }
    }
    return names;
  }
}
