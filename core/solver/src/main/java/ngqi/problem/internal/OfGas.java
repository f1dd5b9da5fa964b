package ngqi.problem.internal;

import ngqi.gas.Gas;

/** A flow or condition that depends on the gas, which the problem that holds it supplies. */
public interface OfGas {
  /** The same for this gas, and of the same class. */
  Object in(Gas gas);

  /** A lambda, or anything else that needs no gas, stays as it is. */
  @SuppressWarnings("unchecked")
  static <T> T in(Gas gas, T part) {
    return part instanceof OfGas dependent ? (T) dependent.in(gas) : part;
  }
}
