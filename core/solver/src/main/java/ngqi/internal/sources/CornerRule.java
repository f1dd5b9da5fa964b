package ngqi.internal.sources;

import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.ControlVolumes;

/**
 * A cell's average as ⅘ of the centroid's value and ⅕ of the corners' mean. Like Eq. (40) that is
 * exact for quadratics, but it needs no gradients. For one thread.
 */
public final class CornerRule {
  private final Mesh mesh;
  private final double[] origins;
  private final double[] shift = new double[3];
  private final double[] area = new double[3];

  /** What each corner's value adds, where the control volume's centroid is not the cell's. */
  private final double[] weights = new double[4];

  private boolean shifted;

  public CornerRule(Mesh mesh, ControlVolumes controlVolumes) {
    this.mesh = mesh;
    origins = controlVolumes.origins();
  }

  public void moveTo(int cell) {
    shifted = false;
    for (int axis = 0; axis < 3; axis++) {
      double moved = origins[3 * cell + axis] - mesh.centroids[3 * cell + axis];
      shift[axis] = moved / ControlVolumes.ORIGIN_PER_SHIFT;
      shifted |= moved != 0;
    }
    for (int i = 0; i < 4 && shifted; i++) {
      // The change of the corner's barycentric weight along the shift.
      int side = mesh.cellSides[4 * cell + i];
      mesh.areaVector(side / 2, area, 0, 1);
      double along = area[0] * shift[0] + area[1] * shift[1] + area[2] * shift[2];
      weights[i] = -Mesh.outward(side) * along / (3 * mesh.volumes[cell]);
    }
  }

  /**
   * In the cell that it was moved to. {@code factor} scales the step from the centroid's value to
   * the average. There is no such step if a corner's value is not finite, since a source may be
   * singular at a node, as on an axis.
   */
  public double average(double center, double[] corners, double factor) {
    double excess = -4 * center + corners[0] + corners[1] + corners[2] + corners[3];
    for (int i = 0; i < 4 && shifted; i++) {
      excess += 20 * weights[i] * (corners[i] - center);
    }
    return center + (Double.isFinite(excess) ? factor * excess / 20 : 0);
  }
}
