package ngqi.grid.internal;

import java.util.Arrays;
import java.util.Optional;
import ngqi.grid.Face;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;
import org.jspecify.annotations.Nullable;

/** One face, read from the flat arrays. An interior face has no name. */
record FaceView(Mesh mesh, int index, @Nullable String name) implements Face {
  @Override
  public int[] nodes() {
    return Arrays.copyOfRange(mesh.faceNodes, 3 * index, 3 * index + 3);
  }

  @Override
  public Vec3[] vertices() {
    Vec3[] vertices = new Vec3[3];
    Arrays.setAll(vertices, i -> mesh.node(mesh.faceNodes[3 * index + i]));
    return vertices;
  }

  @Override
  public int left() {
    return mesh.faceCells[2 * index];
  }

  @Override
  public int right() {
    return isBoundary() ? -1 : mesh.faceCells[2 * index + 1];
  }

  @Override
  public boolean isBoundary() {
    return name != null;
  }

  @Override
  public Optional<String> boundary() {
    return Optional.ofNullable(name);
  }

  @Override
  public Vec3 centroid() {
    return mesh.faceCentroid(index);
  }

  @Override
  public Vec3 normal() {
    return mesh.normal(index);
  }

  @Override
  public double area() {
    return mesh.normal(index, new double[3]);
  }

  @Override
  public String toString() {
    String place =
        isBoundary() ? " on \"" + name + "\"" : " between cells " + left() + " and " + right();
    return "Face " + index + place + " at " + centroid();
  }
}
