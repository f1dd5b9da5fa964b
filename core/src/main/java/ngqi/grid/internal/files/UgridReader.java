package ngqi.grid.internal.files;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import ngqi.grid.Grid;
import org.jspecify.annotations.Nullable;

/** Reads AFLR3's UGRID format. The optional records after the cells are ignored. */
final class UgridReader {
  private static final Shape[] OTHER_CELLS = {Shape.PYRAMID, Shape.PRISM, Shape.HEXAHEDRON};

  private final Cursor in;
  private final Draft draft;

  private UgridReader(Cursor in) {
    this.in = in;
    draft = new Draft(in.source(), in::refusal);
  }

  /** A file with no {@code layout} is text. */
  static Grid read(Cursor in, @Nullable UgridLayout layout, Path file) {
    if (layout != null) {
      in.binary(layout.order());
    }
    return new UgridReader(in)
        .read(layout != null && layout.records(), layout == null ? 8 : layout.realWidth(), file);
  }

  private Grid read(boolean records, int realWidth, Path file) {
    in.moveTo(records ? 4 : in.position());
    int nodes = readCount("nodes", 3);
    int triangles = readCount("triangles", 4);
    int quadrilaterals = readCount("quadrilaterals", 5);
    int cells = readCount("tetrahedra", 4);
    for (Shape shape : OTHER_CELLS) {
      if (readCount("other cells", 5) > 0) {
        draft.element(cells + 1L, shape, 0, new int[0], null);
      }
    }
    if (quadrilaterals > 0) {
      draft.element(triangles + 1L, Shape.QUADRILATERAL, 0, new int[0], null);
    }
    draft.expect(nodes, cells, triangles);
    in.moveTo(records ? 40 : in.position());
    for (int node = 1; node <= nodes; node++) {
      double x = in.real("a coordinate", realWidth);
      double y = in.real("a coordinate", realWidth);
      draft.node(node, x, y, in.real("a coordinate", realWidth));
    }
    readSurface(triangles, quadrilaterals, file);
    for (int cell = 1; cell <= cells; cell++) {
      draft.element(cell, Shape.TETRAHEDRON, 4, readCorners(cell, 4), null);
    }
    return draft.finish("");
  }

  private void readSurface(int triangles, int quadrilaterals, Path file) {
    int[][] corners = new int[triangles][];
    for (int i = 0; i < triangles; i++) {
      corners[i] = readCorners(i + 1, 3);
    }
    for (int i = 1; i <= quadrilaterals; i++) {
      readCorners(triangles + i, 4);
    }
    Path mapbc = Mapbc.beside(file);
    Map<Long, String> names = mapbc == null ? Map.of() : Mapbc.read(mapbc);
    Set<Long> unlisted = new TreeSet<>();
    for (int i = 0; i < triangles + quadrilaterals; i++) {
      long surface = in.integer("a surface number", 4);
      String name = names.get(surface);
      if (name == null && surface != 0) {
        name = String.valueOf(surface);
        unlisted.add(surface);
      }
      if (i < triangles) {
        draft.element(i + 1L, Shape.TRIANGLE, 3, corners[i], name);
      }
    }
    if (mapbc != null && !unlisted.isEmpty()) {
      draft.note(
          unlisted.size()
              + " surfaces are not in "
              + mapbc.getFileName()
              + " and go by their numbers.");
    }
  }

  private int[] readCorners(int element, int count) {
    int[] corners = new int[count];
    for (int i = 0; i < count; i++) {
      corners[i] = draft.index(element, in.integer("a node number", 4), 1, draft.nodeCount());
    }
    return corners;
  }

  private int readCount(String things, int numbersEach) {
    return in.count(in.integer("the count of " + things, 4), things, numbersEach);
  }
}
