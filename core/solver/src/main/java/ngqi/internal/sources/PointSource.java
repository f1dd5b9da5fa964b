package ngqi.internal.sources;

/** A source that depends on the state, at one point after another. For one thread. */
public interface PointSource {
  /** Writes s at a point of an array of points, where the state starts at {@code w[at]}. */
  void evaluate(double[] points, int point, double[] w, int at, double time, double[] out);

  /** May refuse the value at a centroid. At a corner it may be singular. */
  default void check(double[] points, int point, double[] value) {}

  /** False only if it is known not to use the time. */
  default boolean mayUseTime() {
    return true;
  }

  /** False only if it is known not to use the state. */
  default boolean mayUseState() {
    return true;
  }

  /** Whether it has derivatives by the state, and any of them can differ from zero. */
  default boolean hasJacobian() {
    return false;
  }

  /** Like {@link #evaluate}, for ∂s/∂w, column by column. */
  default void differentiate(
      double[] points, int point, double[] w, int at, double time, double[] columns) {}
}
