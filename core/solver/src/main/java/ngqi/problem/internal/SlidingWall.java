package ngqi.problem.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.euler.Euler;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/**
 * Takes from a wall's velocities the part that crosses its flat faces. On a curved wall they lean a
 * little against its motion. More than that explains would be suction or blowing, and is refused.
 */
final class SlidingWall implements Consumer<double[]> {
  /** Of the wall's speed: what a direction that is typed to four digits can be off. */
  private static final double ROUNDING = 2e-4;

  /** Faces that meet at a larger angle, in radians, have an edge between them. */
  private static final double MOST_LEAN = 0.3;

  private final Mesh mesh;
  private final String name;
  private final int[] faces;
  private final double[][] normals;
  private final double[] areas;

  /** For each face, the largest angle to a neighbour. */
  private final double[] leans;

  SlidingWall(Grid grid, String name) {
    this.name = name;
    mesh = GridView.meshOf(grid);
    faces = grid.boundaryFaces(name);
    normals = new double[faces.length][3];
    areas = new double[faces.length];
    Arrays.setAll(areas, i -> mesh.normal(faces[i], normals[i]));
    Map<Integer, List<Vec3>> atNodes = new HashMap<>();
    for (int face = mesh.interiorFaceCount; face < mesh.faceCount; face++) {
      Vec3 normal = mesh.normal(face);
      corners(face)
          .forEach(node -> atNodes.computeIfAbsent(node, key -> new ArrayList<>()).add(normal));
    }
    leans = Arrays.stream(faces).mapToDouble(face -> lean(face, atNodes)).toArray();
  }

  private Stream<Integer> corners(int face) {
    return Arrays.stream(mesh.faceNodes, 3 * face, 3 * face + 3).mapToObj(mesh::master);
  }

  /** A neighbour beyond an edge of 60° or more says nothing of the wall's curvature. */
  private double lean(int face, Map<Integer, List<Vec3>> atNodes) {
    Vec3 normal = mesh.normal(face);
    return corners(face)
        .flatMap(node -> atNodes.getOrDefault(node, List.of()).stream())
        .filter(other -> other.dot(normal) > 0.5)
        .mapToDouble(other -> Math.min(MOST_LEAN, other.cross(normal).length()))
        .max()
        .orElse(0);
  }

  @Override
  public void accept(double[] states) {
    double fastest = 0;
    for (int at = 0; at < states.length; at += SIZE) {
      fastest = Math.max(fastest, Math.sqrt(2 * Euler.kinetic(states, at)));
    }
    // Over the whole wall the leans cancel, to second order.
    double net = 0;
    double allowed = 0;
    for (int i = 0; i < faces.length; i++) {
      if (Math.abs(across(states, i)) > (ROUNDING + leans[i]) * fastest) {
        throw refusal(states, i);
      }
      net += areas[i] * across(states, i);
      allowed += areas[i] * (ROUNDING + leans[i] * leans[i] / 2) * fastest;
    }
    if (Math.abs(net) > allowed) {
      throw refusal(states, 0);
    }
    for (int i = 0; i < faces.length; i++) {
      double across = across(states, i);
      for (int axis = 0; axis < 3; axis++) {
        states[SIZE * i + 1 + axis] -= across * normals[i][axis];
      }
    }
  }

  private double across(double[] states, int i) {
    double[] n = normals[i];
    return states[SIZE * i + 1] * n[0] + states[SIZE * i + 2] * n[1] + states[SIZE * i + 3] * n[2];
  }

  private IllegalArgumentException refusal(double[] states, int i) {
    return new IllegalArgumentException(
        "The wall \"%s\" can only slide along itself, but at %s its velocity %s crosses it. For suction or blowing, use dirichlet(flow).%s"
            .formatted(
                name,
                MidPlane.of(mesh).point(mesh.faceCentroid(faces[i])),
                Vectors.at(states, SIZE * i + 1),
                leans[i] > ROUNDING ? " If the wall does slide, its faces are too coarse." : ""));
  }
}
