package ngqi.scheme.internal;

/** The boundary conditions, as the face loop sees them. */
@FunctionalInterface
public interface Ghosts {
  /**
   * Writes the primitive state outside a boundary face. {@code scratch} has room for three numbers.
   */
  void outside(int face, double[] inside, double[] outside, double[] scratch);
}
