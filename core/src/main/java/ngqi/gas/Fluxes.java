package ngqi.gas;

import ngqi.gas.internal.Roe;

/** The built-in numerical fluxes. */
public final class Fluxes {
  /** Roe's flux with no entropy fix, as in the paper. */
  public static final NumericalFlux ROE = new Roe();

  private Fluxes() {}
}
