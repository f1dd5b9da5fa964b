package ngqi.internal.shocks;

import static ngqi.internal.euler.Euler.SIZE;

import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Interpolator;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;

/** What the limiter and the shock sensor know of the flow around each cell. */
public final class NeighborBounds {
  // The layout of aroundNodes. The first three have five numbers each, one for each variable.
  public static final int LEAST = 0;
  public static final int GREATEST = SIZE;
  public static final int JUMP = 2 * SIZE;
  public static final int DENSITY_RANGE = 3 * SIZE;
  public static final int PER_NODE = DENSITY_RANGE + 1;

  /** Five for each side of each face: the unlimited state there. */
  public final double[] faceStates;

  /** For each cell and variable, the mean squared jump at its faces. */
  public final double[] jumps;

  /**
   * For each node, over the cells around it: the least and the greatest values, the mean of {@link
   * #jumps}, and the range of the density over its top.
   */
  public final double[] aroundNodes;

  private final Workspace work;
  private final Mesh mesh;
  private final double[] values;

  NeighborBounds(Workspace work) {
    this.work = work;
    mesh = work.mesh;
    values = work.w.values;
    faceStates = Loop.array(2 * SIZE * mesh.faceCount);
    // The residual overwrites it only after the limiter is done.
    jumps = work.outflow;
    aroundNodes = Loop.array(PER_NODE * mesh.nodeCount);
  }

  /** This and the next two fill the three arrays, in this order. */
  Loop.Body interpolating() {
    Interpolator interpolator = new Interpolator(work.w, work.spatial.interpolation());
    double[] left = new double[SIZE];
    double[] right = new double[SIZE];
    return (from, to) -> {
      for (int face = from; face < to; face++) {
        interpolator.toFace(face, left, right);
        System.arraycopy(left, 0, faceStates, SIZE * 2 * face, SIZE);
        System.arraycopy(right, 0, faceStates, SIZE * (2 * face + 1), SIZE);
      }
    };
  }

  void findJumps(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      for (int v = 0; v < SIZE; v++) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
          int side = mesh.cellSides[4 * cell + corner];
          double jump = faceStates[SIZE * side + v] - faceStates[SIZE * (side ^ 1) + v];
          sum += jump * jump;
        }
        jumps[SIZE * cell + v] = sum / 4;
      }
    }
  }

  void surveyNodes(int from, int to) {
    for (int node = from; node < to; node++) {
      int first = mesh.nodeCellStart[node];
      int end = mesh.nodeCellStart[node + 1];
      for (int v = 0; v < SIZE; v++) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double jump = 0;
        for (int i = first; i < end; i++) {
          int at = SIZE * mesh.nodeCells[i] + v;
          low = values[at] < low ? values[at] : low;
          high = values[at] > high ? values[at] : high;
          jump += jumps[at];
        }
        aroundNodes[PER_NODE * node + LEAST + v] = low;
        aroundNodes[PER_NODE * node + GREATEST + v] = high;
        aroundNodes[PER_NODE * node + JUMP + v] = jump / (end - first);
      }
      findDensityRange(node);
    }
  }

  /** From the node's least and greatest values. */
  public void findDensityRange(int node) {
    int at = PER_NODE * node;
    aroundNodes[at + DENSITY_RANGE] = 1 - aroundNodes[at + LEAST] / aroundNodes[at + GREATEST];
  }
}
