package ngqi.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static ngqi.internal.simd.Lanes.EXACT;
import static ngqi.internal.simd.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import ngqi.internal.euler.Euler;

/**
 * The SIMD form of {@link ngqi.internal.euler.RoeAverage}, with faces in the lanes. It works on a
 * table whose first ten rows are the left and the right states.
 */
final class VectorRoeAverage {
  // The rows of the result.
  static final int RATIO = 0;
  static final int RIGHT_WEIGHT = 1;
  static final int VELOCITY = 2;
  static final int ENTHALPY = 5;
  static final int SOUND = 6;
  static final int LEFT_ENTHALPY = 7;
  static final int RIGHT_ENTHALPY = 8;
  static final int ROWS = 9;

  private VectorRoeAverage() {}

  /** Rows are {@code row} numbers long, and the result's start at {@code t[result]}. */
  static void write(double[] t, int row, int result, int count, Euler euler) {
    for (int i = 0; i < count; i += Lanes.COUNT) {
      average(t, row, i, result + i, euler.gamma - 1, euler.enthalpyPerPressure);
    }
  }

  private static void average(double[] t, int row, int i, int out, double gammaLess1, double heat) {
    DoubleVector one = broadcast(SPECIES, 1);
    DoubleVector half = broadcast(SPECIES, 0.5);
    DoubleVector rhoL = fromArray(SPECIES, t, i);
    DoubleVector uL = fromArray(SPECIES, t, row + i);
    DoubleVector vL = fromArray(SPECIES, t, 2 * row + i);
    DoubleVector wL = fromArray(SPECIES, t, 3 * row + i);
    DoubleVector pL = fromArray(SPECIES, t, 4 * row + i);
    DoubleVector rhoR = fromArray(SPECIES, t, 5 * row + i);
    DoubleVector uR = fromArray(SPECIES, t, 6 * row + i);
    DoubleVector vR = fromArray(SPECIES, t, 7 * row + i);
    DoubleVector wR = fromArray(SPECIES, t, 8 * row + i);
    DoubleVector pR = fromArray(SPECIES, t, 9 * row + i);
    DoubleVector volumeL = one.div(rhoL);
    DoubleVector hL = uL.fma(uL, vL.fma(vL, wL.mul(wL))).fma(half, pL.mul(volumeL).mul(heat));
    DoubleVector hR = uR.fma(uR, vR.fma(vR, wR.mul(wR))).fma(half, pR.div(rhoR).mul(heat));
    DoubleVector ratio = rhoR.mul(volumeL).sqrt();
    DoubleVector rightWeight = ratio.div(ratio.add(one));
    DoubleVector u = uR.sub(uL).fma(rightWeight, uL);
    DoubleVector v = vR.sub(vL).fma(rightWeight, vL);
    DoubleVector w = wR.sub(wL).fma(rightWeight, wL);
    DoubleVector h = hR.sub(hL).fma(rightWeight, hL);
    DoubleVector c = h.sub(u.fma(u, v.fma(v, w.mul(w))).mul(half)).mul(gammaLess1).sqrt();
    EXACT.cast(ratio).intoArray(t, out + RATIO * row);
    EXACT.cast(rightWeight).intoArray(t, out + RIGHT_WEIGHT * row);
    EXACT.cast(u).intoArray(t, out + VELOCITY * row);
    EXACT.cast(v).intoArray(t, out + (VELOCITY + 1) * row);
    EXACT.cast(w).intoArray(t, out + (VELOCITY + 2) * row);
    EXACT.cast(h).intoArray(t, out + ENTHALPY * row);
    EXACT.cast(c).intoArray(t, out + SOUND * row);
    EXACT.cast(hL).intoArray(t, out + LEFT_ENTHALPY * row);
    EXACT.cast(hR).intoArray(t, out + RIGHT_ENTHALPY * row);
  }
}
