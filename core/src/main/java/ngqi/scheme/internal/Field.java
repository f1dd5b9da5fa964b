package ngqi.scheme.internal;

import ngqi.grid.internal.Mesh;

/**
 * Values at cells and their gradients at nodes, for one variable or five.
 *
 * <p>Variable v of cell j is {@code values[width * j + v]}, and its derivative along an axis at a
 * node is {@code gradients[at(node, axis) + v]}. Five variables are padded so that a vector of
 * eight can be read at any cell and written at any node; the extra lanes mean nothing.
 */
public final class Field {
  /** The distance between the axes of a node's gradients, for five variables. */
  public static final int PADDED = 8;

  public final int width;
  public final double[] values;
  public final double[] gradients;
  private final int stride;

  public Field(Mesh mesh, int width) {
    this.width = width;
    stride = width == 1 ? 1 : PADDED;
    values = new double[width * mesh.cellCount + PADDED];
    gradients = new double[3 * stride * mesh.nodeCount];
  }

  /** New values with another field's gradients, for passes that never need both at once. */
  public Field(Field lender) {
    width = lender.width;
    stride = lender.stride;
    values = new double[lender.values.length];
    gradients = lender.gradients;
  }

  public int at(int node, int axis) {
    return (3 * node + axis) * stride;
  }

  /** Adds {@code weight} times ∇w_node · (x, y, z) for each variable. */
  void addProjection(int node, double weight, double x, double y, double z, double[] sum) {
    int at = at(node, 0);
    for (int v = 0; v < width; v++) {
      sum[v] +=
          weight
              * (gradients[at + v] * x
                  + gradients[at + stride + v] * y
                  + gradients[at + 2 * stride + v] * z);
    }
  }
}
