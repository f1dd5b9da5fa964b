package ngqi.paper.internal.run;

import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;

/**
 * A box around the vortex's path, from nx × ny × nz hexahedra. The two y-planes are "sides", unless
 * it is one layer, and so 2D.
 *
 * @param margin from the vortex's path to the boundary, in x and z
 * @param path how far the vortex goes along x
 * @param depth along the vortex's axis, y
 */
public record Slab(int nx, int ny, int nz, double margin, double path, double depth, long seed)
    implements GridPlan {
  @Override
  public Grid build() {
    // The box is as much longer or shorter than the margin asks as keeps the cells square.
    double half = margin * nx / nz;
    Vec3 low = new Vec3(path / 2 - half, -depth / 2, -margin);
    Vec3 high = new Vec3(path / 2 + half, depth / 2, margin);
    if (ny == 1) {
      return Grids.slab(low, high, nx, ny, nz, seed);
    }
    return Grids.box(low, high, nx, ny, nz, seed)
        .withBoundary("sides", (centroid, normal) -> Math.abs(normal.y()) > 0.5);
  }

  @Override
  public int cells() {
    return 6 * nx * ny * nz;
  }

  /** The width of a hexahedron in x and z. */
  public double width() {
    return 2 * margin / nz;
  }
}
