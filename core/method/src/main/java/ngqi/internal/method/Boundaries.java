package ngqi.internal.method;

/**
 * Weakly imposed conditions: they give the ghost state w_R, and the numerical flux does the rest,
 * Eqs. (69-74).
 */
public interface Boundaries {
  /** Brings the conditions' data to a time. */
  void moveTo(double time);

  /** Writes w_R at a boundary face, given w_L. */
  void ghostState(int face, double[] left, double[] right);
}
