package ngqi.internal.shocks;

import ngqi.internal.method.Kernels;
import ngqi.internal.parallel.Loop;

/** Chooses the code for the limiter's loops, as {@link Kernels} does for the method's. */
public interface LimiterKernels {
  default Loop.Body faceStates(NeighborBounds bounds, LimiterState state, Loop.Body plain) {
    return plain;
  }

  default Loop.Body jumps(NeighborBounds bounds, Loop.Body plain) {
    return plain;
  }

  default Loop.Body nodeBounds(NeighborBounds bounds, Loop.Body plain) {
    return plain;
  }

  default Loop.Body factors(GasLimiterFactors plain) {
    return plain;
  }
}
