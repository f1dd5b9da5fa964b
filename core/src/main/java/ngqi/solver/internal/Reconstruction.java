package ngqi.solver.internal;

import static ngqi.gas.internal.Euler.SIZE;

import java.util.Arrays;
import ngqi.gas.State;
import ngqi.gas.internal.Euler;
import ngqi.grid.internal.Mesh;
import ngqi.math.Vec3;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Field;
import ngqi.scheme.internal.Fit;
import ngqi.scheme.internal.Interpolator;
import org.jspecify.annotations.Nullable;

/**
 * A solution between the centroids. Where interpolation would give no physical state, a cell's own
 * stands in, so that no derived variable is NaN.
 */
public final class Reconstruction {
  private final Mesh mesh;
  private final Field field;
  private final Interpolator interpolator;
  private final double[] value = new double[SIZE];
  private State @Nullable [] nodes;

  public Reconstruction(Mesh mesh, Scheme scheme, double[] conserved) {
    this.mesh = mesh;
    field = new Field(mesh, SIZE);
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      Euler.toPrimitive(conserved, field.values, SIZE * cell);
    }
    Fit.of(mesh, scheme).gradients(field, 0, mesh.nodeCount);
    interpolator = new Interpolator(mesh, scheme.interpolation(), field);
  }

  public synchronized State[] atNodes() {
    if (nodes == null) {
      State[] states = new State[mesh.nodeCount];
      Arrays.setAll(
          states,
          node -> {
            interpolator.recover(node, value);
            return valueOr(mesh.nodeCells[mesh.nodeCellStart[node]]);
          });
      nodes = states;
    }
    return nodes;
  }

  public synchronized State atPoint(int cell, Vec3 point) {
    interpolator.toPoint(cell, point, value);
    return valueOr(cell);
  }

  public synchronized State atFace(int face) {
    interpolator.toFace(face, value, new double[SIZE]);
    return valueOr(mesh.faceCells[2 * face]);
  }

  private State valueOr(int cell) {
    return Euler.isPhysical(value, 0)
        ? Euler.state(value, 0)
        : Euler.state(field.values, SIZE * cell);
  }
}
