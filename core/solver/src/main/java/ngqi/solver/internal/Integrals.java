package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.grid.internal.GridView;
import ngqi.internal.checks.Require;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Workspace;
import ngqi.internal.sources.CornerRule;
import ngqi.math.Vec3;
import ngqi.solver.internal.driver.Model;

/** Sums of a solution over its cells, and over faces. */
public final class Integrals {
  private Integrals() {}

  /** By the {@link CornerRule}, with the states at the nodes in primitive variables. */
  public static double overVolume(
      FlowResult flow, double[] atNodes, ToDoubleBiFunction<State, Vec3> function) {
    Mesh mesh = GridView.meshOf(flow.grid());
    double[] nodes = new double[mesh.nodeCount];
    Arrays.setAll(
        nodes, node -> valueAt(function, States.at(atNodes, SIZE * node), mesh.node(node)));
    double[] corners = new double[4];
    double sum = 0;
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      double center = valueAt(function, flow.state(cell), mesh.centroid(cell));
      for (int i = 0; i < 4; i++) {
        corners[i] = nodes[mesh.cellNodes[4 * cell + i]];
      }
      sum +=
          CornerRule.average(center, corners, flow.checkpoint().limiterFactor(cell))
              * mesh.volumes[cell];
    }
    return sum / mesh.depth();
  }

  private static double valueAt(ToDoubleBiFunction<State, Vec3> function, State state, Vec3 point) {
    double value = function.applyAsDouble(state, point);
    return Double.isFinite(value) ? value : Require.finite("The function at " + point, value);
  }

  public static double[] throughFaces(FlowResult flow, int[] faces) {
    Workspace work = Model.at(flow.newEquations(), flow.scheme(), flow.checkpoint()).work;
    double[] sums = new double[SIZE];
    Arrays.setAll(
        sums,
        v ->
            Arrays.stream(faces).mapToDouble(face -> work.fluxes[SIZE * face + v]).sum()
                / work.mesh.depth());
    return sums;
  }
}
