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

  /**
   * The h of convergence plots: the cube root of the mean cell volume. In 2D, the root of the area
   * per cell.
   */
  double spacing();

  Vec3 node(int node);

  Cell cell(int cell);

  Face face(int face);

  /** The cells that have this node, or a periodic image of it, as a corner. */
  int[] cellsAround(int node);

  boolean isBoundaryNode(int node);

  /**
   * The vector from a node to a cell's centroid, as a fit needs it. Across a periodic boundary it
   * goes to the nearest image, and in 2D it lies in the plane.
   */
  default Vec3 offset(int node, int cell) {
    throw notFromGrids();
  }

  /** The names of the boundaries, sorted. Faces that were given none are "untagged". */
  List<String> boundaryNames();

  /**
   * The faces that go by a name. Each face has one, so those of a group that lies within this one
   * are left out; forces, flows and probes include them. A wrong name is refused with a list of the
   * right ones.
   */
  int[] boundaryFaces(String name);

  /**
   * The cell that holds the point, if any does. In 2D the coordinate across the plane is ignored:
   * of the three cells behind the triangle there, it is the one that is thickest at the point.
   */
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

  /**
   * This grid with every node moved: scaled, rotated or bent. The result is numbered afresh. A 2D
   * grid must stay in its plane, and periodic sides a translation apart.
   */
  Grid mapped(UnaryOperator<Vec3> move);

  /**
   * This grid with half the spacing: each tetrahedron becomes eight, and in 2D each triangle four.
   * Names and periodic joins are kept. New nodes of a curved boundary lie on the surface that is
   * estimated from its faces, with its sharp edges and planes kept. The result is numbered afresh.
   */
  default Grid refined() {
    throw notFromGrids();
  }

  /**
   * This grid with two boundaries joined, so that what leaves through one enters through the other.
   * Their faces become interior ones. Nodes and cells keep their numbers. Two boundaries that lie
   * on each other, as at the seam of a ring, are welded: their nodes are merged and numbered
   * afresh, and the grid gets no period.
   *
   * @throws IllegalArgumentException if they do not match under a translation, with the worst point
   */
  default Grid withPeriodic(String first, String second) {
    throw notFromGrids();
  }

  /** This grid with the boundaries joined that its Gmsh file links in {@code $Periodic}. */
  default Grid withPeriodic() {
    throw notFromGrids();
  }

  /** The translation of each periodic join. */
  default List<Vec3> periods() {
    throw notFromGrids();
  }

  /**
   * 2 or 3. A 2D grid is a slab one layer of tetrahedra thick, with nothing varying across it. Its
   * two flat sides are joined to each other, and so are no boundary.
   */
  default int dimensions() {
    throw notFromGrids();
  }

  private static IllegalArgumentException notFromGrids() {
    return new IllegalArgumentException("grid must come from Grids");
  }
}
