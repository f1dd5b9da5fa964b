package ngqi.internal.implicit;

import java.util.Arrays;
import java.util.stream.IntStream;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.Workspace;

/**
 * For equations whose units are not known. Each variable is set against its largest value at the
 * start, in the grid or its ghost states. Each equation is set against its own speed, or a slow one
 * would seem converged before it had moved.
 */
public final class MeasuredScaling implements ResidualScaling {
  /** Of the mean speed. Where no wave moves, the matrix would otherwise be singular. */
  private static final double LEAST_SPEED = 0.05;

  private final Workspace work;
  private final int size;
  private final double[] typical;
  private final double[] surfaces;
  private final double meanSpeed;

  /** How fast each equation changes its own variable, as a speed. */
  private final double[] ownSpeeds;

  /** Evaluates the residual, which must hold the start. */
  public MeasuredScaling(DefectCorrection solver) {
    solver.residual.evaluate(0);
    work = solver.residual.work;
    size = work.w.size;
    typical = typicalValues();
    surfaces = IntStream.range(0, work.mesh.cellCount).mapToDouble(work.mesh::surface).toArray();
    double halfSurface = Arrays.stream(surfaces).sum() / 2;
    double speed = Arrays.stream(work.speeds).sum() / halfSurface;
    meanSpeed = speed > 0 ? speed : 1;
    solver.linearization.faces.run();
    double[] diagonal = new double[size * size];
    for (int side : work.mesh.cellSides) {
      solver.system.matrix.addTo(diagonal, solver.system.matrix.opposite(side));
    }
    ownSpeeds = new double[size];
    for (int v = 0; v < size; v++) {
      double own = diagonal[(size + 1) * v] / solver.system.scale / halfSurface;
      ownSpeeds[v] = own > 1e-10 * meanSpeed ? own : meanSpeed;
    }
  }

  private double[] typicalValues() {
    Mesh mesh = work.mesh;
    double[] largest = new double[size];
    double[] inside = new double[size];
    double[] ghost = new double[size];
    for (int face = 0; face < mesh.faceCount; face++) {
      System.arraycopy(work.w.values, size * mesh.faceCells[2 * face], inside, 0, size);
      if (face >= mesh.interiorFaceCount) {
        work.spatial.boundaries().ghostState(face, inside, ghost);
      }
      Arrays.setAll(
          largest, v -> Math.max(largest[v], Math.max(Math.abs(inside[v]), Math.abs(ghost[v]))));
    }
    // A variable that starts at zero takes the size of the others.
    double most = Arrays.stream(largest).max().orElseThrow();
    Arrays.setAll(largest, v -> largest[v] > 1e-9 * most ? largest[v] : most > 0 ? most : 1);
    return largest;
  }

  @Override
  public double scale(int cell, int v) {
    return 1 / (surfaces[cell] * ownSpeeds[v] * typical[v]);
  }

  @Override
  public int[] parts() {
    return IntStream.rangeClosed(0, size).toArray();
  }

  @Override
  public double squaredChange(double[] w, int at, double[] dw) {
    double sum = 0;
    for (int v = 0; v < size; v++) {
      double change = dw[v] / Math.max(typical[v], Math.abs(w[at + v]));
      sum += change * change;
    }
    return sum;
  }

  @Override
  public double roundOff() {
    return 1e-14;
  }

  @Override
  public double leastWaveRate(int cell) {
    return LEAST_SPEED * meanSpeed * surfaces[cell] / 2;
  }

  /** A state that has no wave speed is none that the law allows. */
  @Override
  public boolean isValid(int cell) {
    return Double.isFinite(work.waveRate(cell));
  }
}
