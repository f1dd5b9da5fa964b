package ngqi.internal.method;

import ngqi.internal.parallel.Loop;

/**
 * A part that changes the fluxes and speeds that a range of faces has stored, as viscosity or a
 * wall treatment does. For one thread.
 */
public interface FaceTerm extends Loop.Body {
  /**
   * Writes what it adds to the first-order flux's derivatives by w_j and then by w_k, column by
   * column and times the area. False if it adds nothing.
   */
  default boolean differentiate(int face, double[] columns) {
    return false;
  }
}
