package ngqi.internal.euler;

import static ngqi.internal.euler.Euler.SIZE;

import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.ConservationLaw;
import ngqi.internal.method.Quadrature;
import ngqi.internal.method.Workspace;

/** The Euler equations, Eqs. (4-6), in the primitive variables (ρ, u, v, w, p). */
public class EulerLaw implements ConservationLaw {
  public final Euler euler;
  private final FluxKernel flux;
  private final double dissipation;
  private final int interiorFaceCount;
  private final RoeAverage mean;

  /** {@code dissipation} scales the flux's own on interior faces. */
  public EulerLaw(Euler euler, Mesh mesh, FluxKernel flux, double dissipation) {
    this.euler = euler;
    mean = new RoeAverage(euler);
    this.flux = flux;
    this.dissipation = dissipation;
    interiorFaceCount = mesh.interiorFaceCount;
  }

  /** The equations of a workspace that was set up with this law. */
  public static Euler of(Workspace work) {
    return ((EulerLaw) work.law).euler;
  }

  @Override
  public final int size() {
    return SIZE;
  }

  @Override
  public final boolean toPrimitive(double[] u, double[] w, int at) {
    euler.toPrimitive(u, w, at);
    return Euler.isPhysical(w, at);
  }

  @Override
  public final boolean isPhysical(double[] w, int at) {
    return Euler.isPhysical(w, at);
  }

  @Override
  public final void conservedChange(double[] w, int at, double[] dw, double[] du) {
    euler.conservedChange(w, at, dw, du);
  }

  @Override
  public final void addFluxChange(
      int face, int node, double[] w, double[] dw, double[] n, double[] sum) {
    euler.addFluxChange(w, dw, n, Quadrature.FACE_WEIGHT, sum);
  }

  @Override
  public final double scale(double[] w, int v) {
    return euler.scale(w, v);
  }

  @Override
  public double numericalFlux(int face, double[] left, double[] right, double[] n, double[] out) {
    flux.evaluate(left, right, n, out);
    if (dissipation != 1 && face < interiorFaceCount) {
      // A blend with the mean of the two sides' fluxes, which has no dissipation.
      for (int v = 0; v < SIZE; v++) {
        out[v] *= dissipation;
      }
      euler.addFlux(left, n, (1 - dissipation) / 2, out);
      euler.addFlux(right, n, (1 - dissipation) / 2, out);
    }
    mean.find(left, right, n);
    return mean.fastestWave();
  }

  /** With the whole dissipation, which keeps the sweeps stable. */
  @Override
  public void differentiateFlux(
      int face, double[] left, double[] right, double[] n, double[] columns) {
    flux.differentiate(left, right, n, columns);
  }
}
