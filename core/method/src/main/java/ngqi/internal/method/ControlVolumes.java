package ngqi.internal.method;

import ngqi.internal.mesh.Mesh;

/**
 * The regions that a scheme balances its fluxes over. In the paper they are the mesh's cells.
 *
 * @param origins for each, the point from which Eq. (40) measures the way to the corners. That is
 *     the cell's centroid, unless the region is not the cell
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record ControlVolumes(double[] volumes, double[] origins) {
  /**
   * If a region's centroid lies at s from its cell's, its average gains ∇w · s. Eq. (40) finds that
   * term too, if the origin moves by this times s.
   */
  public static final double ORIGIN_PER_SHIFT = -1 / (4 * Quadrature.CELL_WEIGHT);

  public static ControlVolumes of(Mesh mesh) {
    return new ControlVolumes(mesh.volumes, mesh.centroids);
  }
}
