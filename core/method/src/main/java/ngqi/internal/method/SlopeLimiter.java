package ngqi.internal.method;

/** A part that limits the reconstruction. Each default is the paper's, which limits nothing. */
public interface SlopeLimiter {
  SlopeLimiter NONE = new SlopeLimiter() {};

  /** False while every cell is first order, so that nothing reads the gradients. */
  default boolean needsGradients() {
    return true;
  }

  /** Runs after the gradients, and before the faces. */
  default void prepare() {}

  /** Changes w_L and w_R at a face. */
  default void limit(int face, double[] left, double[] right) {}

  /**
   * A cell's φ, from 0 to 1. It also scales the corrections, which come from the same gradients.
   */
  default double factor(int cell) {
    return 1;
  }
}
