package ngqi.grid.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ngqi.grid.Cell;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.math.Vec3;
import ngqi.math.internal.Require;

/** A mesh with names on its boundary faces. Renaming shares the mesh and all derived from it. */
final class NamedMesh implements Grid {
  private final Mesh mesh;
  private final String[] faceNames;
  private final List<String> names;
  private final List<String> notes;
  private final double volume;

  NamedMesh(Mesh mesh, String[] faceNames, List<String> notes) {
    this.mesh = mesh;
    this.faceNames = faceNames;
    this.notes = List.copyOf(notes);
    names = Arrays.stream(faceNames).distinct().sorted().toList();
    volume = Arrays.stream(mesh.volumes).sum();
  }

  Mesh mesh() {
    return mesh;
  }

  @Override
  public int nodeCount() {
    return mesh.nodeCount;
  }

  @Override
  public int cellCount() {
    return mesh.cellCount;
  }

  @Override
  public int faceCount() {
    return mesh.faceCount;
  }

  @Override
  public double volume() {
    return volume;
  }

  @Override
  public double spacing() {
    return Math.cbrt(volume / mesh.cellCount);
  }

  @Override
  public Vec3 node(int node) {
    return mesh.node(Require.index("node", node, mesh.nodeCount));
  }

  @Override
  public Cell cell(int cell) {
    return new CellView(mesh, Require.index("cell", cell, mesh.cellCount));
  }

  @Override
  public Face face(int face) {
    int slot = Require.index("face", face, mesh.faceCount) - mesh.interiorFaceCount;
    return new FaceView(mesh, face, slot < 0 ? null : faceNames[slot]);
  }

  @Override
  public int[] cellsAround(int node) {
    Require.index("node", node, mesh.nodeCount);
    return Arrays.copyOfRange(
        mesh.nodeCells, mesh.nodeCellStart[node], mesh.nodeCellStart[node + 1]);
  }

  @Override
  public boolean isBoundaryNode(int node) {
    return mesh.onBoundary[Require.index("node", node, mesh.nodeCount)];
  }

  @Override
  public List<String> boundaryNames() {
    return names;
  }

  @Override
  public int[] boundaryFaces(String name) {
    if (!names.contains(Require.given("name", name))) {
      throw new IllegalArgumentException(
          "The grid has no boundary \"" + name + "\". Its boundaries are " + names + ".");
    }
    return IntStream.range(mesh.interiorFaceCount, mesh.faceCount)
        .filter(face -> faceNames[face - mesh.interiorFaceCount].equals(name))
        .toArray();
  }

  @Override
  public OptionalInt locate(Vec3 point) {
    return mesh.derived(CellLocator.class, CellLocator.class, () -> new CellLocator(mesh))
        .locate(Require.finite("point", point));
  }

  @Override
  public int nearestNode(Vec3 point) {
    Require.finite("point", point);
    int nearest = 0;
    for (int node = 1; node < mesh.nodeCount; node++) {
      if (mesh.node(node).minus(point).length() < mesh.node(nearest).minus(point).length()) {
        nearest = node;
      }
    }
    return nearest;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Grid withBoundary(String name, BiPredicate<Vec3, Vec3> rule) {
    if (Require.given("name", name).isBlank()) {
      throw new IllegalArgumentException("name must not be blank");
    }
    Require.given("rule", rule);
    String[] renamed = faceNames.clone();
    boolean any = false;
    for (int slot = 0; slot < renamed.length; slot++) {
      Face face = face(mesh.interiorFaceCount + slot);
      if (rule.test(face.centroid(), face.normal())) {
        renamed[slot] = name;
        any = true;
      }
    }
    if (!any) {
      throw new IllegalArgumentException(
          "The rule for \""
              + name
              + "\" picks no boundary face. It is given each face's centroid and outward unit normal.");
    }
    return new NamedMesh(mesh, renamed, notes);
  }

  @Override
  public Grid mapped(UnaryOperator<Vec3> move) {
    Require.given("move", move);
    GridBuilder builder = new GridBuilder("The mapped grid");
    notes.forEach(builder::note);
    for (int node = 0; node < mesh.nodeCount; node++) {
      Vec3 p = move.apply(mesh.node(node));
      builder.addNode(p.x(), p.y(), p.z());
    }
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      int[] n = cell(cell).nodes();
      builder.addTetrahedron(cell, n[0], n[1], n[2], n[3]);
    }
    for (int slot = 0; slot < faceNames.length; slot++) {
      int[] n = face(mesh.interiorFaceCount + slot).nodes();
      builder.addTriangle(n[0], n[1], n[2], faceNames[slot]);
    }
    return builder.build();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "Grid of %,d cells and %,d nodes, volume %.6g, boundaries %s%s",
        cellCount(),
        nodeCount(),
        volume,
        names,
        notes.isEmpty() ? "" : ". " + String.join(" ", notes));
  }
}
