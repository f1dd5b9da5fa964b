package ngqi.internal.method;

import java.util.Arrays;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Loop;
import ngqi.math.Vec3;

/** Some variables, as point values at the cells' centroids and as gradients at the nodes. */
public final class Field {
  public final Mesh mesh;
  public final int size;

  /** Variable v of cell j is at {@code size * j + v}. */
  public final double[] values;

  /** Its derivative along an axis at node i is at {@code size * (3 * i + axis) + v}. */
  public final double[] gradients;

  public Field(Mesh mesh, int size) {
    this(mesh, size, Loop.array(size * mesh.cellCount), Loop.array(3 * size * mesh.nodeCount));
  }

  /** Two fields may share an array that they never need at once. */
  Field(Mesh mesh, int size, double[] values, double[] gradients) {
    this.mesh = mesh;
    this.size = size;
    this.gradients = gradients;
    this.values = values;
  }

  /** The gradient of variable v, as the mean over some nodes. */
  public Vec3 meanGradient(int v, int... nodes) {
    double[] sum = new double[3 * size];
    Arrays.stream(nodes).forEach(node -> addGradients(node, 1, sum));
    return new Vec3(sum[v], sum[size + v], sum[2 * size + v]).times(1.0 / nodes.length);
  }

  /** Adds {@code weight} times a node's gradients to a sum that is laid out like them. */
  void addGradients(int node, double weight, double[] sum) {
    for (int i = 0; i < 3 * size; i++) {
      sum[i] += weight * gradients[3 * size * node + i];
    }
  }
}
