package ngqi.grid.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/** Builds a grid again with every node moved. */
final class Mapping {
  private Mapping() {}

  static NamedMesh of(NamedMesh grid, UnaryOperator<Vec3> move) {
    Mesh mesh = grid.mesh();
    GridBuilder builder = new GridBuilder("The mapped grid");
    grid.notes().forEach(builder::note);
    builder.keepOrderOfGroups();
    List<Vec3> nodes = IntStream.range(0, mesh.nodeCount).mapToObj(mesh::node).toList();
    for (Vec3 p :
        mesh.slabAxis < 0 ? nodes.stream().map(move).toList() : inPlane(nodes, mesh, move)) {
      builder.addNode(p.x(), p.y(), p.z());
    }
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      int[] n = Arrays.copyOfRange(mesh.cellNodes, 4 * cell, 4 * cell + 4);
      builder.addTetrahedron(cell, n[0], n[1], n[2], n[3]);
    }
    for (int face = mesh.interiorFaceCount; face < mesh.faceCount; face++) {
      int[] n = Arrays.copyOfRange(mesh.faceNodes, 3 * face, 3 * face + 3);
      grid.groupsOf(face).forEach(group -> builder.addTriangle(n[0], n[1], n[2], group));
    }
    builder.join(
        mesh.shifts().stream().map(shift -> moved(mesh, shift, builder)).toList(), mesh.slabAxis);
    builder.link(grid.links().stream().map(link -> movedLink(grid, link, builder)).toList());
    NamedMesh mapped = builder.build();
    if (mapped.mesh().faceCount != mesh.faceCount) {
      throw new IllegalArgumentException(
          "move must keep the periodic sides a translation apart. Map the grid before withPeriodic.");
    }
    return mapped;
  }

  /** A slab is moved by its middle plane, and stays as deep for its width. */
  private static List<Vec3> inPlane(List<Vec3> nodes, Mesh mesh, UnaryOperator<Vec3> move) {
    int axis = mesh.slabAxis;
    MidPlane plane = MidPlane.of(mesh);
    double middle = plane.point(Vec3.ZERO).get(axis);
    List<Vec3> flat = nodes.stream().map(plane::point).map(move).toList();
    double level = flat.get(0).get(axis);
    double width = Slabs.width(flat, axis);
    if (flat.stream().anyMatch(node -> Math.abs(node.get(axis) - level) > 1e-9 * width)) {
      throw new IllegalArgumentException(
          "move must keep a 2D grid in a plane of constant " + "xyz".charAt(axis));
    }
    double half = mesh.depth() / 2 * width / Slabs.width(nodes, axis);
    return IntStream.range(0, nodes.size())
        .mapToObj(
            i ->
                Slabs.with(
                    flat.get(i),
                    axis,
                    nodes.get(i).get(axis) < middle ? level - half : level + half))
        .toList();
  }

  private static Vec3 movedLink(NamedMesh grid, Vec3 link, GridBuilder builder) {
    Mesh linked = grid.joined(link, name -> true, grid.mesh().slabAxis).mesh();
    boolean welds = linked.nodeCount < grid.mesh().nodeCount;
    return welds ? Vec3.ZERO : moved(linked, link, builder);
  }

  /** What a shift has become, between the ends of a face that it joins. */
  private static Vec3 moved(Mesh mesh, Vec3 shift, GridBuilder builder) {
    for (int face = 0; face < mesh.interiorFaceCount; face++) {
      int node = mesh.faceNodes[3 * face];
      int image = mesh.nodeOnSide(2 * face + 1, node);
      if (NamedMesh.isSameLink(shift, mesh.node(image).minus(mesh.node(node)))) {
        return builder.node(image).minus(builder.node(node));
      }
    }
    throw new IllegalStateException("No seam has the shift " + shift);
  }
}
