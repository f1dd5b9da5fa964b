package ngqi.grid.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ngqi.grid.internal.Subdivision.Point;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;

/** Builds a grid of half the spacing. A 2D grid is refined on its low side, and extruded again. */
final class Refinement {
  private final NamedMesh grid;
  private final Mesh mesh;
  private final List<int[]> cells;
  private final CurvedEdges curves;
  private final GridBuilder builder = new GridBuilder("The refined grid");
  private final Map<Point, Integer> numbers = new HashMap<>();

  private Refinement(NamedMesh grid) {
    this.grid = grid;
    mesh = grid.mesh();
    int[] nodes = mesh.cellNodes;
    if (mesh.slabAxis >= 0) {
      Triangulation plane = Triangulation.of(mesh);
      nodes = Arrays.stream(plane.triangles).map(point -> plane.nodes[2 * point]).toArray();
    }
    cells = split(nodes, mesh.slabAxis < 0 ? 4 : 3);
    curves = new CurvedEdges(grid, cells);
  }

  static NamedMesh of(NamedMesh grid) {
    return new Refinement(grid).build();
  }

  private static List<int[]> split(int[] nodes, int count) {
    return IntStream.range(0, nodes.length / count)
        .mapToObj(i -> Arrays.copyOfRange(nodes, count * i, count * (i + 1)))
        .toList();
  }

  private NamedMesh build() {
    grid.notes().forEach(builder::note);
    if (curves.heldBack() > 0) {
      builder.note(
          curves.heldBack()
              + " new nodes stop short of the curved boundary, where they would have spoilt a cell.");
    }
    builder.keepOrderOfGroups();
    builder.join(mesh.shifts(), mesh.slabAxis);
    builder.link(grid.links());
    for (int[] cell : cells) {
      Workers.checkStop();
      Arrays.stream(cell).forEach(node -> addNode(new Point(node, node)));
      Subdivision.edges(cell).forEach(this::addNode);
    }
    if (mesh.slabAxis < 0) {
      addTetrahedra();
    } else {
      addSlab();
    }
    return builder.build();
  }

  private void addNode(Point point) {
    numbers.computeIfAbsent(
        point,
        key -> {
          Vec3 place = curves.place(key);
          return builder.addNode(place.x(), place.y(), place.z());
        });
  }

  private List<int[]> children(int[] corners) {
    return Subdivision.children(mesh, corners).stream()
        .map(child -> child.stream().mapToInt(point -> numbers.getOrDefault(point, -1)).toArray())
        .toList();
  }

  private int[] nodesOf(int face) {
    return Arrays.copyOfRange(mesh.faceNodes, 3 * face, 3 * face + 3);
  }

  private void addTetrahedra() {
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int[] n : children(cells.get(cell))) {
        builder.addTetrahedron(cell, n[0], n[1], n[2], n[3]);
      }
    }
    for (int face = mesh.interiorFaceCount; face < mesh.faceCount; face++) {
      for (int[] n : children(nodesOf(face))) {
        grid.groupsOf(face).forEach(group -> builder.addTriangle(n[0], n[1], n[2], group));
      }
    }
  }

  private void addSlab() {
    int[] pair = Triangulation.of(mesh).nodes;
    Extrusion slab =
        new Extrusion(
            builder,
            mesh.slabAxis,
            mesh.node(pair[0]).get(mesh.slabAxis),
            mesh.node(pair[1]).get(mesh.slabAxis));
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int[] n : children(cells.get(cell))) {
        if (!slab.addCell(cell, n)) {
          throw new IllegalArgumentException(
              "The triangle near " + builder.node(n[0]) + " is too flat to be refined.");
        }
      }
    }
    for (int face = mesh.interiorFaceCount; face < mesh.faceCount; face++) {
      // Of the two faces on an edge of the 2D grid, one has both of its low nodes.
      int[] low =
          Arrays.stream(nodesOf(face))
              .filter(node -> numbers.containsKey(new Point(node, node)))
              .toArray();
      for (int[] n : low.length == 2 ? children(low) : List.<int[]>of()) {
        grid.groupsOf(face).forEach(group -> slab.addEdge(group, n[0], n[1]));
      }
    }
  }
}
