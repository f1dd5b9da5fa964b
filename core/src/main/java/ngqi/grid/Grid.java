package ngqi.grid;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import ngqi.math.Vec3;

/**
 * An immutable grid of tetrahedra. Get one from {@link Grids}; it is not for implementing.
 *
 * <p>Nodes, cells and faces are numbered from 0, in an order that keeps neighbours close in memory.
 * It is not the order of the file that a grid came from. Interior faces come before boundary faces.
 */
public interface Grid {
  int nodeCount();

  int cellCount();

  int faceCount();

  /** The volume of all cells together. */
  double volume();

  /** The h of convergence plots: the cube root of the mean cell volume. */
  double spacing();

  Vec3 node(int node);

  Cell cell(int cell);

  Face face(int face);

  /** The cells that have this node as a corner. */
  int[] cellsAround(int node);

  boolean isBoundaryNode(int node);

  /** The names of the boundaries, sorted. Faces that were given none are "untagged". */
  List<String> boundaryNames();

  /** The faces of a boundary. A wrong name is refused with a list of the right ones. */
  int[] boundaryFaces(String name);

  /** The cell that holds the point, if any does. */
  OptionalInt locate(Vec3 point);

  int nearestNode(Vec3 point);

  /** What was changed or left out when the grid was read, in words. */
  List<String> notes();

  /**
   * This grid with a name given to the boundary faces that a rule picks. A rule that picks none is
   * refused.
   *
   * @param rule takes a face's centroid and its unit normal, which points out of the grid
   */
  Grid withBoundary(String name, BiPredicate<Vec3, Vec3> rule);

  /** This grid with every node moved: scaled, rotated or bent. The result is numbered afresh. */
  Grid mapped(UnaryOperator<Vec3> move);
}
