package ngqi.internal.simd;

import static ngqi.internal.euler.Euler.SIZE;

/**
 * Brings numbers into the cache ahead of a long kernel, which would wait for one miss after
 * another. Java has no instruction for it, but in so short a loop many misses overlap. For one
 * thread.
 */
final class Prefetch {
  private static final int LINE = 8;

  // Kept, or the compiler would drop the loads.
  private final double[] sink = Lanes.scratch(1);

  /** The groups of five that some entries of a list name. */
  void groups(double[] array, int[] list, int from, int to) {
    long bits = 0;
    for (int i = from; i < to; i++) {
      bits ^=
          Double.doubleToRawLongBits(array[SIZE * list[i]])
              ^ Double.doubleToRawLongBits(array[SIZE * list[i] + LINE - 1]);
    }
    sink[LINE] = bits;
  }
}
