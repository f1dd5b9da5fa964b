package ngqi.problem.internal;

import java.util.Optional;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.SurfaceNormals;
import ngqi.math.Vec3;

/** Normals from a fit of the grid's own surface. */
public final class EstimatedNormals implements WallNormals {
  /** The mirror is second order on a general wall, and a quadratic fit is too. */
  @Override
  public Vec3[] forMirror(Grid grid, int[] faces) {
    return SurfaceNormals.atCorners(GridView.meshOf(grid), faces, 2);
  }

  @Override
  public Optional<Vec3[]> forCurvedCells(Grid grid, int[] faces) {
    return Optional.of(SurfaceNormals.atCorners(GridView.meshOf(grid), faces, 3));
  }
}
