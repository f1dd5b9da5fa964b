package ngqi.plot;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.math.Vec3;
import ngqi.plot.internal.Colors;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Range;

/** Triangles of a grid in 3D: its boundaries, or the skin of some of its cells. */
final class Surface {
  private static final int EDGES_SHOWN_UP_TO = 12_000;

  /** A face, and the cell whose value it shows. */
  record Facet(Face face, int cell) {
    /** Those of the cell, which a periodic face has on either side of the grid. */
    int[] nodes(Grid grid) {
      int side = 2 * face.index() + (cell == face.left() ? 0 : 1);
      return Arrays.stream(face.nodes())
          .map(node -> side % 2 == 0 ? node : GridView.meshOf(grid).nodeOnSide(side, node))
          .toArray();
    }

    Vec3 centroid(Grid grid) {
      return Vec3.mean(Arrays.stream(nodes(grid)).mapToObj(grid::node).toArray(Vec3[]::new));
    }
  }

  private final List<Facet> facets;
  private final List<Integer> nodes = new ArrayList<>();
  private final List<Vec3> points = new ArrayList<>();
  private final List<int[]> triangles = new ArrayList<>();

  Surface(Grid grid, List<Facet> facets) {
    this.facets = facets;
    Map<Integer, Integer> pointOfNode = new HashMap<>();
    for (Facet facet : facets) {
      int[] corners = facet.nodes(grid);
      for (int i = 0; i < 3; i++) {
        int node = corners[i];
        corners[i] = pointOfNode.computeIfAbsent(node, key -> nodes.size());
        if (corners[i] == nodes.size()) {
          nodes.add(node);
          points.add(grid.node(node));
        }
      }
      triangles.add(corners);
    }
  }

  private static List<Facet> boundary(Grid grid, String name, List<String> names) {
    return Arrays.stream(GridView.partOf(grid, name, names))
        .mapToObj(grid::face)
        .map(face -> new Facet(face, face.left()))
        .toList();
  }

  /** The faces that have one of the cells on one side only. */
  static List<Facet> skin(Grid grid, int[] cells) {
    boolean[] inside = new boolean[grid.cellCount()];
    Arrays.stream(cells).forEach(cell -> inside[grid.cell(cell).index()] = true);
    List<Facet> facets = new ArrayList<>();
    for (int cell : cells) {
      for (int index : grid.cell(cell).faces()) {
        Face face = grid.face(index);
        if (face.isBoundary()
            || GridView.meshOf(grid).isSeam(index)
            || inside[face.left()] != inside[face.right()]) {
          facets.add(new Facet(face, cell));
        }
      }
    }
    return facets;
  }

  /** Both sides of every periodic face. */
  private static List<Facet> seams(Grid grid) {
    return IntStream.range(0, grid.faceCount())
        .filter(GridView.meshOf(grid)::isSeam)
        .mapToObj(grid::face)
        .flatMap(face -> Stream.of(new Facet(face, face.left()), new Facet(face, face.right())))
        .toList();
  }

  static List<String> chosen(Grid grid, String... boundaries) {
    GridView.facesOf(grid, boundaries);
    return boundaries.length == 0 ? grid.boundaryNames() : List.of(boundaries);
  }

  /** Each boundary in a colour of its own. */
  static Layer boundaries(Grid grid, List<String> names, boolean withSeams) {
    return drawing -> {
      List<Facet> all = new ArrayList<>();
      for (String name : names) {
        List<Facet> facets = visible(grid, boundary(grid, name, names), drawing.options);
        addPart(grid, facets, name, GridView.of(grid).named.groups().indexOf(name), drawing);
        all.addAll(facets);
      }
      if (withSeams) {
        List<Facet> facets = visible(grid, seams(grid), drawing.options);
        addPart(grid, facets, "(periodic)", names.size(), drawing);
        all.addAll(facets);
      }
      new Surface(grid, all).addEdges(drawing);
    };
  }

  static void grouped(Grid grid, List<Facet> facets, String name, int[] groups, Drawing drawing) {
    int[] numbers = Arrays.stream(groups).distinct().sorted().toArray();
    for (int rank = 0; rank < numbers.length; rank++) {
      int number = numbers[rank];
      List<Facet> part = facets.stream().filter(facet -> groups[facet.cell()] == number).toList();
      addPart(grid, part, name + " " + number, rank, drawing);
    }
    new Surface(grid, facets).addEdges(drawing);
  }

