package ngqi.internal.simd;

import static ngqi.internal.euler.Euler.SIZE;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** This machine's vectors of floats, and tables that have a row for each quantity. */
final class FloatLanes {
  /** Eight lanes hold a block's column. One size serves all, as JDK 17 boxes if it sees two. */
  static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() >= 8
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;

  /** See {@link Lanes#EXACT}. */
  static final Class<? extends FloatVector> EXACT = FloatVector.zero(SPECIES).getClass();

  /** The length of a table's row: the faces or cells that are taken at a time. */
  static final int BATCH = 64;

  static final int BLOCK = SIZE * SIZE;

  private FloatLanes() {}

  /** Copies a column of a table, from {@code table[at]} down, into a block of the matrix. */
  static void toBlock(float[] table, int at, float[] entries, int block) {
    for (int k = 0; k < BLOCK; k++) {
      entries[block + k] = table[at + BATCH * k];
    }
  }
}
