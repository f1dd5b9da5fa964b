package ngqi.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;
import ngqi.plot.internal.Colors;
import ngqi.plot.internal.Range;

/** A 2D grid, drawn in its own plane. */
final class Flat {
  private final Grid grid;
  private final int axis;

  /** One of the slab's two sides, on which lie the triangles that it was made from. */
  final Plane side;

  Flat(Grid grid) {
    if (grid.dimensions() != 2) {
      throw new IllegalArgumentException(
          "Only a 2D grid is sliced with no plane. Name one, such as Plane.z(0.5).");
    }
    this.grid = grid;
    Mesh mesh = GridView.meshOf(grid);
    axis = mesh.slabAxis;
    side = new Plane(grid.node(0), mesh.shifts().get(0));
  }

  /** Each of a triangle's three cells shows in the middle of the slab, but only one on a side. */
  Plane planeFor(Field field) {
    if (field.atNodes) {
      return side;
    }
    Range across =
        Range.of(
            IntStream.range(0, grid.nodeCount())
                .mapToDouble(node -> grid.node(node).get(axis))
                .toArray());
    return new Plane(side.normal().times(across.at(0.5) * side.normal().get(axis)), side.normal());
  }

  /** The triangles, and each boundary in a colour of its own. */
  Plot grid(List<String> boundaries) {
    Plot plot =
        Plot.EMPTY.plus(
            Traces.paths(edges(IntStream.range(0, grid.faceCount())), false, Colors.GREY, 0.5));
    for (String name : boundaries) {
      int rank = GridView.of(grid).named.groups().indexOf(name);
      String color = Colors.SERIES.get(rank % Colors.SERIES.size());
      int[] faces = GridView.partOf(grid, name, boundaries);
      plot =
          plot.plus(
              Traces.named(Traces.paths(edges(Arrays.stream(faces)), false, color, 2.5), name));
    }
    return plot.trueAspect().labels(side.axisLabels().get(0), side.axisLabels().get(1));
  }

  /** A field on each boundary, against the coordinate along which they reach furthest. */
  Plot surface(Field field, List<String> boundaries) {
    List<Vec3> all = new ArrayList<>();
    boundaries.forEach(name -> all.addAll(samples(field, name, boundaries)));
    int along =
        Range.of(Traces.coordinates(all, 1)).length()
                > 1.001 * Range.of(Traces.coordinates(all, 0)).length()
            ? 1
            : 0;
    Plot plot = Plot.EMPTY.labels(side.axisLabels().get(along), field.name);
    for (String name : boundaries) {
      List<Vec3> samples = samples(field, name, boundaries);
      plot = plot.points(name, Traces.coordinates(samples, along), Traces.coordinates(samples, 2));
    }
    return plot;
  }

  /** Places in the plane, with the field's value as z. */
  private List<Vec3> samples(Field field, String boundary, List<String> boundaries) {
    Set<Vec3> samples = new LinkedHashSet<>();
    for (int index : GridView.partOf(grid, boundary, boundaries)) {
      Face face = grid.face(index);
      if (field.atNodes) {
        Arrays.stream(face.nodes())
            .forEach(node -> samples.add(sample(grid.node(node), field.values[node])));
      } else {
        samples.add(sample(face.centroid(), field.values[face.left()]));
      }
    }
    return List.copyOf(samples);
  }

  private Vec3 sample(Vec3 place, double value) {
    return side.flatten(place).plus(new Vec3(0, 0, value));
  }

  private List<List<Vec3>> edges(IntStream faces) {
    Set<List<Vec3>> edges = new LinkedHashSet<>();
    Mesh mesh = GridView.meshOf(grid);
    faces.forEach(
        face -> {
          int[] nodes = grid.face(face).nodes();
          addEdges(nodes, edges);
          addEdges(
              Arrays.stream(nodes).map(node -> mesh.nodeOnSide(2 * face + 1, node)).toArray(),
              edges);
        });
    return List.copyOf(edges);
  }

  private void addEdges(int[] triangle, Set<List<Vec3>> edges) {
    double tolerance = 1e-6 * GridView.meshOf(grid).depth();
    List<Vec3> corners =
        Arrays.stream(triangle)
            .sorted()
            .mapToObj(grid::node)
            .filter(node -> Math.abs(side.distance(node)) < tolerance)
            .map(side::flatten)
            .toList();
    for (int i = 0; i < corners.size(); i++) {
      for (int j = 0; j < i; j++) {
        edges.add(List.of(corners.get(j), corners.get(i)));
      }
    }
  }
}
