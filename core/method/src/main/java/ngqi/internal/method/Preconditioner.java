package ngqi.internal.method;

import ngqi.internal.parallel.Workers;

/** Solves a {@link BlockSystem} roughly. The paper's is Gauss-Seidel. */
public interface Preconditioner {
  /** Makes one for the system that a linearization fills. */
  @FunctionalInterface
  interface Factory {
    Preconditioner create(Linearization linearization, Workers workers, Kernels kernels);
  }

  /** Runs each time that the matrix has been filled. */
  default void setUp() {}

  /** Finds the system's unknowns from its right side. */
  void apply();

  /** Improves the unknowns as they stand, if it can. */
  default void relax() {}
}
