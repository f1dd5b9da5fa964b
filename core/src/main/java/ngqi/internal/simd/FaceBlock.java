package ngqi.internal.simd;

import static ngqi.gas.internal.Euler.SIZE;

/**
 * The layout of a block of faces in the tuned face loop. The loop first works face by face with the
 * variables in a vector's lanes, then turns the block and works with faces in the lanes.
 *
 * <p>Face by face, a face has eight slots of eight numbers. Turned, each quantity is a row with one
 * number for each face.
 */
final class FaceBlock {
  static final int FACES = 32;

  static final int SLOT = Lanes.MOST;
  static final int PER_FACE = 8 * SLOT;
  static final int LEFT_SLOT = 0;
  static final int RIGHT_SLOT = 1;

  /** For each corner, the state at the node and then ∇w · (x_i − x_T). */
  static final int CORNER_SLOTS = 2;

  /** The rows of a slot's five variables start at the slot's number times this. */
  static final int ROWS = SIZE * FACES;

  static final int LEFT = LEFT_SLOT * ROWS;
  static final int RIGHT = RIGHT_SLOT * ROWS;
  static final int CORNERS = CORNER_SLOTS * ROWS;

  /** Three rows: the normal, as long as the face's area. */
  static final int AREA = 8 * ROWS;

  /** The factors on the dissipation and on the flux correction. */
  static final int DISSIPATION = AREA + 3 * FACES;

  static final int CORRECTION = DISSIPATION + FACES;
  static final int SPEED = CORRECTION + FACES;
  static final int FLUX = SPEED + FACES;
  static final int HLL_SHARE = FLUX + ROWS;

  /** Rows that the HLL flux passes from its first half to its second. */
  static final int HLL_WAVES = HLL_SHARE + FACES;

  static final int AVERAGE = HLL_WAVES + 4 * FACES;
  static final int TURNED_LENGTH = AVERAGE + VectorRoeAverage.ROWS * FACES;

  private FaceBlock() {}
}
