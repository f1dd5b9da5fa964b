package ngqi.internal.walls;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.euler.GhostStates;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.ConservationLaw;
import ngqi.internal.method.Quadrature;
import ngqi.internal.method.SlopeLimiter;
import ngqi.internal.method.Workspace;
import ngqi.internal.walls.Slivers.Sliver;
import ngqi.math.Vec3;

/**
 * The flux out of a curved wall cell, in place of that through its flat face. Only pressure acts on
 * the true wall, and gas passes through the lunes. For one thread.
 *
 * <pre>
 * m    = (A v̄ · n + V_s div v − Σ v_e · S) / |W|
 * flux = (0, p̄ n A + V_s ∇p + (p* − p̄) W, 0) + Σ (ρ, ρv, ρH)_e v_e · S
 * </pre>
 *
 * <p>Bars are means over the flat face, e is a lune's state, and W = n A − Σ S is the true wall's
 * area vector. m is the mean velocity into the wall, and p* the pressure with which the numerical
 * flux stops it.
 */
public final class CurvedWalls implements WallFlux {
  private static final int PRESSURE = 4;

  /** Of ρ c. On coarse grids the eigenvalues show growth with 0.1, and none with 0.3. */
  private static final double FRICTION = 1.0 / 3;

  private final Workspace work;
  private final Mesh mesh;
  private final Slivers slivers;
  private final Lunes lunes;
  private final SlopeLimiter limiter;
  private final ConservationLaw law;
  private final Euler euler;
  private final boolean lowMach;
  private final double[] values;
  private final double[] gradients;

  // The weights of a face's nodes and of its cell's fourth node in the slope to the face.
  private final double onFace;
  private final double offFace;
  private final double correction;

  private final double[] normal = new double[3];
  private final double[] mean = new double[SIZE];
  private final double[] mirrored = new double[SIZE];
  private final double[] atLune = new double[SIZE];
  private final double[] wallFlux = new double[SIZE];

  /** {@code lowMach} says whether the flux scales its dissipation with the Mach number. */
  public CurvedWalls(Workspace work, Slivers slivers, SlopeLimiter limiter, boolean lowMach) {
    this.lowMach = lowMach;
    this.work = work;
    this.slivers = slivers;
    lunes = slivers.lunes;
    this.limiter = limiter;
    mesh = work.mesh;
    law = work.spatial.lawOfThread().get();
    euler = EulerLaw.of(work);
    values = work.w.values;
    gradients = work.w.gradients;
    onFace = work.spatial.interpolation().slope(1.0 / 3, 1.0 / 4);
    offFace = work.spatial.interpolation().slope(0, 1.0 / 4);
    correction = work.spatial.fluxCorrection() ? Quadrature.FACE_WEIGHT : 0;
  }

  @Override
  public void run(int from, int to) {
    for (int face = Math.max(from, mesh.interiorFaceCount); face < to; face++) {
      Sliver sliver = slivers.on(face);
      // A face with no physical state keeps its flux, which is not finite, for the run to see.
      if (sliver != null && !Double.isNaN(work.speeds[face])) {
        findFlux(face, sliver, work.fluxes, SIZE * face);
        work.speeds[face] *= sliver.speedFactor();
      }
    }
  }

  /** This flux has no two parts, so the first takes it all. */
  @Override
  public void replace(int face, double[] numerical, double[] fluxCorrection) {
    Sliver sliver = slivers.on(face);
    if (sliver != null) {
      findFlux(face, sliver, numerical, 0);
      Arrays.setAll(numerical, v -> numerical[v] / sliver.flatArea().length());
      Arrays.fill(fluxCorrection, 0);
    }
  }

  /**
   * Takes the gas that crosses lunes out of the workspace's fluxes, which leaves the force on the
   * wall. What crosses a lune in an open boundary goes to that boundary's flux.
   */
  public void separateLunes() {
    for (int face = mesh.interiorFaceCount; face < mesh.faceCount; face++) {
      Sliver sliver = slivers.on(face);
      if (sliver == null) {
        continue;
      }
      double[] crossing = new double[SIZE];
      for (int lune = sliver.firstLune(); lune < sliver.endLune(); lune++) {
        addLuneFlux(mesh.faceCells[2 * face], lune, crossing, 0);
        if (lunes.openFaces[lune] >= 0) {
          addLuneFlux(mesh.faceCells[2 * face], lune, work.fluxes, SIZE * lunes.openFaces[lune]);
        }
      }
      for (int v = 0; v < SIZE; v++) {
        work.fluxes[SIZE * face + v] -= crossing[v];
      }
    }
  }

  private void findFlux(int face, Sliver sliver, double[] flux, int at) {
    Arrays.fill(flux, at, at + SIZE, 0);
    double throughLunes = 0;
    for (int lune = sliver.firstLune(); lune < sliver.endLune(); lune++) {
      throughLunes += addLuneFlux(mesh.faceCells[2 * face], lune, flux, at);
    }
    addForce(face, sliver, throughLunes, flux, at);
  }

