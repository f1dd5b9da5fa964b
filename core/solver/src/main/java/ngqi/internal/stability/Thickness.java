package ngqi.internal.stability;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ngqi.internal.mesh.Mesh;

/** How thick a grid is at each node, counted in cells, so that stretching does not matter. */
public final class Thickness {
  /** Where the grid is four cells thick or more. Ordinary corners stay below it. */
  public static final double THICK_CAP = 25;

  private static final double THIN_CAP = 5;

  /** Where the grid is one cell thick in two directions, even a linear fit can be unstable. */
  private static final double TUBE_CAP = 3;

  /** Where a stencil reaches {@link CurvedLayers}. With 5, noise still grows slowly. */
  private static final double LAYER_CAP = 3;

  /** The steps along edges from a box's corner to a node two layers deep. */
  private static final int CORNER_STEPS = 4;

  /** Three steps reach 28 nodes along a tube one cell across, and over 40 in a slab. */
  private static final int TUBE_NODES = 32;

  private final Mesh mesh;
  private final boolean[] thick;
  private final boolean[] nearLayers;

  private Thickness(Mesh mesh) {
    this.mesh = mesh;
    boolean[] shallow = widened(mesh.onBoundary);
    boolean[] nearDeep = new boolean[mesh.nodeCount];
    for (int node = 0; node < mesh.nodeCount; node++) {
      nearDeep[node] = !shallow[node];
    }
    for (int step = 0; step < CORNER_STEPS; step++) {
      nearDeep = widened(nearDeep);
    }
    thick = nearDeep;
    nearLayers = findNearLayers();
  }

  /** A stencil reaches the next nodes, and on a boundary the ones after those. */
  private boolean[] findNearLayers() {
    boolean[] inLayers = new boolean[mesh.nodeCount];
    for (int node = 0; node < mesh.nodeCount; node++) {
      inLayers[node] = CurvedLayers.passThrough(mesh, node);
    }
    boolean[] near = widened(inLayers);
    boolean[] further = widened(near);
    for (int node = 0; node < mesh.nodeCount; node++) {
      near[node] |= further[node] && mesh.onBoundary[node];
    }
    return near;
  }

  public static Thickness of(Mesh mesh) {
    return mesh.derived(Thickness.class, Thickness.class, () -> new Thickness(mesh));
  }

  /** The most {@link Amplification} that is safe at a node. */
  public double cap(int node) {
    if (nearLayers[node]) {
      return LAYER_CAP;
    }
    return thick[node] ? THICK_CAP : isTube(node) ? TUBE_CAP : THIN_CAP;
  }

  /** Whether the grid is neither thin nor in curved layers there. */
  public boolean isOrdinary(int node) {
    return thick[node] && !nearLayers[node];
  }

  public boolean isNearCurvedLayers(int node) {
    return nearLayers[node];
  }

  private boolean isTube(int node) {
    Set<Integer> reached = new HashSet<>(Set.of(node));
    for (int step = 0; step < 3 && reached.size() <= TUBE_NODES; step++) {
      for (int from : List.copyOf(reached)) {
        for (int i = 4 * mesh.nodeCellStart[from]; i < 4 * mesh.nodeCellStart[from + 1]; i++) {
          reached.add(mesh.cellNodes[4 * mesh.nodeCells[i / 4] + i % 4]);
        }
      }
    }
    return reached.size() <= TUBE_NODES;
  }

  /** The marked nodes and their neighbours. */
  private boolean[] widened(boolean[] marked) {
    boolean[] wider = marked.clone();
    int[] nodes = mesh.cellNodes;
    for (int at = 0; at < nodes.length; at += 4) {
      if (marked[nodes[at]]
          || marked[nodes[at + 1]]
          || marked[nodes[at + 2]]
          || marked[nodes[at + 3]]) {
        for (int i = at; i < at + 4; i++) {
          wider[mesh.master(nodes[i])] = true;
        }
      }
    }
    for (int node = 0; node < mesh.nodeCount; node++) {
      wider[node] = wider[mesh.master(node)];
    }
    return wider;
  }
}
