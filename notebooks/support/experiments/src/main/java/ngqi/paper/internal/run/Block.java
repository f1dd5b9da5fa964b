package ngqi.paper.internal.run;

import ngqi.grid.Grid;
import ngqi.grid.Grids;

/** A grid of n³ nodes, for the four accuracy tests. */
public record Block(Shape shape, int n, long seed) implements GridPlan {
  enum Shape {
    CUBE,
    CENTERED_CUBE,
    RING
  }

  @Override
  public Grid build() {
    return switch (shape) {
      case CUBE -> Grids.cube(n, seed);
      case CENTERED_CUBE -> Grids.centeredCube(n, seed);
      case RING -> Grids.curvedWall(n, seed);
    };
  }

  @Override
  public int cells() {
    return 6 * (n - 1) * (n - 1) * (n - 1);
  }
}
