package ngqi.internal.shocks;

/** What the limiter must be told of the variables of a law other than a gas's. */
public interface VariableScales {
  /** Measures the scales at the workspace's values. */
  void update();

  /** The size against which a variable's increments count as small, in its own units. */
  double of(int v);

  /** Whether a variable must stay positive, as a depth must. */
  boolean isPositive(int v);
}
