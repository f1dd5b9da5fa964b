package ngqi.internal.shocks;

import ngqi.gas.NumericalFlux;
import ngqi.gas.internal.FluxKernel;
import ngqi.gas.internal.Rusanov;
import ngqi.grid.internal.Mesh;
import ngqi.internal.euler.EulerLaw;

/** The Euler equations, with Rusanov's flux at cells that were about to lose positivity. */
public final class SafeEulerLaw extends EulerLaw {
  private final FluxKernel safe = new Rusanov();
  private final Restraint restraint;

  public SafeEulerLaw(Mesh mesh, NumericalFlux flux, double dissipation, Restraint restraint) {
    super(mesh, flux, dissipation);
    this.restraint = restraint;
  }

  @Override
  protected FluxKernel fluxAt(int face) {
    return restraint.needsSafeFlux(face) ? safe : super.fluxAt(face);
  }
}
