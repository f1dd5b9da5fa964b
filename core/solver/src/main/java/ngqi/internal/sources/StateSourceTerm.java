package ngqi.internal.sources;

import java.util.function.IntToDoubleFunction;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.CellTerm;
import ngqi.internal.method.Interpolator;
import ngqi.internal.method.Workspace;

/**
 * Subtracts a source that depends on the state from the outflow. As a cell average there, it is
 * third order in every kind of run. For one thread.
 */
public final class StateSourceTerm implements CellTerm {
  private final Workspace work;
  private final Mesh mesh;
  private final MidPlane plane;
  private final int size;
  private final PointSource source;
  private final IntToDoubleFunction factorOfCell;
  private final Interpolator interpolator;
  private final CornerRule rule;
  private final double[][] cornerStates;
  private final double[][] cornerSources;
  private final double[] corners = new double[4];
  private final double[] value;
  private final double[] slopes;

  /** {@code factorOfCell} scales the step from the point value to the average. */
  public StateSourceTerm(Workspace work, PointSource source, IntToDoubleFunction factorOfCell) {
    this.work = work;
    this.source = source;
    this.factorOfCell = factorOfCell;
    mesh = work.mesh;
    plane = MidPlane.of(mesh);
    size = work.w.size;
    interpolator = new Interpolator(work.w, Interpolator.Rule.NGQI);
    rule = new CornerRule(mesh, work.spatial.controlVolumes());
    cornerStates = new double[4][size];
    cornerSources = new double[4][size];
    value = new double[size];
    slopes = new double[size * size];
  }

  @Override
  public void run(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double[] average = inCell(cell);
      for (int v = 0; v < size; v++) {
        work.outflow[size * cell + v] -= average[v];
      }
    }
  }

  /** A cell's source, in an array that the next call overwrites. */
  public double[] inCell(int cell) {
    source.evaluate(plane.centroids, cell, work.w.values, size * cell, work.time(), value);
    if (work.law.isPhysical(work.w.values, size * cell)) {
      source.check(plane.centroids, cell, value);
    }
    double factor = factorOfCell.applyAsDouble(cell);
    if (factor > 0 && evaluateAtCorners(cell)) {
      rule.moveTo(cell);
      for (int v = 0; v < size; v++) {
        for (int i = 0; i < 4; i++) {
          corners[i] = cornerSources[i][v];
        }
        value[v] = rule.average(value[v], corners, factor);
      }
    }
    return value;
  }

  /** False if a corner has no physical state. */
  private boolean evaluateAtCorners(int cell) {
    interpolator.toCorners(cell, cornerStates);
    for (int i = 0; i < 4; i++) {
      if (!work.law.isPhysical(cornerStates[i], 0)) {
        return false;
      }
      int node = mesh.cellNodes[4 * cell + i];
      source.evaluate(plane.nodes, node, cornerStates[i], 0, work.time(), cornerSources[i]);
    }
    return true;
  }

  @Override
  public boolean hasJacobian() {
    return source.hasJacobian();
  }

  /** It only steers the iteration, so an infinite slope, as of a root at zero, is left out. */
  @Override
  public double[] jacobian(int cell) {
    source.differentiate(plane.centroids, cell, work.w.values, size * cell, work.time(), slopes);
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = Double.isFinite(slopes[i]) ? -slopes[i] : 0;
    }
    return slopes;
  }
}
