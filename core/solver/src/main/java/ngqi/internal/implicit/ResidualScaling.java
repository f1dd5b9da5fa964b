package ngqi.internal.implicit;

import java.util.Optional;

/** Takes the units off a steady residual, and off a change of the state. */
public interface ResidualScaling {
  /** The factor on equation v of a cell. */
  double scale(int cell, int v);

  /**
   * The first equation of each part of the norm, and then the number of equations. The components
   * of a vector are one part, and have one scale.
   */
  int[] parts();

  /** Measures the scales anew, where the residual was last evaluated. False if they are fixed. */
  default boolean update() {
    return false;
  }

  /** The factor that takes a part of the norm to units which no {@link #update} changes. */
  default double unit(int part) {
    return 1;
  }

  /** In those units, the size of each part's terms, if each must converge on its own scale. */
  default Optional<double[]> ownSizes() {
    return Optional.empty();
  }

  /** The square of a change, relative to the state that starts at {@code w[at]}. */
  double squaredChange(double[] w, int at, double[] dw);

  /** Rounding alone leaves a norm of a few tenths of this. */
  double roundOff();

  /** The least that a cell's waves count for in its pseudo-time step. */
  default double leastWaveRate(int cell) {
    return 0;
  }

  /**
   * The factor on the highest CFL number, which is the fastest equation's, that the slowest needs.
   */
  default double cflRange() {
    return 1;
  }

  /** False for a cell whose residual means nothing, even if it is finite. */
  default boolean isValid(int cell) {
    return true;
  }
}
