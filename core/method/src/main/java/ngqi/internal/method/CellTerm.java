package ngqi.internal.method;

import ngqi.internal.parallel.Loop;

/** A part that changes the outflow of a range of cells, as a source does. For one thread. */
public interface CellTerm extends Loop.Body {
  /** Whether it enters the steady solver's matrix, and limits the time step. */
  default boolean hasJacobian() {
    return false;
  }

  /** The derivatives of its change by the cell's own w, column by column, in an array it reuses. */
  default double[] jacobian(int cell) {
    throw new UnsupportedOperationException("This term has no Jacobian");
  }
}
