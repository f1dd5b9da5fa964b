package ngqi.internal.walls;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.function.IntPredicate;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Workspace;
import ngqi.math.Vec3;

/**
 * Leaves only the pressure in the flux through flat slip faces, as in the exact flux. The paper's
 * correction carries mass, energy and shear through them, because nodal gradients do not know of
 * the wall. For one thread.
 */
public final class SealedWalls implements WallFlux {
  /** The largest angle between the normals of a wall and of its face that is only rounding. */
  private static final double FLAT = 1e-6;

  private final Workspace work;
  private final Mesh mesh;
  private final IntPredicate isFlatWall;
  private final double[] normal = new double[3];

  public SealedWalls(Workspace work, IntPredicate isFlatWall) {
    this.work = work;
    mesh = work.mesh;
    this.isFlatWall = isFlatWall;
  }

  /** Whether a wall's unit normal is that of its face. */
  public static boolean isFlat(Vec3 wallNormal, Vec3 faceNormal) {
    return wallNormal.cross(faceNormal).length() < FLAT;
  }

  @Override
  public void run(int from, int to) {
    for (int face = Math.max(from, mesh.interiorFaceCount); face < to; face++) {
      seal(face, work.fluxes, SIZE * face);
    }
  }

  @Override
  public void replace(int face, double[] numerical, double[] correction) {
    seal(face, numerical, 0);
    seal(face, correction, 0);
  }

  /** Seals the flux from {@code flux[at]}, if the face is a flat wall. */
  private void seal(int face, double[] flux, int at) {
    if (face >= mesh.interiorFaceCount && isFlatWall.test(face)) {
      mesh.normal(face, normal);
      double pressure =
          flux[at + 1] * normal[0] + flux[at + 2] * normal[1] + flux[at + 3] * normal[2];
      flux[at] = 0;
      for (int axis = 0; axis < 3; axis++) {
        flux[at + 1 + axis] = pressure * normal[axis];
      }
      flux[at + 4] = 0;
    }
  }
}
