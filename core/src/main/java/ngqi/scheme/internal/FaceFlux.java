package ngqi.scheme.internal;

import static ngqi.gas.internal.Euler.SIZE;

import java.util.Arrays;
import ngqi.gas.internal.Euler;
import ngqi.gas.internal.FluxKernel;
import ngqi.gas.internal.Roe;
import ngqi.grid.internal.Mesh;

/**
 * The flux through a face: [Φ(w_L, w_R) + (1/24) Σ (∂f/∂w)_i ∇w_i (x_i − x_T)] × area. After {@link
 * #evaluate}, the public arrays hold each part. For one thread.
 */
public final class FaceFlux implements FaceLoop {
  public final double[] left = new double[SIZE];
  public final double[] right = new double[SIZE];
  public final double[] numerical = new double[SIZE];
  public final double[] correction = new double[SIZE];

  private final FaceData data;
  private final Mesh mesh;
  private final Interpolator interpolator;
  private final double[] normal = new double[3];
  private final double[] scratch = new double[3];
  private final double[] atNode = new double[SIZE];
  private final double[] rise = new double[SIZE];

  public FaceFlux(FaceData data) {
    this.data = data;
    mesh = data.mesh;
    interpolator = new Interpolator(mesh, data.scheme.interpolation(), data.state);
  }

  @Override
  public void run(int from, int to) {
    for (int face = from; face < to; face++) {
      double area = evaluate(face);
      for (int k = 0; k < SIZE; k++) {
        data.fluxes[SIZE * face + k] = (numerical[k] + correction[k]) * area;
      }
      data.speeds[face] = Roe.waveSpeed(left, right, normal) * area;
    }
  }

  @Override
  public void reach(int from, int to, Restraint restraint) {
    for (int face = from; face < to; face++) {
      interpolator.toFace(face, left, right);
      restraint.setUnlimited(2 * face, left, 0);
      restraint.setUnlimited(2 * face + 1, right, 0);
    }
  }

  /** Returns the face's area. */
  public double evaluate(int face) {
    double area = mesh.normal(face, normal);
    interpolator.toFace(face, left, right);
    double trust = 1;
    if (data.restraint != null) {
      data.restraint.limit(2 * face, left, 0);
      data.restraint.limit(2 * face + 1, right, 0);
      trust = data.restraint.faceFactor(face);
    }
    if (face >= mesh.interiorFaceCount) {
      data.ghosts.outside(face, left, right, scratch);
    }
    FluxKernel flux = data.fluxAt(face);
    flux.evaluate(left, right, normal, numerical);
    if (face < mesh.interiorFaceCount && data.scheme.dissipation() != 1 && flux.equals(data.flux)) {
      scaleDissipation(data.scheme.dissipation());
    }
    Arrays.fill(correction, 0);
    for (int corner = 0; corner < 3 && data.scheme.fluxCorrection(); corner++) {
      interpolator.toFaceNode(face, corner, atNode);
      Quadrature.riseToFaceNode(mesh, data.state, face, corner, rise);
      Euler.addFluxChange(atNode, rise, normal, trust * Quadrature.FACE_WEIGHT, correction);
    }
    return area;
  }

  /** Blends the flux with the mean of the two sides' fluxes, which has no dissipation. */
  private void scaleDissipation(double factor) {
    for (int k = 0; k < SIZE; k++) {
      numerical[k] *= factor;
    }
    Euler.addFlux(left, normal, (1 - factor) / 2, numerical);
    Euler.addFlux(right, normal, (1 - factor) / 2, numerical);
  }
}
