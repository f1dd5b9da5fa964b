package ngqi.internal.viscous;

import java.util.Arrays;
import java.util.function.IntPredicate;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.FaceTerm;
import ngqi.internal.method.Interpolator;
import ngqi.internal.method.Workspace;

/**
 * Adds a flux that depends on gradients to the faces of a residual. For one thread.
 *
 * <p>A face's gradient is ḡ_T + α (w_R − w_L) n / (e · n), with e from one centroid to the other:
 * Nishikawa's alpha-damping. A checkerboard has next to no gradient at the nodes, so only the jump
 * damps it. Both terms are exact for quadratics, which makes the flux second order.
 */
public abstract class DiffusiveFlux implements FaceTerm {
  private static final double ALPHA = 4.0 / 3;

  private static final double STEP = 1e-6;

  /** The flux through the current face, times its area. */
  public final double[] flux;

  /** The faces that take only the jump between their cells, which keeps a state positive. */
  public final IntPredicate isFirstOrder;

  protected final Workspace work;
  protected final Mesh mesh;
  protected final double[] left;
  protected final double[] right;

  /** The normal of the current face, as long as its area. */
  protected final double[] area = new double[3];

  /** The state at the face, and then its derivatives along x, y and z. */
  protected final double[] values;

  private final int size;
  private final Interpolator interpolator;
  private final double[] undisturbed;

  protected DiffusiveFlux(Workspace work, IntPredicate isFirstOrder) {
    this.isFirstOrder = isFirstOrder;
    this.work = work;
    mesh = work.mesh;
    size = work.w.size;
    // Whatever the scheme's: the jump of a first-order or limited one would not vanish fast enough.
    interpolator = new Interpolator(work.w, Interpolator.Rule.NGQI);
    flux = new double[size];
    left = flux.clone();
    right = flux.clone();
    undisturbed = flux.clone();
    values = new double[4 * size];
  }

  /** Writes to {@link #right} what the variables should be on a boundary face. */
  protected abstract void findBoundaryValues(int face);

  /** Writes {@link #flux} from {@link #values}, and returns the largest diffusivity. */
  protected abstract double findFlux(int face);

  /** α / (e · n) over the area. On a boundary, e ends at the face. */
  public static double damping(Mesh mesh, int face) {
    double volume = mesh.volumes[mesh.faceCells[2 * face]];
    if (face < mesh.interiorFaceCount) {
      volume += mesh.volumes[mesh.faceCells[2 * face + 1]];
    }
    // A centroid lies at a quarter of the height, which is 3 V over the area.
    return ALPHA * 4 / (3 * volume);
  }

  /** Finds {@link #flux}, and returns the largest diffusivity. */
  public final double evaluate(int face) {
    if (isFirstOrder.test(face)) {
      takeCellValues(face);
      return addJumpAndFindFlux(face);
    }
    interpolator.toFace(face, left, right);
    Arrays.fill(values, 0);
    for (int corner = 0; corner < 3; corner++) {
      int at = 3 * size * mesh.faceNodes[3 * face + corner];
      for (int i = 0; i < 3 * size; i++) {
        values[size + i] += work.w.gradients[at + i] / 3;
      }
    }
    return addJumpAndFindFlux(face);
  }

  /**
   * Adds the flux of some faces to the residual, and with it the speed that limits the time step.
   */
  @Override
  public final void run(int from, int to) {
    for (int face = from; face < to; face++) {
      double diffusivity = evaluate(face);
      for (int v = 0; v < size; v++) {
        work.fluxes[size * face + v] += flux[v];
      }
      double squaredArea = area[0] * area[0] + area[1] * area[1] + area[2] * area[2];
      work.speeds[face] += 2 * diffusivity * damping(mesh, face) * squaredArea;
    }
  }

  /**
   * Writes the derivatives of the damping term between the cells' own values, by the left ones and
   * then by the right ones, column by column. That is the first-order flux of the steady solver.
   */
  @Override
  public final boolean differentiate(int face, double[] columns) {
    takeCellValues(face);
    addJumpAndFindFlux(face);
    System.arraycopy(flux, 0, undisturbed, 0, size);
    for (int column = 0; column < (face < mesh.interiorFaceCount ? 2 * size : size); column++) {
      takeCellValues(face);
      double[] side = column < size ? left : right;
      double step = STEP * work.law.scale(side, column % size);
      side[column % size] += step;
      addJumpAndFindFlux(face);
      for (int v = 0; v < size; v++) {
        columns[size * column + v] = (flux[v] - undisturbed[v]) / step;
      }
    }
    return true;
  }

  private void takeCellValues(int face) {
    System.arraycopy(work.w.values, size * mesh.faceCells[2 * face], left, 0, size);
    System.arraycopy(work.w.values, size * mesh.faceCells[2 * face + 1], right, 0, size);
    Arrays.fill(values, 0);
  }

  private double addJumpAndFindFlux(int face) {
    mesh.areaVector(face, area, 0, 1);
    if (face >= mesh.interiorFaceCount) {
      findBoundaryValues(face);
    }
    double damping = damping(mesh, face);
    for (int v = 0; v < size; v++) {
      values[v] = (left[v] + right[v]) / 2;
      for (int axis = 0; axis < 3; axis++) {
        values[size * (axis + 1) + v] += damping * area[axis] * (right[v] - left[v]);
      }
    }
    return findFlux(face);
  }
}
