package ngqi.scheme.internal;

import static ngqi.gas.internal.Euler.SIZE;
import static ngqi.scheme.internal.Restraint.WIDTH;

import ngqi.gas.internal.Euler;
import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Workers;
import ngqi.scheme.Limiter;

/** Finds φ. */
public final class LimiterPass {
  public static double tunable(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  static final double SM = tunable("sm", 20), POS = tunable("pos", 0.2);
  public double relaxation = 1;
  public boolean ratchet, frozen;

  private final Mesh mesh;
  private final Restraint restraint;
  private final double[] values;
  private final Limiter limiter;
  private final double threshold;
  private final boolean guardsPositivity;
  private final Workers workers;
  private final double[] jumps;
  private final double[] aroundNodes;
  private final Workers.Chunk findJumps = this::findJumps;
  private final Workers.Chunk surveyNodes = this::surveyNodes;
  private final Workers.Chunk choose = this::choose;

  LimiterPass(FaceData data, Restraint restraint, Workers workers) {
    this.restraint = restraint;
    this.workers = workers;
    mesh = data.mesh;
    values = data.state.values;
    limiter = data.scheme.limiter();
    threshold = data.scheme.limiterThreshold();
    guardsPositivity = data.scheme.fallBack();
    jumps = new double[SIZE * mesh.cellCount];
    aroundNodes = new double[3 * SIZE * mesh.nodeCount];
  }

  void run() {
    workers.run(mesh.cellCount, Kernels.CELL_CHUNK, findJumps);
    workers.run(mesh.nodeCount, Kernels.NODE_CHUNK, surveyNodes);
    workers.run(mesh.cellCount, Kernels.CELL_CHUNK, choose);
  }

  private void findJumps(int worker, int from, int to) {
    double[] reach = restraint.reach;
    for (int cell = from; cell < to; cell++) {
      for (int v = 0; v < SIZE; v++) {
        double sum = 0;
        for (int i = 4 * cell; i < 4 * cell + 4; i++) {
          int side = mesh.cellSides[i];
          double jump = reach[SIZE * side + v] - reach[SIZE * (side ^ 1) + v];
          sum += jump * jump;
        }
        jumps[SIZE * cell + v] = sum / 4;
      }
    }
  }

  private void surveyNodes(int worker, int from, int to) {
    for (int node = from; node < to; node++) {
      int first = mesh.nodeCellStart[node];
      int end = mesh.nodeCellStart[node + 1];
      for (int v = 0; v < SIZE; v++) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double jump = 0;
        for (int i = first; i < end; i++) {
          int at = SIZE * mesh.nodeCells[i] + v;
          low = Math.min(low, values[at]);
          high = Math.max(high, values[at]);
          jump += jumps[at];
        }
        int at = 3 * (SIZE * node + v);
        aroundNodes[at] = low;
        aroundNodes[at + 1] = high;
        aroundNodes[at + 2] = jump / (end - first);
      }
    }
  }

  private void choose(int worker, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      if (!restraint.hasFallenBack(cell)) {
        double sound = Euler.soundSpeed(values, SIZE * cell);
        for (int v = 0; v < SIZE; v++) {
          double old = restraint.limits[WIDTH * cell + v];
          double factor = factor(cell, v, sound);
          restraint.limits[WIDTH * cell + v] =
              ratchet
                  ? Math.min(old, old + relaxation * (factor - old))
                  : relaxation == 1 ? factor : old + relaxation * (factor - old);
        }
        restraint.refreshTrust(cell);
      }
    }
  }

  private double factor(int cell, int v, double sound) {
    double center = values[SIZE * cell + v];
    double rise = 0;
    double fall = 0;
    double low = center;
    double high = center;
    double jump = 0;
    for (int i = 4 * cell; i < 4 * cell + 4; i++) {
      double increment = restraint.reach[SIZE * mesh.cellSides[i] + v] - center;
      rise = Math.max(rise, increment);
      fall = Math.max(fall, -increment);
      int at = 3 * (SIZE * mesh.cellNodes[i] + v);
      low = Math.min(low, aroundNodes[at]);
      high = Math.max(high, aroundNodes[at + 1]);
      jump += aroundNodes[at + 2] / 4;
    }
    boolean positive = v == 0 || v == 4;
    double floor = threshold * (positive ? center : sound);
    double range = high - low;
    double smoothness = range * range / (SM * SM * jump + Double.MIN_NORMAL);
    double factor =
        Math.min(
            limiter.factor(high - center, rise, floor + Math.min(smoothness, 1e10) * rise),
            limiter.factor(center - low, fall, floor + Math.min(smoothness, 1e10) * fall));
    if (guardsPositivity && positive) {
      factor = Math.min(factor, Limiter.R3.factor((1 - POS) * center, fall, 0));
    }
    return factor;
  }
}
