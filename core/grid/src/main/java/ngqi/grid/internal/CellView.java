package ngqi.grid.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import ngqi.grid.Cell;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/** One cell, read from the flat arrays. */
record CellView(Mesh mesh, int index) implements Cell {
  @Override
  public int[] nodes() {
    return Arrays.copyOfRange(mesh.cellNodes, 4 * index, 4 * index + 4);
  }

  @Override
  public Vec3[] vertices() {
    return mesh.corners(index);
  }

  @Override
  public int[] faces() {
    int[] faces = new int[4];
    Arrays.setAll(faces, i -> mesh.cellSides[4 * index + i] / 2);
    return faces;
  }

  @Override
  public int[] neighbors() {
    return IntStream.range(0, 4).map(i -> mesh.across(index, i)).filter(c -> c != index).toArray();
  }

  @Override
  public Vec3 centroid() {
    return mesh.centroid(index);
  }

  @Override
  public double volume() {
    return mesh.volumes[index];
  }

  @Override
  public double quality() {
    Vec3[] vertices = vertices();
    double squaredEdges = 0;
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < i; j++) {
        Vec3 edge = vertices[i].minus(vertices[j]);
        squaredEdges += edge.dot(edge);
      }
    }
    return 12 * Math.pow(3 * volume(), 2.0 / 3) / squaredEdges;
  }

  @Override
  public String toString() {
    return "Cell " + index + " with nodes " + Arrays.toString(nodes()) + " at " + centroid();
  }
}
