package ngqi.internal.simd;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import ngqi.internal.method.Quadrature;

/**
 * A block of faces in the SIMD face loop. The loop first works face by face with the variables in a
 * vector's lanes, then transposes the block and works with faces in the lanes.
 *
 * <p>Face by face, a face has eight slots of eight numbers. Transposed, each quantity is a row with
 * one number for each face.
 */
final class FaceBlock {
  static final int FACES = Lanes.ROW;

  static final int SLOT = Lanes.MOST;
  static final int PER_FACE = 8 * SLOT;
  static final int LEFT_SLOT = 0;
  static final int RIGHT_SLOT = 1;

  /** For each corner, 16 (w_i − δw / 2) with w_i of Eq. (58), and then δw = ∇w · (x_i − x_T). */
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
  static final int HLL_WEIGHT = FLUX + ROWS;

  /** The rows of {@link VectorWaves}. */
  static final int WAVES = HLL_WEIGHT + FACES;

  static final int AVERAGE = WAVES + 9 * FACES;

  /** A row of ones. */
  static final int WHOLE = AVERAGE + VectorRoeAverage.ROWS * FACES;

  final double[] slots = new double[PER_FACE * FACES];
  final double[] transposed = new double[WHOLE + FACES];

  FaceBlock() {
    Arrays.fill(transposed, WHOLE, WHOLE + FACES, 1);
    Arrays.fill(transposed, CORRECTION, CORRECTION + FACES, Quadrature.FACE_WEIGHT);
  }

  /** Transposes the slots from one number up to another. */
  void transpose(int fromSlot, int toSlot) {
    for (int slot = fromSlot; slot < toSlot; slot++) {
      Lanes.toRows(slots, SLOT * slot, PER_FACE, transposed, ROWS * slot, FACES);
    }
  }

  void clearFlux() {
    Arrays.fill(transposed, FLUX, FLUX + ROWS, 0);
  }
}
