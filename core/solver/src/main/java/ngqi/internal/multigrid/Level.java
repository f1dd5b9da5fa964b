package ngqi.internal.multigrid;

import java.util.Arrays;
import ngqi.internal.method.GaussSeidel;
import ngqi.internal.method.Kernels;
import ngqi.internal.parallel.Loop;
import ngqi.internal.parallel.Workers;

/** The equations of a coarse grid, and the transfers between it and the next finer one. */
final class Level {
  private static final int SWEEPS = 3;

  final CoarseMatrix matrix;
  final float[] rightSide;
  final float[] unknowns;
  final GaussSeidel smoother;

  private final int size;
  private final Groups groups;
  private final float[] residual;
  private final Loop restriction;
  private final Loop prolongation;
  private final Loop findResidual;

  /** The finer grid's vector that a transfer reads or writes. */
  private float[] finer = {};

  Level(CoarseMatrix matrix, Workers workers, Kernels kernels) {
    this.matrix = matrix;
    size = matrix.size;
    groups = matrix.groups;
    rightSide = matrix.newVector();
    unknowns = matrix.newVector();
    residual = matrix.newVector();
    smoother = new GaussSeidel(matrix, rightSide, unknowns, SWEEPS, workers, kernels);
    restriction = new Loop(workers, groups.count, () -> this::sumGroups);
    prolongation = new Loop(workers, groups.groupOf.length, () -> this::addToMembers);
    findResidual = new Loop(workers, groups.count, () -> this::findResidual);
  }

  /** Takes the sums of a finer residual as its right side, and starts from zero. */
  void restrict(float[] finerResidual) {
    finer = finerResidual;
    restriction.run();
    Arrays.fill(unknowns, 0);
  }

  /** Adds each group's unknowns to those of its members. */
  void prolong(float[] finerUnknowns) {
    finer = finerUnknowns;
    prolongation.run();
  }

  float[] residual() {
    findResidual.run();
    return residual;
  }

  private void sumGroups(int from, int to) {
    Arrays.fill(rightSide, size * from, size * to, 0);
    for (int row = from; row < to; row++) {
      for (int i = groups.starts[row]; i < groups.starts[row + 1]; i++) {
        add(finer, groups.members[i], rightSide, row);
      }
    }
  }

  private void addToMembers(int from, int to) {
    for (int member = from; member < to; member++) {
      add(unknowns, groups.groupOf[member], finer, member);
    }
  }

  private void add(float[] x, int xRow, float[] y, int yRow) {
    for (int v = 0; v < size; v++) {
      y[size * yRow + v] += x[size * xRow + v];
    }
  }

  private void findResidual(int from, int to) {
    System.arraycopy(rightSide, size * from, residual, size * from, size * (to - from));
    for (int row = from; row < to; row++) {
      matrix.subtractRow(row, unknowns, residual);
    }
  }
}
