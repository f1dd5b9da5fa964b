package ngqi.problem.internal;

import java.util.function.BiFunction;
import ngqi.grid.Grid;
import ngqi.internal.euler.GhostStates;
import ngqi.internal.viscous.ViscousBoundaries;
import ngqi.math.Vec3;

/** A wall that mirrors the velocity, in the normals that it is given. */
public class Slip extends GhostRule {
  /** The name of one that is a plane of symmetry. */
  public static final String SYMMETRY = "symmetry";

  /** That of one with {@link NodalNormals}. */
  public static final String NODAL = "slip, nodal normals";

  private final BiFunction<Grid, int[], Vec3[]> wallNormals;

  public Slip(String name, BiFunction<Grid, int[], Vec3[]> wallNormals) {
    this(name, wallNormals, ViscousBoundaries.Kind.SLIP);
  }

  Slip(String name, BiFunction<Grid, int[], Vec3[]> wallNormals, ViscousBoundaries.Kind kind) {
    super(name, kind);
    this.wallNormals = wallNormals;
  }

  @Override
  public Vec3[] normals(Grid grid, int[] faces) {
    return wallNormals.apply(grid, faces);
  }

  @Override
  public boolean callsLambda() {
    return wallNormals instanceof NodalNormals;
  }

  @Override
  public void apply(double[] inside, double[] normal, double[] ghost) {
    GhostStates.slip(inside, normal, ghost);
  }
}