  private static void addPart(
      Grid grid, List<Facet> facets, String name, int rank, Drawing drawing) {
    String color = Colors.SERIES.get(rank % Colors.SERIES.size());
    String pale = Colors.at(List.of(color, "#ffffff"), 0.45);
    if (!facets.isEmpty()) {
      drawing.add(Traces.named(new Surface(grid, facets).mesh().put("color", pale), name));
    }
  }

  static Layer boundaries(Field field, List<String> names, boolean withSeams) {
    List<Facet> facets =
        Stream.concat(
                names.stream().flatMap(name -> boundary(field.grid, name, names).stream()),
                withSeams ? seams(field.grid).stream() : Stream.empty())
            .toList();
    return drawing -> colored(field, visible(field.grid, facets, drawing.options), drawing);
  }

  /** The cells on the far side of a plane, as seen from the eye. */
  static List<Facet> behind(Grid grid, Plane plane, Options options) {
    double toEye = plane.normal().dot(options.eye) < 0 ? -1 : 1;
    return skin(
        grid,
        IntStream.range(0, grid.cellCount())
            .filter(
                cell -> {
                  Vec3 centroid = grid.cell(cell).centroid();
                  return toEye * plane.distance(centroid) < 0 && options.inWindow(centroid);
                })
            .toArray());
  }

  private static List<Facet> visible(Grid grid, List<Facet> facets, Options options) {
    return facets.stream().filter(facet -> options.inWindow(facet.centroid(grid))).toList();
  }

  static void plain(Grid grid, List<Facet> facets, Drawing drawing) {
    Surface surface = new Surface(grid, facets);
    drawing.add(surface.mesh().put("color", "#a8cfe8"));
    surface.addEdges(drawing);
  }

  static void colored(Field field, List<Facet> facets, Drawing drawing) {
    Surface surface =
        new Surface(field.grid, facets.stream().filter(facet -> hasValues(field, facet)).toList());
    double[] values =
        field.atNodes
            ? surface.nodes.stream().mapToDouble(node -> field.values[node]).toArray()
            : surface.facets.stream().mapToDouble(facet -> field.values[facet.cell()]).toArray();
    Range range = drawing.colorRange(field.name, Range.of(values));
    // WebGL draws a value beyond the colour range wrongly, so it is brought to the nearer end.
    Arrays.setAll(values, i -> Math.max(range.low(), Math.min(range.high(), values[i])));
    drawing.add(
        surface
            .mesh()
            .setAll(
                Json.object(
                    "intensity",
                    values,
                    "intensitymode",
                    field.atNodes ? "vertex" : "cell",
                    "coloraxis",
                    "coloraxis",
                    "hoverinfo",
                    "x+y+z")));
    surface.addEdges(drawing);
  }

  private static boolean hasValues(Field field, Facet facet) {
    int[] places = field.atNodes ? facet.nodes(field.grid) : new int[] {facet.cell()};
    return Arrays.stream(places).allMatch(place -> Double.isFinite(field.values[place]));
  }

  ObjectNode mesh() {
    return Traces.mesh(points, triangles);
  }

  private void addEdges(Drawing drawing) {
    if (facets.isEmpty()) {
      throw new IllegalArgumentException(
          "Nothing is left to draw: the plane or the window leaves out every face that has a value");
    }
    if (drawing.options.edges.orElse(facets.size() <= EDGES_SHOWN_UP_TO)) {
      drawing.add(edges("#404040", 1.5));
    }
  }

  ObjectNode edges(String color, double width) {
    Set<List<Vec3>> edges = new LinkedHashSet<>();
    for (int[] triangle : triangles) {
      for (int i = 0; i < 3; i++) {
        int from = triangle[i];
        int to = triangle[(i + 1) % 3];
        edges.add(List.of(points.get(Math.min(from, to)), points.get(Math.max(from, to))));
      }
    }
    return Traces.paths(List.copyOf(edges), true, color, width);
  }
}
