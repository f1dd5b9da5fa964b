package ngqi.internal.simd;

/** What a limiter does at faces, in a form that the tuned loops can call between their parts. */
public interface FaceLimits {
  /** Limits w_L and w_R, which start at these places in {@code states}, given the cells' values. */
  void limit(int face, double[] values, double[] states, int left, int right);

  /** The factor on a face's flux correction. */
  double correctionFactor(int face);

  /** Whether a face has neither the scheme's flux nor HLL, and so needs the plain loop. */
  boolean hasOtherFlux(int face);

  /** The share of the HLL flux in a face's. */
  double hllShare(int face);
}
