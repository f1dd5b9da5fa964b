package ngqi.internal.conservation;

import static ngqi.gas.internal.Euler.SIZE;

import java.util.function.IntPredicate;
import ngqi.grid.internal.Mesh;
import ngqi.internal.method.Residual;

/**
 * Leaves only the pressure in the flux through flat slip faces, as in the exact flux. The paper's
 * correction carries mass, energy and shear through them, because nodal gradients do not know of
 * the wall. A curved wall is left alone: gas does cross its flat faces, and third order needs that.
 */
public final class SealedWalls {
  private final Residual residual;
  private final Mesh mesh;
  private final boolean[] sealed;

  public SealedWalls(Residual residual, IntPredicate isFlatWall) {
    this.residual = residual;
    mesh = residual.mesh;
    sealed = new boolean[mesh.faceCount - mesh.interiorFaceCount];
    for (int i = 0; i < sealed.length; i++) {
      sealed[i] = isFlatWall.test(mesh.interiorFaceCount + i);
    }
  }

  /** Makes the residual seal each wall's flux once it is found. */
  public void install() {
    residual.faces.wrapBody(
        faces -> {
          double[] normal = new double[3];
          return (from, to) -> {
            faces.run(from, to);
            for (int face = Math.max(from, mesh.interiorFaceCount); face < to; face++) {
              seal(face, residual.fluxes, SIZE * face, normal);
            }
          };
        });
  }

  /** Seals the flux from {@code flux[at]}, if the face is a flat wall. */
  public void seal(int face, double[] flux, int at, double[] normal) {
    if (face >= mesh.interiorFaceCount && sealed[face - mesh.interiorFaceCount]) {
      mesh.normal(face, normal);
      double push = flux[at + 1] * normal[0] + flux[at + 2] * normal[1] + flux[at + 3] * normal[2];
      flux[at] = 0;
      for (int axis = 0; axis < 3; axis++) {
        flux[at + 1 + axis] = push * normal[axis];
      }
      flux[at + 4] = 0;
    }
  }
}
