package ngqi.internal.simd;

import ngqi.math.internal.Loop;

/** What a limiter does at faces, in a form that the tuned loops can call between their parts. */
public interface FaceLimits {
  /** Pulls the state from {@code state[at]}, on one side of a face, toward its cell's values. */
  void limit(int side, double[] values, double[] state, int at);

  /** The factor on a face's flux correction. */
  double correctionFactor(int face);

  /** Whether a face has a flux other than the scheme's, and so needs the plain loop. */
  boolean hasOtherFlux(int face);

  /** Runs the plain loop again on such faces in a range. */
  default void redoOtherFluxes(Loop.Body plain, int from, int to) {
    for (int face = from; face < to; face++) {
      if (hasOtherFlux(face)) {
        plain.run(face, face + 1);
      }
    }
  }
}
