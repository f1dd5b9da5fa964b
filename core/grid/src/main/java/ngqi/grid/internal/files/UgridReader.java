package ngqi.grid.internal.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import ngqi.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Reads AFLR3's UGRID format, and FAST's, which is like it. Records after the cells are ignored.
 */
final class UgridReader {
  /** In the order of the counts after that of the nodes. */
  private static final Shape[] SHAPES = {
    Shape.TRIANGLE,
    Shape.QUADRILATERAL,
    Shape.TETRAHEDRON,
    Shape.PYRAMID,
    Shape.PRISM,
    Shape.HEXAHEDRON
  };

  /** UGRID lists a pyramid's apex third. */
  private static final int[] PYRAMID_ORDER = {1, 0, 3, 4, 2};

  private final Cursor in;
  private final Draft draft;
  private final int width;

  private UgridReader(Cursor in, Draft draft, int integerWidth) {
    this.in = in;
    this.draft = draft;
    width = integerWidth;
  }

  /** A file with no {@code layout} is text. */
  static Grid read(Cursor in, @Nullable UgridLayout layout, Path file) {
    if (layout != null) {
      in.binary(layout.order());
      in.moveTo(layout.records() ? 4 : 0);
    }
    Draft draft = new Draft(in.source(), in::refusal);
    UgridReader reader = new UgridReader(in, draft, layout == null ? 4 : layout.integerWidth());
    int nodes = reader.readCount("nodes", 3);
    int[] counts =
        Arrays.stream(SHAPES)
            .mapToInt(
                shape ->
                    reader.readCount(
                        shape == Shape.TETRAHEDRON
                            ? "tetrahedra"
                            : shape == Shape.HEXAHEDRON ? "hexahedra" : shape + "s",
                        4))
            .toArray();
    draft.expect(
        nodes,
        counts[2] + 2L * counts[3] + 3L * counts[4] + 6L * counts[5],
        counts[0] + 2L * counts[1]);
    in.moveTo(layout == null ? in.position() : layout.start());
    int realWidth = layout == null ? 8 : layout.realWidth();
    for (int node = 1; node <= nodes; node++) {
      double x = in.real("a coordinate", realWidth);
      double y = in.real("a coordinate", realWidth);
      draft.node(node, x, y, in.real("a coordinate", realWidth));
    }
    return reader.readElements(counts, file);
  }

  /** FAST's ASCII form: three counts; every x, y and z; triangles; their surfaces; tetrahedra. */
  static Grid readFast(Cursor in, Path file) {
    Draft draft = new Draft(in.source(), in::refusal);
    UgridReader reader = new UgridReader(in, draft, 4);
    int nodes = reader.readCount("nodes", 3);
    int triangles = reader.readCount("triangles", 4);
    int cells = reader.readCount("tetrahedra", 4);
    draft.expect(nodes, cells, triangles);
    double[] xyz = new double[3 * nodes];
    Arrays.setAll(xyz, i -> in.real("a coordinate"));
    for (int node = 0; node < nodes; node++) {
      draft.node(node + 1L, xyz[node], xyz[nodes + node], xyz[2 * nodes + node]);
    }
    return reader.readElements(new int[] {triangles, 0, cells, 0, 0, 0}, file);
  }

  /** So many triangles, quadrilaterals, tetrahedra, pyramids, prisms and hexahedra. */
  private Grid readElements(int[] counts, Path file) {
    readSurface(counts[0], counts[1], file);
    long label = 1;
    for (int kind = 2; kind < SHAPES.length; kind++) {
      Shape shape = SHAPES[kind];
      for (int i = 0; i < counts[kind]; i++, label++) {
        int[] listed = readCorners(label, shape.corners);
        int[] corners =
            shape == Shape.PYRAMID
                ? Arrays.stream(PYRAMID_ORDER).map(k -> listed[k]).toArray()
                : listed;
        draft.element(label, shape, shape.corners, corners, null);
      }
    }
    return draft.finish("");
  }

  private void readSurface(int triangles, int quadrilaterals, Path file) {
    int[][] corners = new int[triangles + quadrilaterals][];
    Arrays.setAll(corners, i -> readCorners(i + 1L, i < triangles ? 3 : 4));
    Path mapbc = Mapbc.beside(file);
    Map<Long, String> names = mapbc == null ? Map.of() : Mapbc.read(mapbc);
    Set<Long> unlisted = new TreeSet<>();
    for (int i = 0; i < corners.length; i++) {
      long surface = in.integer("a surface number", width);
      String name = names.get(surface);
      if (name == null && surface != 0) {
        name = String.valueOf(surface);
        unlisted.add(surface);
      }
      draft.element(i + 1L, SHAPES[i < triangles ? 0 : 1], corners[i].length, corners[i], name);
    }
    if (mapbc != null && !unlisted.isEmpty()) {
      draft.note(
          unlisted.size()
              + " surfaces are not in "
              + mapbc.getFileName()
              + " and go by their numbers.");
    }
  }

  private int[] readCorners(long element, int count) {
    int[] corners = new int[count];
    for (int i = 0; i < count; i++) {
      corners[i] = draft.index(element, in.integer("a node number", width), 1, draft.nodeCount());
    }
    return corners;
  }

  private int readCount(String things, int numbersEach) {
    return in.count(in.integer("the count of " + things, width), things, numbersEach);
  }
}