  /**
   * Returns v_e · S. The state need only be linear, since a lune is so small. It is the mean of the
   * two sides', and goes over into the upwind cell's as the limiter acts.
   */
  private double addLuneFlux(int cell, int lune, double[] flux, int at) {
    double factor = Math.min(factor(cell), factor(lunes.beyond[lune]));
    double x = factor / 2 * lunes.offsets[3 * lune];
    double y = factor / 2 * lunes.offsets[3 * lune + 1];
    double z = factor / 2 * lunes.offsets[3 * lune + 2];
    int own = SIZE * cell;
    int beyond = SIZE * lunes.beyond[lune];
    int a = 3 * SIZE * lunes.nodesA[lune];
    int b = 3 * SIZE * lunes.nodesB[lune];
    for (int v = 0; v < SIZE; v++) {
      atLune[v] =
          (values[own + v] + values[beyond + v]) / 2 + rise(a + v, x, y, z) + rise(b + v, x, y, z);
    }
    double speed =
        atLune[1] * lunes.areas[3 * lune]
            + atLune[2] * lunes.areas[3 * lune + 1]
            + atLune[3] * lunes.areas[3 * lune + 2];
    for (int v = 0; v < SIZE && factor < 1; v++) {
      atLune[v] += Math.signum(speed) * (1 - factor) * (values[own + v] - values[beyond + v]) / 2;
    }
    double mass = atLune[0] * speed;
    flux[at] += mass;
    flux[at + 1] += mass * atLune[1];
    flux[at + 2] += mass * atLune[2];
    flux[at + 3] += mass * atLune[3];
    flux[at + 4] +=
        mass * Euler.kinetic(atLune, 0) + euler.enthalpyPerPressure * atLune[PRESSURE] * speed;
    addDamping(own, beyond, lunes.dampedAreas[lune], flux, at);
    return speed;
  }

  /**
   * In gas at rest an upwind flux damps no shear, and the force V_s ∇p would let some grow slowly.
   * This friction between wall cells prevents that. It is O(h⁵), like a face's own error.
   */
  private void addDamping(int own, int beyond, double area, double[] flux, int at) {
    double density = Math.min(values[own], values[beyond]);
    double squaredSpeed =
        euler.gamma * Math.min(values[own + PRESSURE], values[beyond + PRESSURE]) / density;
    if (lowMach) {
      squaredSpeed = Math.min(squaredSpeed, 2 * Euler.kinetic(atLune, 0));
    }
    double friction = FRICTION * density * Math.sqrt(squaredSpeed) * area;
    for (int v = 1; v <= 3; v++) {
      double force = friction * (values[own + v] - values[beyond + v]);
      flux[at + v] += force;
      flux[at + 4] += force * atLune[v];
    }
  }

  private void addForce(int face, Sliver sliver, double throughLunes, double[] flux, int at) {
    double factor = factor(mesh.faceCells[2 * face]);
    findMeans(face, factor);
    // The sum over three nodes times this is V_s times a derivative at the face.
    double volume = factor * sliver.volume() / 3;
    double divergence =
        sumOverNodes(face, 0, 1) + sumOverNodes(face, 1, 2) + sumOverNodes(face, 2, 3);
    double intoWall = velocityAlong(mean, sliver.flatArea()) + volume * divergence - throughLunes;
    double pressure = mean[PRESSURE];
    double push =
        (wallPressure(face, intoWall / sliver.wallArea(), sliver.wallNormal()) - pressure)
            * sliver.wallArea();
    for (int axis = 0; axis < 3; axis++) {
      flux[at + 1 + axis] +=
          pressure * sliver.flatArea().get(axis)
              + volume * sumOverNodes(face, axis, PRESSURE)
              + push * sliver.wallNormal().get(axis);
    }
  }

  /** Eq. (56) at the face's centroid, and the 1/24 term of Eq. (29). */
  private void findMeans(int face, double factor) {
    int cell = mesh.faceCells[2 * face];
    System.arraycopy(values, SIZE * cell, mean, 0, SIZE);
    double faceX = mesh.faceCentroid(face, 0);
    double faceY = mesh.faceCentroid(face, 1);
    double faceZ = mesh.faceCentroid(face, 2);
    for (int i = 0; i < 4; i++) {
      int node = 3 * (i < 3 ? mesh.faceNodes[3 * face + i] : mesh.faceApexes[2 * face]);
      double toFace = factor * (i < 3 ? onFace : offFace);
      double toNode = i < 3 ? factor * correction : 0;
      double x = toFace * (faceX - mesh.centroids[3 * cell]) + toNode * (mesh.xyz[node] - faceX);
      double y =
          toFace * (faceY - mesh.centroids[3 * cell + 1]) + toNode * (mesh.xyz[node + 1] - faceY);
      double z =
          toFace * (faceZ - mesh.centroids[3 * cell + 2]) + toNode * (mesh.xyz[node + 2] - faceZ);
      for (int v = 0; v < SIZE; v++) {
        mean[v] += rise(SIZE * node + v, x, y, z);
      }
    }
  }

  /** p*, from the mean state with the velocity m into the wall, and its mirror image. */
  private double wallPressure(int face, double intoWall, Vec3 wallNormal) {
    Vectors.put(wallNormal, normal, 0);
    double change = intoWall - Euler.normalVelocity(mean, normal);
    for (int axis = 0; axis < 3; axis++) {
      mean[1 + axis] += change * normal[axis];
    }
    GhostStates.slip(mean, normal, mirrored);
    law.numericalFlux(face, mean, mirrored, normal, wallFlux);
    return Euler.normalVelocity(wallFlux, normal);
  }

  /** A first-order scheme uses no gradients. */
  private double factor(int cell) {
    return onFace == 0 ? 0 : limiter.factor(cell);
  }

  private double rise(int at, double x, double y, double z) {
    return gradients[at] * x + gradients[at + SIZE] * y + gradients[at + 2 * SIZE] * z;
  }

  private double sumOverNodes(int face, int axis, int v) {
    int at = SIZE * axis + v;
    return gradients[3 * SIZE * mesh.faceNodes[3 * face] + at]
        + gradients[3 * SIZE * mesh.faceNodes[3 * face + 1] + at]
        + gradients[3 * SIZE * mesh.faceNodes[3 * face + 2] + at];
  }

  private static double velocityAlong(double[] w, Vec3 vector) {
    return w[1] * vector.x() + w[2] * vector.y() + w[3] * vector.z();
  }
}
