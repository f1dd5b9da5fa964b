package ngqi.internal.implicit;

/** How far one steady iteration may change a cell. By default no bounds are known. */
public interface UpdateBounds {
  UpdateBounds NONE = new UpdateBounds() {};

  /** Where a change would take a cell's state. */
  enum Outcome {
    WITHIN_BOUNDS,
    TOO_HIGH,
    TOO_LOW
  }

  /** Judges a fraction of a change of the state that starts at {@code w[at]}. */
  default Outcome judge(double[] w, int at, double[] dw, double fraction) {
    return Outcome.WITHIN_BOUNDS;
  }

  /** Whether a cell that keeps falling should drop to first order, if the scheme allows that. */
  default boolean isNearVacuum(int cell) {
    return false;
  }
}
