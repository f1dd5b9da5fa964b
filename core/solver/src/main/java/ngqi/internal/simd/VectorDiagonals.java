package ngqi.internal.simd;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.simd.FloatLanes.BATCH;
import static ngqi.internal.simd.FloatLanes.BLOCK;
import static ngqi.internal.simd.FloatLanes.EXACT;
import static ngqi.internal.simd.FloatLanes.SPECIES;

import java.util.function.IntToDoubleFunction;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.mesh.BlockMatrix;
import ngqi.internal.method.BlockSystem;
import ngqi.internal.method.Field;
import ngqi.internal.method.Linearization;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;

/**
 * The SIMD form of {@link Linearization}'s inversion of the diagonal blocks, with cells in the
 * lanes.
 */
final class VectorDiagonals implements Loop.Body {
  private final Field w;
  private final double energyPerPressure;
  private final BlockSystem system;
  private final BlockMatrix matrix;
  private final IntToDoubleFunction pseudoTime;
  private final float[] table = new float[BLOCK * BATCH];
  private final float[] diagonal = new float[2 * BLOCK];

  VectorDiagonals(Workspace work, BlockSystem system, IntToDoubleFunction pseudoTime) {
    this.pseudoTime = pseudoTime;
    w = work.w;
    energyPerPressure = EulerLaw.of(work).energyPerPressure;
    this.system = system;
    matrix = system.matrix;
  }

  @Override
  public void run(int from, int to) {
    for (int first = from; first < to; first += BATCH) {
      int count = Math.min(BATCH, to - first);
      for (int i = 0; i < count; i++) {
        sumBlocks(first + i);
        addPseudoTimeTerm(
            w.values,
            SIZE * (first + i),
            system.scale * pseudoTime.applyAsDouble(first + i),
            diagonal);
        for (int k = 0; k < BLOCK; k++) {
          table[BATCH * k + i] = diagonal[k];
        }
      }
      for (int pivot = 0; pivot < SIZE; pivot++) {
        for (int i = 0; i < count; i += SPECIES.length()) {
          eliminate(table, i, pivot);
        }
      }
      for (int i = 0; i < count; i++) {
        int row = matrix.coloring.rank[first + i];
        FloatLanes.toBlock(table, i, matrix.entries, matrix.diagonal(row));
      }
    }
  }

  /** Adds V/Δτ ∂u/∂w. */
  private void addPseudoTimeTerm(double[] w, int at, double term, float[] block) {
    block[0] += (float) term;
    block[4] += (float) (term * Euler.kinetic(w, at));
    for (int k = 1; k <= 3; k++) {
      block[k] += (float) (term * w[at + k]);
      block[SIZE * k + k] += (float) (term * w[at]);
      block[SIZE * k + 4] += (float) (term * w[at] * w[at + k]);
    }
    block[BLOCK - 1] += (float) (term * energyPerPressure);
  }

  private void sumBlocks(int cell) {
    int a = matrix.opposite(w.mesh.cellSides[4 * cell]);
    int b = matrix.opposite(w.mesh.cellSides[4 * cell + 1]);
    int c = matrix.opposite(w.mesh.cellSides[4 * cell + 2]);
    int d = matrix.opposite(w.mesh.cellSides[4 * cell + 3]);
    for (int k = 0; k < BLOCK; k += SPECIES.length()) {
      EXACT
          .cast(
              fromArray(SPECIES, matrix.entries, a + k)
                  .add(fromArray(SPECIES, matrix.entries, b + k))
                  .add(fromArray(SPECIES, matrix.entries, c + k))
                  .add(fromArray(SPECIES, matrix.entries, d + k)))
          .intoArray(diagonal, k);
    }
  }

  /** A step of Gauss-Jordan inversion in place. An upwind diagonal block needs no pivoting. */
  private static void eliminate(float[] t, int i, int pivot) {
    int pivotRow = SIZE * BATCH * pivot + i;
    var inverse = broadcast(SPECIES, 1).div(fromArray(SPECIES, t, pivotRow + BATCH * pivot));
    // The other four rows and columns are taken in cyclic order after the pivot.
    int a = BATCH * ((pivot + 1) % SIZE);
    int b = BATCH * ((pivot + 2) % SIZE);
    int c = BATCH * ((pivot + 3) % SIZE);
    int d = BATCH * ((pivot + 4) % SIZE);
    var atA = inverse.mul(fromArray(SPECIES, t, pivotRow + a));
    var atB = inverse.mul(fromArray(SPECIES, t, pivotRow + b));
    var atC = inverse.mul(fromArray(SPECIES, t, pivotRow + c));
    var atD = inverse.mul(fromArray(SPECIES, t, pivotRow + d));
    EXACT.cast(inverse).intoArray(t, pivotRow + BATCH * pivot);
    EXACT.cast(atA).intoArray(t, pivotRow + a);
    EXACT.cast(atB).intoArray(t, pivotRow + b);
    EXACT.cast(atC).intoArray(t, pivotRow + c);
    EXACT.cast(atD).intoArray(t, pivotRow + d);
    for (int other = 1; other < SIZE; other++) {
      int row = SIZE * BATCH * ((pivot + other) % SIZE) + i;
      var factor = fromArray(SPECIES, t, row + BATCH * pivot).neg();
      EXACT.cast(factor.mul(inverse)).intoArray(t, row + BATCH * pivot);
      EXACT.cast(factor.fma(atA, fromArray(SPECIES, t, row + a))).intoArray(t, row + a);
      EXACT.cast(factor.fma(atB, fromArray(SPECIES, t, row + b))).intoArray(t, row + b);
      EXACT.cast(factor.fma(atC, fromArray(SPECIES, t, row + c))).intoArray(t, row + c);
      EXACT.cast(factor.fma(atD, fromArray(SPECIES, t, row + d))).intoArray(t, row + d);
    }
  }
}
