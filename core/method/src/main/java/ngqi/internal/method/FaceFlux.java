package ngqi.internal.method;

import java.util.Arrays;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Loop;

/**
 * Eq. (32): ∫ f ds = [Φ + (1/24) Σ_i (∂f/∂w)_i ∇w_i · (x_i − x_T)] |n_T|. After {@link #evaluate},
 * the public arrays hold that face's parts. For one thread.
 */
public final class FaceFlux implements Loop.Body {
  public final double[] left;
  public final double[] right;
  public final double[] numerical;
  public final double[] correction;

  public final SlopeLimiter limiter;

  private final Workspace work;
  private final double[] normal = new double[3];
  private final Mesh mesh;
  private final ConservationLaw law;
  private final Interpolator interpolator;
  private final double[] atNode;
  private final double[] term;
  private double speed;

  public FaceFlux(Workspace work, SlopeLimiter limiter) {
    this.limiter = limiter;
    this.work = work;
    mesh = work.mesh;
    law = work.spatial.lawOfThread().get();
    interpolator = new Interpolator(work.w, work.spatial.interpolation());
    left = new double[law.size()];
    right = left.clone();
    numerical = left.clone();
    correction = left.clone();
    atNode = left.clone();
    term = left.clone();
  }

  /** Finds both parts of a face's flux, per unit area, and returns the area. */
  public double evaluate(int face) {
    double area = mesh.normal(face, normal);
    interpolator.toFace(face, left, right);
    limiter.limit(face, left, right);
    if (face >= mesh.interiorFaceCount) {
      work.spatial.boundaries().ghostState(face, left, right);
    }
    speed = law.numericalFlux(face, left, right, normal, numerical); // Eq. (31)
    if (work.spatial.fluxCorrection()) {
      correct(face);
    }
    return area;
  }

  /** Stores the flux and the wave speed of some faces in the workspace. */
  @Override
  public void run(int from, int to) {
    for (int face = from; face < to; face++) {
      double area = evaluate(face);
      for (int v = 0; v < left.length; v++) {
        work.fluxes[left.length * face + v] = (numerical[v] + correction[v]) * area;
      }
      work.speeds[face] = speed * area;
    }
  }

  /** Finds (1/24) Σ_i (∂f/∂w)_i ∇w_i · (x_i − x_T). */
  private void correct(int face) {
    Arrays.fill(correction, 0);
    for (int i = 0; i < 3; i++) {
      int node = mesh.faceNodes[3 * face + i];
      interpolator.toFaceNode(node, atNode);
      Quadrature.faceTerm(work.w, face, node, term);
      law.addFluxChange(face, node, atNode, term, normal, correction);
    }
    double factor =
        Math.min(
            limiter.factor(mesh.faceCells[2 * face]), limiter.factor(mesh.faceCells[2 * face + 1]));
    for (int v = 0; v < correction.length; v++) {
      correction[v] *= factor;
    }
  }
}
