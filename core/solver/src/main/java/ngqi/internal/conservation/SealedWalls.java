package ngqi.internal.conservation;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.function.IntPredicate;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.FaceTerm;
import ngqi.internal.method.Workspace;

/**
 * Leaves only the pressure in the flux through flat slip faces, as in the exact flux. The paper's
 * correction carries mass, energy and shear through them, because nodal gradients do not know of
 * the wall. A curved wall is left alone: gas does cross its flat faces, and third order needs that.
 * For one thread.
 */
public final class SealedWalls implements FaceTerm {
  private final Workspace work;
  private final Mesh mesh;
  private final IntPredicate isFlatWall;
  private final double[] normal = new double[3];

  public SealedWalls(Workspace work, IntPredicate isFlatWall) {
    this.work = work;
    mesh = work.mesh;
    this.isFlatWall = isFlatWall;
  }

  @Override
  public void run(int from, int to) {
    for (int face = Math.max(from, mesh.interiorFaceCount); face < to; face++) {
      seal(face, work.fluxes, SIZE * face);
    }
  }

  /** Seals the flux from {@code flux[at]}, if the face is a flat wall. */
  public void seal(int face, double[] flux, int at) {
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
