package ngqi.internal.method;

import java.util.Arrays;
import ngqi.internal.mesh.Mesh;

/** Collects the cells {k_i} of Eq. (44), for one node after another. For one thread. */
public final class StencilWalker {
  /** Which neighbours join the cells around the node. The paper takes those that share a node. */
  public enum Neighbors {
    BASIC,
    FACE_NEIGHBORS,
    NODE_NEIGHBORS
  }

  private final Mesh mesh;
  // An entry equal to the visit's number is marked, so nothing needs clearing between stencils.
  private final int[] cellVisit;
  private final int[] nodeVisit;
  private int visit;
  private int[] cells = new int[256];
  private int count;

  public StencilWalker(Mesh mesh) {
    this.mesh = mesh;
    cellVisit = new int[mesh.cellCount];
    nodeVisit = new int[mesh.nodeCount];
  }

  /** The first {@link #count} entries are the stencil, the cells around the node first. */
  public int[] cells() {
    return cells;
  }

  public int count() {
    return count;
  }

  public void collect(int node, Neighbors neighbors) {
    visit++;
    count = 0;
    addAround(node);
    if (neighbors == Neighbors.FACE_NEIGHBORS) {
      addFaceNeighbors();
    } else if (neighbors == Neighbors.NODE_NEIGHBORS) {
      addNodeNeighbors();
    }
  }

  /** Makes these cells the stencil. */
  public void take(int[] given) {
    visit++;
    count = 0;
    Arrays.stream(given).forEach(this::add);
  }

  /** Adds a layer of face neighbours, and says whether there were any. */
  boolean addFaceNeighbors() {
    int before = count;
    for (int i = 0; i < 4 * before; i++) {
      add(mesh.across(cells[i / 4], i % 4));
    }
    return count > before;
  }

  private void addNodeNeighbors() {
    int before = count;
    for (int i = 0; i < 4 * before; i++) {
      addAround(mesh.cellNodes[4 * cells[i / 4] + i % 4]);
    }
  }

  private void addAround(int node) {
    if (nodeVisit[node] != visit) {
      nodeVisit[node] = visit;
      for (int i = mesh.nodeCellStart[node]; i < mesh.nodeCellStart[node + 1]; i++) {
        add(mesh.nodeCells[i]);
      }
    }
  }

  private void add(int cell) {
    if (cellVisit[cell] != visit) {
      cellVisit[cell] = visit;
      if (count == cells.length) {
        cells = Arrays.copyOf(cells, 2 * count);
      }
      cells[count++] = cell;
    }
  }
}
