package ngqi.scheme.internal;

import ngqi.gas.internal.Euler;
import ngqi.grid.internal.Mesh;
import ngqi.math.Vec3;

/** Finds, from the grid alone, where a quadratic fit cannot be trusted. */
final class DoubtfulFits {
  /** A wall that turns away from the flow by more than about 75° has a sharp edge. */
  private static final double SHARP_COSINE = 0.25;

  /** The ratio of sizes, as cube roots of volumes, that a one-sided stencil may span. */
  private static final double MOST_SIZE_RATIO = 4;

  private DoubtfulFits() {}

  /**
   * Whether a stencil is both one-sided and abruptly graded. A quadratic fit then extrapolates from
   * a few large cells, and feeds a mode that grows; a linear fit does not.
   */
  static boolean needsLinearFit(Mesh mesh, int node, int[] cells, int count) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int k = 0; k < count; k++) {
      least = Math.min(least, mesh.volumes[cells[k]]);
      most = Math.max(most, mesh.volumes[cells[k]]);
    }
    return mesh.onBoundary[node] && Math.cbrt(most / least) > MOST_SIZE_RATIO;
  }

  /** Each cell's level in a {@link Restraint}. */
  static byte[] levels(Mesh mesh, Fit fit) {
    boolean[] sharp = sharpNodes(mesh);
    byte[] levels = new byte[mesh.cellCount];
    for (int i = 0; i < mesh.cellNodes.length; i++) {
      int node = mesh.cellNodes[i];
      int level =
          sharp[node]
              ? Restraint.FIRST_ORDER
              : fit.isLowered(node) ? Restraint.SECOND_ORDER : Restraint.WHOLE;
      levels[i / 4] = (byte) Math.max(levels[i / 4], level);
    }
    return levels;
  }

  /** The stencil of such a node wraps round the body, and mixes flows that never meet. */
  private static boolean[] sharpNodes(Mesh mesh) {
    boolean[] sharp = new boolean[mesh.nodeCount];
    for (int face = mesh.interiorFaceCount; face < mesh.faceCount; face++) {
      for (int corner = 0; corner < 3; corner++) {
        int a = mesh.faceNodes[3 * face + corner];
        int b = mesh.faceNodes[3 * face + (corner + 1) % 3];
        int other = nextFace(mesh, face, a, b);
        Vec3 normal = normal(mesh, face);
        // Normals point into the body, so at its edge the next face lies ahead of this one.
        if (normal.dot(normal(mesh, other)) < SHARP_COSINE
            && normal.dot(centroid(mesh, other).minus(mesh.node(a))) > 0) {
          sharp[a] = true;
          sharp[b] = true;
        }
      }
    }
    return sharp;
  }

  /**
   * The other boundary face at the edge from a to b, found by walking round it through the cells.
   */
  private static int nextFace(Mesh mesh, int face, int a, int b) {
    int side = 2 * face;
    do {
      int cell = mesh.faceCells[side];
      int exit = side;
      for (int i = 4 * cell; i < 4 * cell + 4; i++) {
        if (mesh.cellNodes[i] != a && mesh.cellNodes[i] != b && mesh.cellSides[i] != side) {
          exit = mesh.cellSides[i];
        }
      }
      side = exit ^ 1;
    } while (side / 2 < mesh.interiorFaceCount);
    return side / 2;
  }

  private static Vec3 normal(Mesh mesh, int face) {
    double[] normal = new double[3];
    mesh.normal(face, normal);
    return Euler.vector(normal, 0);
  }

  private static Vec3 centroid(Mesh mesh, int face) {
    return new Vec3(
        mesh.faceCentroid(face, 0), mesh.faceCentroid(face, 1), mesh.faceCentroid(face, 2));
  }
}
