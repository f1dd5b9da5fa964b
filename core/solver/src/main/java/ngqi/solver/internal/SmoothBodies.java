package ngqi.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/** Finds the walls that close round a body and have no sharp edge. */
final class SmoothBodies {
  /** The cosine of the angle, about 40°, from which two faces meet at an edge. */
  private static final double EDGE = 0.77;

  private SmoothBodies() {}

  /** The faces of each such body. One may end on two parallel planes, as a cylinder does. */
  static List<int[]> among(Mesh mesh, int[] walls) {
    Map<Integer, List<Integer>> atNodes = new HashMap<>();
    for (int face : walls) {
      corners(mesh, face)
          .forEach(node -> atNodes.computeIfAbsent(node, key -> new ArrayList<>()).add(face));
    }
    List<int[]> bodies = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first : walls) {
      List<Integer> body = new ArrayList<>(seen.get(first) ? List.of() : List.of(first));
      seen.set(first);
      boolean smooth = true;
      for (int i = 0; i < body.size(); i++) {
        Vec3 normal = mesh.normal(body.get(i));
        for (int node : corners(mesh, body.get(i)).toArray()) {
          for (int other : atNodes.getOrDefault(node, List.of())) {
            smooth &= normal.dot(mesh.normal(other)) > EDGE;
            if (!seen.get(other)) {
              seen.set(other);
              body.add(other);
            }
          }
        }
      }
      if (smooth && enclosesSolid(mesh, body)) {
        bodies.add(body.stream().mapToInt(face -> face).toArray());
      }
    }
    return bodies;
  }

  private static IntStream corners(Mesh mesh, int face) {
    return Arrays.stream(mesh.faceNodes, 3 * face, 3 * face + 3).map(mesh::master);
  }

  /** The area vectors of a closed surface cancel. Those of a body point inward. */
  private static boolean enclosesSolid(Mesh mesh, List<Integer> faces) {
    Vec3 sum = Vec3.ZERO;
    double surface = 0;
    double outward = 0;
    for (int face : faces) {
      double area = mesh.normal(face, new double[3]);
      sum = sum.plus(mesh.normal(face).times(area));
      surface += area;
      outward += area * mesh.normal(face).dot(mesh.faceCentroid(face));
    }
    return sum.length() < 1e-6 * surface && outward < 0;
  }
}
