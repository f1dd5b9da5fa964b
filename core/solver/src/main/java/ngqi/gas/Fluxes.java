package ngqi.gas;

import ngqi.gas.internal.BuiltInFlux;
import ngqi.internal.euler.Roe;
import ngqi.internal.fluxes.Hllc;
import ngqi.internal.fluxes.Rusanov;

/** The built-in numerical fluxes. A solver runs them in its gas; called by hand, they mean air. */
public final class Fluxes {
  /** Roe's flux with no entropy fix, as in the paper. */
  public static final NumericalFlux ROE =
      new BuiltInFlux("Roe flux", euler -> new Roe(euler, 0, false));

  /** Roe's flux with Harten's entropy fix, δ = 0.2 c, on the acoustic waves. */
  public static final NumericalFlux ROE_HARTEN =
      new BuiltInFlux("Roe flux with entropy fix", euler -> new Roe(euler, 0.2, false));

  /**
   * {@link #ROE_HARTEN} for slow flow, with the jump of the normal velocity scaled by the Mach
   * number. Unscaled, that jump makes an error in Cp that grows as 1 / Mach.
   */
  public static final NumericalFlux ROE_LOW_MACH =
      new BuiltInFlux("Roe flux for low Mach numbers", euler -> new Roe(euler, 0.2, true));

  /** The HLLC flux: as sharp as Roe's at a contact, and safe near a vacuum. */
  public static final NumericalFlux HLLC = new BuiltInFlux("HLLC flux", Hllc::new);

  /** Rusanov's flux: the simplest, the safest and the most dissipative. */
  public static final NumericalFlux RUSANOV = new BuiltInFlux("Rusanov flux", Rusanov::new);

  private Fluxes() {}
}
