package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.checks.Require;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.ControlVolumes;
import ngqi.internal.sources.CornerRule;
import ngqi.math.Vec3;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Scheme;
import ngqi.solver.internal.driver.Reconstruction;

/** Integrals of a solution over its control volumes. */
public final class Integrals {
  private Integrals() {}

  /** By the {@link CornerRule}. {@code own} is the scheme's reconstruction. */
  public static double overVolume(
      FlowResult flow,
      ControlVolumes cells,
      Supplier<Reconstruction> own,
      ToDoubleBiFunction<State, Vec3> function) {
    Mesh mesh = flow.mesh();
    MidPlane plane = MidPlane.of(mesh);
    double[] atNodes = quadratic(flow, own).atNodes();
    double[] nodes = new double[mesh.nodeCount];
    Arrays.setAll(
        nodes,
        node -> valueAt(function, States.at(atNodes, SIZE * node), plane.point(mesh.node(node))));
    double[] corners = new double[4];
    CornerRule rule = new CornerRule(mesh, cells);
    double sum = 0;
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      State center = flow.state(cell);
      double factor = flow.checkpoint().limiterFactor(cell);
      for (int i = 0; i < 4; i++) {
        int node = mesh.cellNodes[4 * cell + i];
        // The limiter flattens the state, but not what the function does with the position.
        corners[i] =
            factor == 1
                ? nodes[node]
                : factor * nodes[node]
                    + (1 - factor) * valueAt(function, center, plane.point(mesh.node(node)));
      }
      rule.moveTo(cell);
      sum +=
          rule.average(valueAt(function, center, plane.point(mesh.centroid(cell))), corners, 1)
              * cells.volumes()[cell];
    }
    return sum / mesh.depth();
  }

  /** The rule needs the corners to third order, which a linear scheme does not give. */
  private static Reconstruction quadratic(FlowResult flow, Supplier<Reconstruction> own) {
    Scheme scheme = flow.scheme();
    if (scheme.interpolation() == Interpolation.CONSTANT
        || (scheme.degree() == 2 && scheme.interpolation() == Interpolation.NGQI)) {
      return own.get();
    }
    return flow.newReconstruction(
        scheme.withDegree(2).withInterpolation(Interpolation.NGQI).withFitGuard(true));
  }

  private static double valueAt(ToDoubleBiFunction<State, Vec3> function, State state, Vec3 point) {
    double value = function.applyAsDouble(state, point);
    return Double.isFinite(value) ? value : Require.finite("The function at " + point, value);
  }
}
