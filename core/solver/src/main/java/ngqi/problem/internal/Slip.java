package ngqi.problem.internal;

import java.util.stream.IntStream;
import ngqi.grid.Grid;
import ngqi.internal.euler.GhostStates;
import ngqi.internal.viscous.ViscousBoundaries;
import ngqi.math.Vec3;
import org.jspecify.annotations.Nullable;

/** A wall that mirrors the velocity, in the normals that it is given. */
public class Slip extends GhostRule {
  /** The name of one that is a plane of symmetry. */
  public static final String SYMMETRY = "symmetry";

  /** That of one with {@link NodalNormals}. */
  public static final String NODAL = "slip, nodal normals";

  /** Null for a wall that is its flat faces. */
  public final @Nullable WallNormals trueNormals;

  public Slip(String name, @Nullable WallNormals trueNormals) {
    this(name, trueNormals, ViscousBoundaries.Kind.SLIP);
  }

  Slip(String name, @Nullable WallNormals trueNormals, ViscousBoundaries.Kind kind) {
    super(name, kind);
    this.trueNormals = trueNormals;
  }

  /** The paper's N_B. */
  @Override
  public Vec3[] normals(Grid grid, int[] faces) {
    if (trueNormals == null) {
      return super.normals(grid, faces);
    }
    Vec3[] corners = trueNormals.forMirror(grid, faces);
    return IntStream.range(0, faces.length)
        .mapToObj(face -> GhostStates.wallNormal(i -> corners[3 * face + i]))
        .toArray(Vec3[]::new);
  }

  @Override
  public boolean callsLambda() {
    return trueNormals != null && trueNormals.callsLambda();
  }

  @Override
  public void apply(double[] inside, double[] normal, double[] ghost) {
    GhostStates.slip(inside, normal, ghost);
  }
}
