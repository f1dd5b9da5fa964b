package ngqi.grid.internal.files;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Predicate;
import ngqi.grid.Grid;

/** Reads the header of a Gmsh file and walks through its sections. */
final class GmshReader {
  private GmshReader() {}

  /** The cursor stands at {@code $MeshFormat}. */
  static Grid read(Cursor in) {
    in.word("$MeshFormat");
    double version = in.real("the format's version");
    if (!(version >= 2 && version < 3) && version != 4.1) {
      throw in.refusal(
          "Gmsh format "
              + version
              + " is not read, only 2.2 and 4.1. Convert it: gmsh old.msh -save -format msh41 -o"
              + " new.msh");
    }
    long fileType = in.integer("0 for ASCII or 1 for binary");
    if (fileType != 0 && fileType != 1) {
      throw in.unexpected("0 for ASCII or 1 for binary");
    }
    long width = in.integer("the data size");
    if (fileType == 1) {
      if (width != 8 && !(width == 4 && version == 4.1)) {
        throw in.unexpected("a data size of 8");
      }
      readByteOrder(in);
    }
    close(in, "MeshFormat");
    Draft draft = new Draft(in.source(), in::refusal);
    GmshContent content = new GmshContent(in, draft);
    Predicate<String> sections =
        version < 3
            ? new Gmsh2Sections(in, draft, content)::read
            : new Gmsh4Sections(in, draft, content, (int) width)::read;
    boolean hasElements = false;
    while (in.peek() >= 0) {
      if (in.peek() != '$') {
        in.skipLine();
        continue;
      }
      String section = in.word("a section").substring(1);
      in.skipLine();
      if (section.equals("MeshFormat")) {
        // Views appended to a grid repeat the header. A second grid is caught by its node numbers.
        skip(in, section);
      } else if (section.equals("PhysicalNames")) {
        content.readNames();
        close(in, section);
      } else if (section.equals(Joins.GMSH_SECTION) || section.equals(Joins.GMSH_LINKS)) {
        double[] numbers = new double[in.count(in.integer("a count of numbers"), "numbers", 1)];
        Arrays.setAll(numbers, i -> in.real("a number"));
        if (section.equals(Joins.GMSH_LINKS)) {
          draft.builder.link(Joins.shifts(numbers, draft));
        } else {
          Joins.apply(numbers, draft);
        }
        close(in, section);
      } else if (section.equals(GmshWriter.GROUPS_IN_ORDER)) {
        draft.builder.keepOrderOfGroups();
        close(in, section);
      } else if (sections.test(section)) {
        hasElements |= section.equals("Elements");
        close(in, section);
      } else {
        skip(in, section);
      }
    }
    if (!hasElements) {
      throw in.truncated("$Elements");
    }
    return content.finish();
  }

  private static void readByteOrder(Cursor in) {
    in.skipLine();
    in.binary(ByteOrder.LITTLE_ENDIAN);
    long one = in.integer("the number 1", 4);
    if (one == Integer.reverseBytes(1)) {
      in.binary(ByteOrder.BIG_ENDIAN);
    } else if (one != 1) {
      throw in.refusal("the binary header is damaged. Copy the file again, not as text.");
    }
  }

  private static void close(Cursor in, String section) {
    String end = "$End" + section;
    if (!in.word(end).equals(end)) {
      throw in.unexpected(end);
    }
  }

  private static void skip(Cursor in, String section) {
    String end = "$End" + section;
    if (section.length() > 100 || !in.find(end)) {
      throw in.refusal(
          "the section "
              + Cursor.quoted("$" + section)
              + " has no end. The file is truncated or damaged: copy or export it again.");
    }
    in.skipLine();
  }
}
