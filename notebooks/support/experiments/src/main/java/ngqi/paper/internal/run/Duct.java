package ngqi.paper.internal.run;

import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.grid.internal.Bump;
import ngqi.math.Vec3;

/**
 * The duct with the bump, from nx × ny × nz hexahedra. With one layer in y it is 2D.
 *
 * @param clustering the layers thicken by e to this power from wall to top
 */
public record Duct(int nx, int ny, int nz, double clustering, long seed) implements GridPlan {
  /** That of {@link Grids#bump}. */
  private static final double USUAL = 2.5;

  public Duct(int nx, int ny, int nz) {
    this(nx, ny, nz, USUAL, 1);
  }

  public Duct withSeed(long other) {
    return new Duct(nx, ny, nz, clustering, other);
  }

  @Override
  public Grid build() {
    if (ny == 1) {
      return Grids.slab(new Vec3(-0.25, -0.5, 0), new Vec3(1.75, 0.5, 1), nx, 1, nz, seed)
          .mapped(node -> placed(node, node.z()))
          .withBoundary("wall", (point, normal) -> normal.z() < -0.5)
          .withBoundary("inflow", (point, normal) -> normal.x() < -0.5)
          .withBoundary("outflow", (point, normal) -> normal.x() > 0.5);
    }
    Grid grid = Grids.bump(nx, ny, nz, seed);
    return clustering == USUAL ? grid : grid.mapped(this::reclustered);
  }

  private Vec3 reclustered(Vec3 node) {
    double floor = Bump.height(node.x());
    return placed(node, Math.log1p((node.z() - floor) / (1 - floor) * Math.expm1(USUAL)) / USUAL);
  }

  /** {@code layer} runs evenly from 0 at the wall to 1 at the top. */
  private Vec3 placed(Vec3 node, double layer) {
    double floor = Bump.height(node.x());
    double share =
        clustering == 0 ? layer : Math.expm1(clustering * layer) / Math.expm1(clustering);
    return new Vec3(node.x(), node.y(), share + (1 - share) * floor);
  }

  @Override
  public int cells() {
    return 6 * nx * ny * nz;
  }

  public String layers() {
    return nx + "×" + ny + "×" + nz;
  }
}
