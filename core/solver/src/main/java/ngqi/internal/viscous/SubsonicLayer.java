package ngqi.internal.viscous;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.function.IntPredicate;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.FaceTerm;
import ngqi.internal.method.Workspace;

/**
 * A boundary layer leaves a supersonic outlet slower than sound, so one sound wave comes in. With
 * the inside state as ghost state nothing fixes that wave, and a false pressure reaches upstream.
 * This term gives it the strength at which the pressure does not change across the outlet. For one
 * thread.
 */
public final class SubsonicLayer implements FaceTerm {
  private final Workspace work;
  private final Mesh mesh;
  private final Euler euler;
  private final IntPredicate isOutlet;
  private final double cellHeights;
  private final double[] normal = new double[3];
  private final double[] w = new double[SIZE];

  public SubsonicLayer(Workspace work, IntPredicate isOutlet, boolean steady) {
    // The jump in pressure is its slope times this length. On some grids a short one still leaves
    // a false pressure in a steady state, but a long one is too stiff for explicit time steps.
    cellHeights = steady ? 5 : 0.5;
    this.work = work;
    this.isOutlet = isOutlet;
    mesh = work.mesh;
    euler = EulerLaw.of(work);
  }

  @Override
  public void run(int from, int to) {
    for (int face = Math.max(from, mesh.interiorFaceCount); face < to; face++) {
      if (isOutlet.test(face)) {
        addWave(face);
      }
    }
  }

  private void addWave(int face) {
    int cell = mesh.faceCells[2 * face];
    System.arraycopy(work.w.values, SIZE * cell, w, 0, SIZE);
    double area = mesh.normal(face, normal);
    double sound = euler.soundSpeed(w, 0);
    double speed = Euler.normalVelocity(w, normal);
    if (!(speed < sound)) {
      return;
    }
    double slope = 0;
    for (int i = 0; i < 9; i++) {
      int node = mesh.faceNodes[3 * face + i / 3];
      slope += work.w.gradients[SIZE * (3 * node + i % 3) + 4] * normal[i % 3] / 3;
    }
    double jump = -slope * cellHeights * 3 * mesh.volumes[cell] / area;
    double mass = area * (speed - sound) * jump / (2 * sound * sound);
    work.fluxes[SIZE * face] += mass;
    for (int axis = 0; axis < 3; axis++) {
      work.fluxes[SIZE * face + 1 + axis] += mass * (w[1 + axis] - sound * normal[axis]);
    }

    work.fluxes[SIZE * face + 4] += mass * (euler.enthalpy(w) - sound * speed);
  }
}
