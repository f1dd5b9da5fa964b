package ngqi.grid;

import java.util.Optional;
import ngqi.math.Vec3;

/** One triangle of a {@link Grid}. Arrays are copies. Not for implementing. */
public interface Face {
  int index();

  /** The three nodes, anticlockwise seen from the side that the normal points to. */
  int[] nodes();

  /** The positions of {@link #nodes()}. */
  Vec3[] vertices();

  /** The cell that the normal points out of. */
  int left();

  /**
   * The cell that the normal points into, or -1 on a boundary. Across a periodic join it lies a
   * period away.
   */
  int right();

  boolean isBoundary();

  /** The name of the boundary that this face lies on, if it does. */
  Optional<String> boundary();

  Vec3 centroid();

  /** The unit normal, from left to right. */
  Vec3 normal();

  double area();
}
