package ngqi.internal.simd;

import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.shocks.NeighborBounds.GREATEST;
import static ngqi.internal.shocks.NeighborBounds.JUMP;
import static ngqi.internal.shocks.NeighborBounds.LEAST;
import static ngqi.internal.shocks.NeighborBounds.PER_NODE;
import static ngqi.internal.simd.Lanes.EXACT;
import static ngqi.internal.simd.Lanes.MOST;
import static ngqi.internal.simd.Lanes.all;
import static ngqi.internal.simd.Lanes.load;

import jdk.incubator.vector.DoubleVector;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;
import ngqi.internal.shocks.NeighborBounds;

/**
 * The SIMD form of {@link NeighborBounds}' loops over cells and nodes, with variables in the lanes.
 */
final class VectorNeighborBounds {
  private final NeighborBounds bounds;
  private final Mesh mesh;
  private final double[] values;
  private final double[] faceStates;
  private final double[] jumps;
  private final double[] last = Lanes.scratch(3);

  VectorNeighborBounds(Workspace work, NeighborBounds bounds) {
    this.bounds = bounds;
    mesh = work.mesh;
    values = work.w.values;
    faceStates = bounds.faceStates;
    jumps = bounds.jumps;
  }

  Loop.Body findingJumps() {
    return this::findJumps;
  }

  Loop.Body surveyingNodes() {
    return this::surveyNodes;
  }

  private void findJumps(int from, int to) {
    // A whole vector spills into the next cell. That cell overwrites it, but the last has none.
    for (int cell = from; cell < to - 1; cell++) {
      findJump(cell, jumps, SIZE * cell);
    }
    findJump(to - 1, last, 0);
    System.arraycopy(last, 0, jumps, SIZE * (to - 1), SIZE);
  }

  private void surveyNodes(int from, int to) {
    double[] around = bounds.aroundNodes;
    for (int node = from; node < to; node++) {
      for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
        survey(node, lane);
      }
      for (int v = 0; v < SIZE; v++) {
        around[PER_NODE * node + LEAST + v] = last[v];
        around[PER_NODE * node + GREATEST + v] = last[MOST + v];
        around[PER_NODE * node + JUMP + v] = last[2 * MOST + v];
      }
      bounds.findDensityRange(node);
    }
  }

  private void findJump(int cell, double[] out, int at) {
    int a = 2 * SIZE * (mesh.cellSides[4 * cell] >> 1);
    int b = 2 * SIZE * (mesh.cellSides[4 * cell + 1] >> 1);
    int c = 2 * SIZE * (mesh.cellSides[4 * cell + 2] >> 1);
    int d = 2 * SIZE * (mesh.cellSides[4 * cell + 3] >> 1);
    for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
      var atA = load(faceStates, a + lane).sub(load(faceStates, a + lane + SIZE));
      var atB = load(faceStates, b + lane).sub(load(faceStates, b + lane + SIZE));
      var atC = load(faceStates, c + lane).sub(load(faceStates, c + lane + SIZE));
      var atD = load(faceStates, d + lane).sub(load(faceStates, d + lane + SIZE));
      EXACT
          .cast(atA.fma(atA, atB.mul(atB)).add(atC.fma(atC, atD.mul(atD))).mul(0.25))
          .intoArray(out, at + lane);
    }
  }

  private void survey(int node, int lane) {
    int first = mesh.nodeCellStart[node];
    int end = mesh.nodeCellStart[node + 1];
    DoubleVector low = all(Double.POSITIVE_INFINITY);
    DoubleVector high = all(Double.NEGATIVE_INFINITY);
    DoubleVector jump = all(0);
    for (int i = first; i < end; i++) {
      int at = SIZE * mesh.nodeCells[i] + lane;
      DoubleVector value = load(values, at);
      low = value.min(low);
      high = value.max(high);
      jump = load(jumps, at).add(jump);
    }
    EXACT.cast(low).intoArray(last, lane);
    EXACT.cast(high).intoArray(last, MOST + lane);
    EXACT.cast(jump.mul(1.0 / (end - first))).intoArray(last, 2 * MOST + lane);
  }
}
