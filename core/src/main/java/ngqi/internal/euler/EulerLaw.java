package ngqi.internal.euler;

import static ngqi.gas.internal.Euler.SIZE;

import ngqi.gas.NumericalFlux;
import ngqi.gas.internal.Euler;
import ngqi.gas.internal.FluxKernel;
import ngqi.gas.internal.RoeAverage;
import ngqi.grid.internal.Mesh;
import ngqi.internal.method.ConservationLaw;

/** The Euler equations, Eqs. (4-6), in the primitive variables (ρ, u, v, w, p). */
public class EulerLaw implements ConservationLaw {
  private final FluxKernel flux;
  private final double dissipation;
  private final int interiorFaceCount;
  private final RoeAverage mean = new RoeAverage();

  /** {@code dissipation} scales the flux's own on interior faces. */
  public EulerLaw(Mesh mesh, NumericalFlux flux, double dissipation) {
    this.flux = FluxKernel.of(flux);
    this.dissipation = dissipation;
    interiorFaceCount = mesh.interiorFaceCount;
  }

  @Override
  public final int size() {
    return SIZE;
  }

  @Override
  public final boolean toPrimitive(double[] u, double[] w, int at) {
    Euler.toPrimitive(u, w, at);
    return Euler.isPhysical(w, at);
  }

  @Override
  public final void conservedChange(double[] w, int at, double[] dw, double[] du) {
    Euler.conservedChange(w, at, dw, du);
  }

  @Override
  public final void addFluxChange(
      double[] w, double[] dw, double[] n, double weight, double[] sum) {
    Euler.addFluxChange(w, dw, n, weight, sum);
  }

  @Override
  public final double scale(double[] w, int v) {
    return Euler.scale(w, v);
  }

  @Override
  public double numericalFlux(int face, double[] left, double[] right, double[] n, double[] out) {
    flux.evaluate(left, right, n, out);
    if (dissipation != 1 && face < interiorFaceCount) {
      // A blend with the mean of the two sides' fluxes, which has no dissipation.
      for (int v = 0; v < SIZE; v++) {
        out[v] *= dissipation;
      }
      Euler.addFlux(left, n, (1 - dissipation) / 2, out);
      Euler.addFlux(right, n, (1 - dissipation) / 2, out);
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
