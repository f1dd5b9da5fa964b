package ngqi.grid.internal;

import java.util.stream.IntStream;
import ngqi.grid.Grid;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;

/** How two grids of one domain lie on each other. They differ a little along a curved wall. */
public final class Overlap {
  /** About so many centroids of each grid are looked for in the other. */
  private static final int SAMPLES = 20_000;

  private Overlap() {}

  public static void requireSameDomain(Grid earlier, Grid grid) {
    Mesh from = GridView.meshOf(earlier);
    Mesh to = GridView.meshOf(grid);
    if (from.slabAxis != to.slabAxis) {
      throw refusal(
          earlier.dimensions() == grid.dimensions()
              ? "the two 2D grids lie in different planes"
              : "one grid is 2D and the other 3D");
    }
    requireWithin(to, from, "the solution's grid");
    requireWithin(from, to, "the solver's grid");
  }

  /** By its centroid. */
  public static int nearestCell(Mesh mesh, Vec3 point) {
    return CellLocator.of(mesh).nearest(point);
  }

  private static void requireWithin(Mesh inner, Mesh outer, String name) {
    CellLocator locator = CellLocator.of(outer);
    for (int cell = 0; cell < inner.cellCount; cell += 1 + inner.cellCount / SAMPLES) {
      Workers.checkStop();
      Vec3 point = MidPlane.of(inner).point(inner.centroid(cell));
      if (locator.locate(point).isEmpty()) {
        int near = locator.nearest(point);
        // Either grid may be the one that cuts across a curve.
        double reach = Math.max(longestEdge(outer, near), longestEdge(inner, cell));
        if (locator.distance(near, point) > reach) {
          throw refusal(point + " is outside " + name);
        }
      }
    }
  }

  private static double longestEdge(Mesh mesh, int cell) {
    Vec3[] corners = mesh.corners(cell);
    return IntStream.range(0, 16)
        .mapToDouble(
            i -> Slabs.with(corners[i / 4].minus(corners[i % 4]), mesh.slabAxis, 0).length())
        .max()
        .orElseThrow();
  }

  private static IllegalArgumentException refusal(String evidence) {
    return new IllegalArgumentException(
        "startFrom needs a solution on the same grid, or on another of the same domain, but "
            + evidence
            + ".");
  }
}
