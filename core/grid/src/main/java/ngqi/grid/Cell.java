package ngqi.grid;

import ngqi.math.Vec3;

/** One tetrahedron of a {@link Grid}. Arrays are copies. Not for implementing. */
public interface Cell {
  int index();

  /** The four nodes, ordered so that 1, 2, 3 run clockwise seen from 0. */
  int[] nodes();

  /** The positions of {@link #nodes()}. */
  Vec3[] vertices();

  /** The four faces. Face i lies opposite node i. */
  int[] faces();

  /** The cells that share a face with this one. */
  int[] neighbors();

  Vec3 centroid();

  double volume();

  /** The mean ratio: 1 for a regular tetrahedron, falling to 0 for a flat one. */
  double quality();
}
