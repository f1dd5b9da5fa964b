package ngqi.internal.stability;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.FaceTerm;
import ngqi.internal.method.Workspace;

/**
 * Dissipation in the matrix alone, on faces where the gas is slower than its jump from cell to
 * cell. There the flux is not upwind for entropy and shear, and at a high CFL number the sweeps
 * would diverge. The residual has none of it, so the solution stays the same. For one thread.
 */
public final class StagnationDissipation implements FaceTerm {
  /** A face gets the speed of at least so many jumps. With one, a body takes more iterations. */
  private static final double JUMPS = 2;

  private final Workspace work;
  private final Mesh mesh;
  private final double gamma;
  private final double[] area = new double[3];
  private final double[] unit = new double[SIZE];
  private final double[] column = new double[SIZE];

  public StagnationDissipation(Workspace work) {
    this.work = work;
    mesh = work.mesh;
    gamma = EulerLaw.of(work).gamma;
  }

  @Override
  public void run(int from, int to) {}

  @Override
  public boolean differentiate(int face, double[] columns) {
    if (face >= mesh.interiorFaceCount) {
      return false;
    }
    double[] w = work.w.values;
    int left = SIZE * mesh.faceCells[2 * face];
    int right = SIZE * mesh.faceCells[2 * face + 1];
    mesh.areaVector(face, area, 0, 1);
    double leftFlow = w[left + 1] * area[0] + w[left + 2] * area[1] + w[left + 3] * area[2];
    double rightFlow = w[right + 1] * area[0] + w[right + 2] * area[1] + w[right + 3] * area[2];
    double squaredArea = area[0] * area[0] + area[1] * area[1] + area[2] * area[2];
    double byPressure =
        Math.abs(w[right + 4] - w[left + 4])
            * Math.sqrt(squaredArea / (gamma * w[left] * w[left + 4]));
    double lack =
        JUMPS * (Math.abs(rightFlow - leftFlow) + byPressure) - Math.abs(leftFlow + rightFlow) / 2;
    if (!(lack > 0)) {
      return false;
    }
    for (int k = 0; k < 2 * SIZE; k++) {
      Arrays.fill(unit, 0);
      unit[k % SIZE] = k < SIZE ? lack / 2 : -lack / 2;
      work.law.conservedChange(w, k < SIZE ? left : right, unit, column);
      System.arraycopy(column, 0, columns, SIZE * k, SIZE);
    }
    return true;
  }
}
