package ngqi.paper.internal.run;

import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.grid.internal.Bump;
import ngqi.math.Vec3;

/**
 * The duct with the bump, from nx × ny × nz hexahedra.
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
    Grid grid = Grids.bump(nx, ny, nz, seed);
    return clustering == USUAL ? grid : grid.mapped(this::reclustered);
  }

  private Vec3 reclustered(Vec3 node) {
    double floor = Bump.height(node.x());
    double layer = Math.log1p((node.z() - floor) / (1 - floor) * Math.expm1(USUAL)) / USUAL;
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
