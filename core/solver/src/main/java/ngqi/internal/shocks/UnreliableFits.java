package ngqi.internal.shocks;

import java.util.stream.IntStream;
import ngqi.grid.internal.BoundaryEdges;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.StencilWalker;
import ngqi.math.Vec3;

/** Finds, from the grid alone, where a quadratic fit cannot be trusted. */
public final class UnreliableFits {
  /** A wall that turns away from the flow by more than about 75° has a sharp edge. */
  private static final double SHARP_COSINE = 0.25;

  /** The ratio of sizes, as lengths, that a one-sided stencil may span. */
  private static final double MOST_SIZE_RATIO = 4;

  private final Mesh mesh;
  private final boolean[] needsLinearFit;
  private final boolean[] sharp;

  private UnreliableFits(Mesh mesh) {
    this.mesh = mesh;
    sharp = sharpNodes(mesh);
    needsLinearFit = new boolean[mesh.nodeCount];
    StencilWalker stencil = new StencilWalker(mesh);
    for (int node = 0; node < mesh.nodeCount; node++) {
      needsLinearFit[node] = mesh.onBoundary[node] && isAbruptlyGraded(stencil, node);
    }
  }

  public static UnreliableFits of(Mesh mesh) {
    return mesh.derived(UnreliableFits.class, UnreliableFits.class, () -> new UnreliableFits(mesh));
  }

  public boolean touchesSharpEdge(int cell) {
    return IntStream.range(4 * cell, 4 * cell + 4).anyMatch(i -> sharp[mesh.cellNodes[i]]);
  }

  /** The degree to which a quadratic fit is lowered at a node. */
  public int degreeAt(int node) {
    return needsLinearFit[node] ? 1 : 2;
  }

  /** Each cell's level in {@link Limits}, for a scheme whose fits have this degree. */
  public byte[] levels(int degree) {
    byte[] levels = new byte[mesh.cellCount];
    for (int i = 0; i < mesh.cellNodes.length; i++) {
      int node = mesh.cellNodes[i];
      int level =
          sharp[node]
              ? Limits.FIRST_ORDER
              : degree == 2 && needsLinearFit[node] ? Limits.SECOND_ORDER : Limits.WHOLE;
      levels[i / 4] = (byte) Math.max(levels[i / 4], level);
    }
    return levels;
  }

  /**
   * On a stencil that is so and also one-sided, a quadratic fit extrapolates from a few large
   * cells, and feeds a mode that grows. A linear fit does not.
   */
  private boolean isAbruptlyGraded(StencilWalker stencil, int node) {
    stencil.collect(node, StencilWalker.Neighbors.NODE_NEIGHBORS);
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int k = 0; k < stencil.count(); k++) {
      least = Math.min(least, mesh.volumes[stencil.cells()[k]]);
      most = Math.max(most, mesh.volumes[stencil.cells()[k]]);
    }
    return (mesh.slabAxis < 0 ? Math.cbrt(most / least) : Math.sqrt(most / least))
        > MOST_SIZE_RATIO;
  }

  /** The stencil of such a node wraps round the body, and mixes flows that never meet. */
  private static boolean[] sharpNodes(Mesh mesh) {
    boolean[] sharp = new boolean[mesh.nodeCount];
    for (int edge = 3 * mesh.interiorFaceCount; edge < 3 * mesh.faceCount; edge++) {
      if (turnsAway(mesh, edge)) {
        sharp[mesh.faceNodes[edge]] = true;
        sharp[mesh.faceNodes[BoundaryEdges.next(edge)]] = true;
      }
    }
    for (int node = 0; node < mesh.nodeCount; node++) {
      sharp[mesh.master(node)] |= sharp[node];
    }
    for (int node = 0; node < mesh.nodeCount; node++) {
      sharp[node] = sharp[mesh.master(node)];
    }
    return sharp;
  }

  private static boolean turnsAway(Mesh mesh, int edge) {
    int beyond = BoundaryEdges.partner(mesh, edge);
    Vec3 normal = mesh.normal(edge / 3);
    // Normals point into the body, so at its edge the next face lies ahead of this one.
    return normal.dot(mesh.normal(beyond / 3)) < SHARP_COSINE
        && normal.dot(mesh.faceCentroid(beyond / 3).minus(mesh.node(mesh.faceNodes[beyond]))) > 0;
  }
}
