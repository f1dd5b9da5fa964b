package ngqi.internal.shocks;

import static ngqi.internal.euler.Euler.SIZE;

import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Interpolator;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;

/** What the limiter and the shock sensor know of the flow around each cell. */
public final class NeighborBounds {
  // The layout of aroundNodes for a gas. The first three have a number for each variable.
  public static final int LEAST = 0;
  public static final int GREATEST = SIZE;
  public static final int JUMP = 2 * SIZE;
  public static final int DENSITY_RANGE = 3 * SIZE;
  public static final int PER_NODE = DENSITY_RANGE + 1;

  /** For each side of each face, the unlimited state there. */
  public final double[] faceStates;

  /** For each cell and variable, the mean squared jump at its faces. */
  public final double[] jumps;

  /**
   * For each node, over the cells around it: the least and the greatest values, the mean of {@link
   * #jumps}, and the range of the first variable, a gas's density, over its top.
   */
  public final double[] aroundNodes;

  // The same layout, for this law's number of variables.
  final int greatest;
  final int jump;
  final int perNode;

  private final int size;
  private final Workspace work;
  private final Mesh mesh;
  private final double[] values;

  NeighborBounds(Workspace work) {
    this.work = work;
    mesh = work.mesh;
    values = work.w.values;
    size = work.w.size;
    greatest = size;
    jump = 2 * size;
    perNode = 3 * size + 1;
    faceStates = Loop.array(2 * size * mesh.faceCount);
    // The residual overwrites it only after the limiter is done.
    jumps = work.outflow;
    aroundNodes = Loop.array(perNode * mesh.nodeCount);
  }

  /** This and the next two fill the three arrays, in this order. */
  Loop.Body interpolating() {
    Interpolator interpolator = new Interpolator(work.w, work.spatial.interpolation());
    double[] left = new double[size];
    double[] right = new double[size];
    return (from, to) -> {
      for (int face = from; face < to; face++) {
        interpolator.toFace(face, left, right);
        System.arraycopy(left, 0, faceStates, size * 2 * face, size);
        System.arraycopy(right, 0, faceStates, size * (2 * face + 1), size);
      }
    };
  }

  void findJumps(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      for (int v = 0; v < size; v++) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
          int side = mesh.cellSides[4 * cell + corner];
          double step = faceStates[size * side + v] - faceStates[size * (side ^ 1) + v];
          sum += step * step;
        }
        jumps[size * cell + v] = sum / 4;
      }
    }
  }

  void surveyNodes(int from, int to) {
    for (int node = from; node < to; node++) {
      int first = mesh.nodeCellStart[node];
      int end = mesh.nodeCellStart[node + 1];
      for (int v = 0; v < size; v++) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int i = first; i < end; i++) {
          int at = size * mesh.nodeCells[i] + v;
          low = values[at] < low ? values[at] : low;
          high = values[at] > high ? values[at] : high;
          sum += jumps[at];
        }
        aroundNodes[perNode * node + LEAST + v] = low;
        aroundNodes[perNode * node + greatest + v] = high;
        aroundNodes[perNode * node + jump + v] = sum / (end - first);
      }
      findDensityRange(node);
    }
  }

  /** From the node's least and greatest values. */
  public void findDensityRange(int node) {
    int at = perNode * node;
    aroundNodes[at + perNode - 1] = 1 - aroundNodes[at + LEAST] / aroundNodes[at + greatest];
  }
}
