package ngqi.solver;

import ngqi.math.Vec3;

/** A run lost positivity or blew up. The message gives the step, the place and what to try. */
public final class DivergenceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Solution lastGood;
  private final transient Vec3 place;

  DivergenceException(String message, Solution lastGood, Vec3 place) {
    super(message);
    this.lastGood = lastGood;
    this.place = place;
  }

  /** The last state in which every cell was physical. */
  public Solution lastGood() {
    return lastGood;
  }

  /** The centroid of a cell that failed. */
  public Vec3 place() {
    return place;
  }
}
