package ngqi.internal.method;

import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Loop;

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

  /** Adds {@code weight} times a node's gradients to a sum that is laid out like them. */
  void addGradients(int node, double weight, double[] sum) {
    for (int i = 0; i < 3 * size; i++) {
      sum[i] += weight * gradients[3 * size * node + i];
    }
  }
}
