package ngqi.solver.internal.linear;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static ngqi.gas.internal.Euler.SIZE;
import static ngqi.solver.internal.linear.RoeJacobianLanes.COLUMNS;
import static ngqi.solver.internal.linear.RoeJacobianLanes.EXACT;
import static ngqi.solver.internal.linear.RoeJacobianLanes.FACES;
import static ngqi.solver.internal.linear.RoeJacobianLanes.SPECIES;

import jdk.incubator.vector.FloatVector;
import ngqi.gas.internal.Roe;
import ngqi.math.internal.Workers;
import ngqi.scheme.internal.FaceData;

/** The tuned twin of {@link BlockSystem}'s three loops. */
final class VectorBlockSystem extends BlockSystem {
  private final float[][] tables;

  private VectorBlockSystem(FaceData data, Workers workers) {
    super(data, workers);
    tables = new float[workers.count()][RoeJacobianLanes.LENGTH];
  }

  static BlockSystem create(FaceData data, Workers workers) {
    return new VectorBlockSystem(data, workers);
  }

  @Override
  void assemble(int worker, int from, int to) {
    if (!(data.flux instanceof Roe roe)) {
      super.assemble(worker, from, to);
      return;
    }
    float[] table = tables[worker];
    int end = Math.max(from, Math.min(to, mesh.interiorFaceCount));
    for (int first = from; first < end; first += FACES) {
      int count = Math.min(FACES, end - first);
      loadFaces(first, count, table, workspaces[worker].column);
      RoeJacobianLanes.write(table, count, (float) roe.entropyFix());
      for (int i = 0; i < count; i++) {
        unturn(table, COLUMNS + i, blockOfSide[2 * (first + i) + 1]);
        unturn(table, COLUMNS + BLOCK * FACES + i, blockOfSide[2 * (first + i)]);
      }
    }
    for (int face = from; face < end && data.restraint != null; face++) {
      if (data.restraint.needsSafeFlux(face)) {
        super.assemble(worker, face, face + 1);
      }
    }
    super.assemble(worker, end, to);
  }

  private void loadFaces(int first, int count, float[] table, double[] normal) {
    double[] values = data.state.values;
    for (int i = 0; i < count; i++) {
      int left = SIZE * mesh.faceCells[2 * (first + i)];
      int right = SIZE * mesh.faceCells[2 * (first + i) + 1];
      for (int k = 0; k < SIZE; k++) {
        table[RoeJacobianLanes.LEFT + FACES * k + i] = (float) values[left + k];
        table[RoeJacobianLanes.RIGHT + FACES * k + i] = (float) values[right + k];
      }
      table[RoeJacobianLanes.AREA + i] = (float) (scale * mesh.normal(first + i, normal));
      for (int axis = 0; axis < 3; axis++) {
        table[RoeJacobianLanes.NORMAL + FACES * axis + i] = (float) normal[axis];
      }
    }
  }

  private void unturn(float[] table, int at, int block) {
    for (int k = 0; k < BLOCK; k++) {
      matrix[block + k] = table[at + FACES * k];
    }
  }

  @Override
  void factor(int worker, int from, int to) {
    float[] table = tables[worker];
    float[] diagonal = workspaces[worker].diagonal;
    for (int first = from; first < to; first += FACES) {
      int count = Math.min(FACES, to - first);
      for (int i = 0; i < count; i++) {
        sumBlocks(first + i, diagonal);
        addInertia(first + i, diagonal);
        for (int k = 0; k < BLOCK; k++) {
          table[FACES * k + i] = diagonal[k];
        }
      }
      for (int pivot = 0; pivot < SIZE; pivot++) {
        for (int i = 0; i < count; i += SPECIES.length()) {
          eliminate(table, i, pivot);
        }
      }
      for (int i = 0; i < count; i++) {
        unturn(table, i, inverseAt(first + i));
      }
    }
  }

  private void sumBlocks(int cell, float[] diagonal) {
    int a = diagonalShare(cell, 0);
    int b = diagonalShare(cell, 1);
    int c = diagonalShare(cell, 2);
    int d = diagonalShare(cell, 3);
    for (int k = 0; k < BLOCK; k += SPECIES.length()) {
      EXACT
          .cast(
              fromArray(SPECIES, matrix, a + k)
                  .add(fromArray(SPECIES, matrix, b + k))
                  .add(fromArray(SPECIES, matrix, c + k))
                  .add(fromArray(SPECIES, matrix, d + k)))
          .intoArray(diagonal, k);
    }
  }

