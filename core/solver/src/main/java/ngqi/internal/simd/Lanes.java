package ngqi.internal.simd;

import static ngqi.internal.euler.Euler.SIZE;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** This machine's vectors of doubles. */
final class Lanes {
  /** The most lanes in use. Those past the fifth variable hold numbers that mean nothing. */
  static final int MOST = 8;

  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > MOST
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  static final int COUNT = SPECIES.length();

  /**
   * Kernels cast a vector to its exact class before they store it. Otherwise JDK 17 guesses the
   * class from profiles, and in some runs stops guessing part-way through a long method and boxes
   * it. A helper method cannot hide the cast, since a long method would not inline it.
   */
  static final Class<? extends DoubleVector> EXACT = DoubleVector.zero(SPECIES).getClass();

  /** The length of a row in a table that has faces or cells in the lanes. */
  static final int ROW = 32;

  private Lanes() {}

  /** Without fused multiply-add in hardware, Java emulates it hundreds of times slower. */
  static boolean areFast() {
    if (COUNT != 2) {
      return COUNT > 2;
    }
    try {
      return Boolean.parseBoolean(
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
              .getVMOption("UseFMA")
              .getValue());
    } catch (RuntimeException | LinkageError notHotSpot) {
      return false;
    }
  }

  /** Room for so many vectors, and more that keeps them off other threads' cache lines. */
  static double[] scratch(int vectors) {
    return new double[MOST * (vectors + 2)];
  }

  /** Transposes groups of five numbers, {@code stride} apart, into five rows of a table. */
  static void toRows(double[] groups, int first, int stride, double[] table, int row, int count) {
    for (int i = 0; i < count; i++) {
      table[row + i] = groups[first + stride * i];
      table[row + ROW + i] = groups[first + stride * i + 1];
      table[row + 2 * ROW + i] = groups[first + stride * i + 2];
      table[row + 3 * ROW + i] = groups[first + stride * i + 3];
      table[row + 4 * ROW + i] = groups[first + stride * i + 4];
    }
  }

  /** Transposes five rows of a table back into groups of five, with no gaps. */
  static void fromRows(double[] table, int row, double[] groups, int first, int count) {
    for (int i = 0; i < count; i++) {
      groups[first + SIZE * i] = table[row + i];
      groups[first + SIZE * i + 1] = table[row + ROW + i];
      groups[first + SIZE * i + 2] = table[row + 2 * ROW + i];
      groups[first + SIZE * i + 3] = table[row + 3 * ROW + i];
      groups[first + SIZE * i + 4] = table[row + 4 * ROW + i];
    }
  }

  static DoubleVector load(double[] array, int at) {
    return DoubleVector.fromArray(SPECIES, array, at);
  }

  static DoubleVector all(double value) {
    return DoubleVector.broadcast(SPECIES, value);
  }
}
