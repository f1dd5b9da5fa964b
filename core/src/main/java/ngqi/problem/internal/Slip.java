package ngqi.problem.internal;

import java.util.function.BiFunction;
import ngqi.gas.internal.Euler;
import ngqi.grid.Grid;
import ngqi.internal.viscous.ViscousBoundaries;

/** The inside state with its velocity mirrored in the wall: v − 2 (v · N) N. */
public sealed class Slip extends GhostRule permits NoSlip {
  private final BiFunction<Grid, int[], double[]> wallNormals;

  public Slip(String name, BiFunction<Grid, int[], double[]> wallNormals) {
    super(name);
    this.wallNormals = wallNormals;
  }

  @Override
  public double[] normals(Grid grid, int[] faces) {
    return wallNormals.apply(grid, faces);
  }

  @Override
  public ViscousBoundaries.Kind viscousKind() {
    return ViscousBoundaries.Kind.SLIP;
  }

  @Override
  public void apply(double[] inside, double[] normal, double[] ghost) {
    double speed = Euler.normalVelocity(inside, normal);
    ghost[0] = inside[0];
    for (int k = 1; k <= 3; k++) {
      ghost[k] = inside[k] - 2 * speed * normal[k - 1];
    }
    ghost[4] = inside[4];
  }
}
