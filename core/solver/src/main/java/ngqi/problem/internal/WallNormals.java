package ngqi.problem.internal;

import java.util.Optional;
import ngqi.grid.Grid;
import ngqi.math.Vec3;

/** The true unit normals of a slip wall, at the three corners of each of its faces in turn. */
public interface WallNormals {
  /** Those of the paper's wall, which mirrors the velocity in their mean. */
  Vec3[] forMirror(Grid grid, int[] faces);

  /**
   * Those that give curved wall cells their shape. Empty if they describe no surface of the grid.
   */
  Optional<Vec3[]> forCurvedCells(Grid grid, int[] faces);

  default boolean callsLambda() {
    return false;
  }
}