  /** A step of Gauss-Jordan inversion in place. An upwind diagonal block needs no pivoting. */
  private static void eliminate(float[] t, int i, int pivot) {
    int pivotRow = SIZE * FACES * pivot + i;
    var inverse = broadcast(SPECIES, 1).div(fromArray(SPECIES, t, pivotRow + FACES * pivot));
    // The other four rows and columns are taken in cyclic order after the pivot.
    int a = FACES * ((pivot + 1) % SIZE);
    int b = FACES * ((pivot + 2) % SIZE);
    int c = FACES * ((pivot + 3) % SIZE);
    int d = FACES * ((pivot + 4) % SIZE);
    var atA = inverse.mul(fromArray(SPECIES, t, pivotRow + a));
    var atB = inverse.mul(fromArray(SPECIES, t, pivotRow + b));
    var atC = inverse.mul(fromArray(SPECIES, t, pivotRow + c));
    var atD = inverse.mul(fromArray(SPECIES, t, pivotRow + d));
    EXACT.cast(inverse).intoArray(t, pivotRow + FACES * pivot);
    EXACT.cast(atA).intoArray(t, pivotRow + a);
    EXACT.cast(atB).intoArray(t, pivotRow + b);
    EXACT.cast(atC).intoArray(t, pivotRow + c);
    EXACT.cast(atD).intoArray(t, pivotRow + d);
    for (int other = 1; other < SIZE; other++) {
      int row = SIZE * FACES * ((pivot + other) % SIZE) + i;
      var factor = fromArray(SPECIES, t, row + FACES * pivot).neg();
      EXACT.cast(factor.mul(inverse)).intoArray(t, row + FACES * pivot);
      EXACT.cast(factor.fma(atA, fromArray(SPECIES, t, row + a))).intoArray(t, row + a);
      EXACT.cast(factor.fma(atB, fromArray(SPECIES, t, row + b))).intoArray(t, row + b);
      EXACT.cast(factor.fma(atC, fromArray(SPECIES, t, row + c))).intoArray(t, row + c);
      EXACT.cast(factor.fma(atD, fromArray(SPECIES, t, row + d))).intoArray(t, row + d);
    }
  }

  @Override
  void relax(int worker, int from, int to) {
    float[] sums = tables[worker];
    // Two short passes, so that no product waits for the store just before it.
    for (int first = colorStart + from; first < colorStart + to; first += FACES) {
      int count = Math.min(FACES, colorStart + to - first);
      for (int i = 0; i < count; i++) {
        for (int lane = 0; lane < SIZE; lane += SPECIES.length()) {
          sumNeighbors(first + i, lane, sums, STRIDE * i);
        }
      }
      for (int i = 0; i < count; i++) {
        for (int lane = 0; lane < SIZE; lane += SPECIES.length()) {
          applyInverse(first + i, lane, sums, STRIDE * i);
        }
      }
    }
  }

  private void sumNeighbors(int row, int lane, float[] sums, int at) {
    float[] m = matrix;
    float[] x = unknowns;
    FloatVector sum = fromArray(SPECIES, rightSide, STRIDE * row + lane);
    for (int corner = 0; corner < 4; corner++) {
      int block = ROW * row + BLOCK * corner + lane;
      int other = STRIDE * neighbors[4 * row + corner];
      FloatVector product = fromArray(SPECIES, m, block).mul(x[other]);
      product = fromArray(SPECIES, m, block + SIZE).fma(broadcast(SPECIES, x[other + 1]), product);
      product =
          fromArray(SPECIES, m, block + 2 * SIZE).fma(broadcast(SPECIES, x[other + 2]), product);
      product =
          fromArray(SPECIES, m, block + 3 * SIZE).fma(broadcast(SPECIES, x[other + 3]), product);
      sum =
          sum.add(
              fromArray(SPECIES, m, block + 4 * SIZE)
                  .fma(broadcast(SPECIES, x[other + 4]), product));
    }
    EXACT.cast(sum).intoArray(sums, at + lane);
  }

  private void applyInverse(int row, int lane, float[] sums, int at) {
    float[] m = matrix;
    int block = ROW * row + 4 * BLOCK + lane;
    FloatVector product = fromArray(SPECIES, m, block).mul(sums[at]);
    product = fromArray(SPECIES, m, block + SIZE).fma(broadcast(SPECIES, sums[at + 1]), product);
    product =
        fromArray(SPECIES, m, block + 2 * SIZE).fma(broadcast(SPECIES, sums[at + 2]), product);
    product =
        fromArray(SPECIES, m, block + 3 * SIZE).fma(broadcast(SPECIES, sums[at + 3]), product);
    EXACT
        .cast(
            fromArray(SPECIES, m, block + 4 * SIZE).fma(broadcast(SPECIES, sums[at + 4]), product))
        .intoArray(unknowns, STRIDE * row + lane);
  }
}
