package ngqi.grid.internal;

import static ngqi.grid.internal.BoundaryEdges.next;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ngqi.internal.checks.Require;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/**
 * Boundary faces cut apart along their sharp edges and around their planes. A node on a cut becomes
 * one vertex for each side. Faces are numbered as they are given, and a face's corner i is slot 3 ×
 * face + i, as is the edge that starts there.
 */
public final class SmoothSurface {
  private static final double SHARP_COSINE = Math.cos(Math.toRadians(40));

  /** In radians. Loose enough for coordinates saved in single precision. */
  static final double COPLANAR = 1e-5;

  private record Edge(int from, int to) {}

  private final Vec3[] normals;
  private final int[] nodes;
  private final int[] partners;
  private final boolean[] inPlane;
  private final int[] vertices;
  private final List<Vec3> positions = new ArrayList<>();
  private final List<List<Integer>> fans = new ArrayList<>();

  SmoothSurface(Mesh mesh, int[] faces) {
    normals = new Vec3[faces.length];
    nodes = new int[3 * faces.length];
    for (int i = 0; i < faces.length; i++) {
      if (Require.index("face", faces[i], mesh.faceCount) < mesh.interiorFaceCount) {
        throw new IllegalArgumentException("faces: " + faces[i] + " is not on the boundary");
      }
      normals[i] = mesh.normal(faces[i]);
      System.arraycopy(mesh.faceNodes, 3 * faces[i], nodes, 3 * i, 3);
    }
    partners = new int[nodes.length];
    joinSmoothEdges();
    inPlane = new boolean[faces.length];
    cutOutPlanes();
    vertices = new int[nodes.length];
    Arrays.fill(vertices, -1);
    for (int slot = 0; slot < nodes.length; slot++) {
      if (vertices[slot] < 0) {
        List<Integer> fan = fan(slot);
        fan.forEach(member -> vertices[member] = fans.size());
        fans.add(fan.stream().map(member -> member / 3).toList());
        positions.add(mesh.node(nodes[slot]));
      }
    }
  }

  /** Whether two unit normals are close enough to belong to one smooth surface. */
  public static boolean isSmooth(Vec3 normal, Vec3 other) {
    return normal.dot(other) > SHARP_COSINE;
  }

  int vertexCount() {
    return fans.size();
  }

  int vertex(int face, int corner) {
    return vertices[3 * face + corner];
  }

  Vec3 position(int vertex) {
    return positions.get(vertex);
  }

  List<Integer> facesAround(int vertex) {
    return fans.get(vertex);
  }

  Vec3 normal(int face) {
    return normals[face];
  }

  boolean isInPlane(int face) {
    return inPlane[face];
  }

  private void joinSmoothEdges() {
    Arrays.fill(partners, -1);
    Map<Edge, Integer> open = new HashMap<>();
    for (int slot = 0; slot < nodes.length; slot++) {
      Integer partner = open.remove(new Edge(nodes[next(slot)], nodes[slot]));
      if (partner == null) {
        open.put(new Edge(nodes[slot], nodes[next(slot)]), slot);
      } else if (isSmooth(normals[slot / 3], normals[partner / 3])) {
        partners[slot] = partner;
        partners[partner] = slot;
      }
    }
  }

  /**
   * A plane starts from a node with coplanar faces all around it. Two coplanar faces are not
   * enough: a cylinder has strips of them. Its rim is cut however shallow the crease is there.
   */
  private void cutOutPlanes() {
    boolean[] seen = new boolean[nodes.length];
    for (int slot = 0; slot < nodes.length; slot++) {
      if (seen[slot] || inPlane[slot / 3]) {
        continue;
      }
      List<Integer> fan = fan(slot);
      fan.forEach(member -> seen[member] = true);
      Vec3 normal = normals[slot / 3];
      if (fan.stream().allMatch(member -> partners[member] >= 0 && liesIn(member / 3, normal))) {
        flood(slot / 3);
      }
    }
  }

  private void flood(int seed) {
    List<Integer> plane = new ArrayList<>(List.of(seed));
    inPlane[seed] = true;
    for (int i = 0; i < plane.size(); i++) {
      for (int slot = 3 * plane.get(i); slot < 3 * plane.get(i) + 3; slot++) {
        int partner = partners[slot];
        if (partner < 0 || inPlane[partner / 3]) {
          continue;
        }
        if (liesIn(partner / 3, normals[seed])) {
          inPlane[partner / 3] = true;
          plane.add(partner / 3);
        } else {
          partners[slot] = -1;
          partners[partner] = -1;
        }
      }
    }
  }

  private boolean liesIn(int face, Vec3 normal) {
    return normals[face].minus(normal).length() < COPLANAR;
  }

  /** The corners at this corner's node that can be reached without crossing a cut. */
  private List<Integer> fan(int start) {
    List<Integer> fan = new ArrayList<>(List.of(start));
    for (int slot = start; partners[slot] >= 0; fan.add(slot)) {
      slot = next(partners[slot]);
      if (slot == start) {
        return fan;
      }
    }
    for (int slot = partners[next(next(start))]; slot >= 0; slot = partners[next(next(slot))]) {
      fan.add(slot);
    }
    return fan;
  }
}
