package ngqi.internal.method;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import ngqi.internal.algebra.SparseRows;
import ngqi.internal.mesh.SparseBlocks;
import ngqi.internal.parallel.Loop;

/**
 * Chooses the code for each hot loop, once for each thread. It is given the plain form, and may
 * return a faster one that does the same.
 */
public interface Kernels {
  Kernels PLAIN = new Kernels() {};

  default Loop.Body gradients(SparseRows coefficients, Field w, Loop.Body plain) {
    return plain;
  }

  /** The flux and then each term, which a kernel may fuse with it. */
  default Loop.Body faces(FaceFlux plain, List<FaceTerm> terms) {
    return Loop.inTurn(plain, terms);
  }

  default Loop.Body fluxSums(Loop.Body plain) {
    return plain;
  }

  default Loop.Body massUpdate(Field z, double[] b, Loop.Body plain) {
    return plain;
  }

  default Loop.Body fluxJacobians(BlockSystem system, SlopeLimiter limiter, Loop.Body plain) {
    return plain;
  }

  /** {@code implicit} holds the cell terms that have a Jacobian. */
  default Loop.Body diagonals(
      BlockSystem system,
      IntToDoubleFunction pseudoTime,
      List<CellTerm> implicit,
      Loop.Body plain) {
    return plain;
  }

  default Loop.Body sweep(
      SparseBlocks matrix, float[] rightSide, float[] unknowns, Loop.Body plain) {
    return plain;
  }
}
