package ngqi.internal.simd;

import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.simd.FaceBlock.FACES;
import static ngqi.internal.simd.FaceBlock.FLUX;
import static ngqi.internal.simd.FaceBlock.PER_FACE;
import static ngqi.internal.simd.FaceBlock.SLOT;
import static ngqi.internal.simd.Lanes.EXACT;
import static ngqi.internal.simd.Lanes.load;

import ngqi.internal.euler.EulerLaw;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;
import ngqi.internal.shocks.LimiterState;
import ngqi.internal.shocks.NeighborBounds;

/**
 * The SIMD form of {@link NeighborBounds}'s loop over faces. With the gradients at hand it also
 * finds each face's unlimited flux correction, and leaves that in the residual's fluxes, so that
 * {@link VectorLimitedFaces} need not interpolate again.
 */
final class VectorFaceStates implements Loop.Body {
  private final Workspace work;
  private final LimiterState limiterState;
  private final double[] faceStates;
  private final boolean corrects;
  private final FaceBlock block = new FaceBlock();
  private final VectorStates states;

  /** {@code corrects} is false if no SIMD face loop will take up the correction. */
  VectorFaceStates(
      Workspace work, NeighborBounds bounds, LimiterState limiterState, boolean corrects) {
    this.corrects = corrects;
    this.work = work;
    this.limiterState = limiterState;
    faceStates = bounds.faceStates;
    states = new VectorStates(work, work.spatial.interpolation(), block);
  }

  @Override
  public void run(int from, int to) {
    boolean corrected = corrects && !limiterState.isHeld();
    for (int first = from; first < to; first += FACES) {
      int count = Math.min(FACES, to - first);
      states.interpolate(first, count, corrected);
      int last = first + count - 1;
      // A whole vector spills into the next side. That side overwrites it, but the last has none.
      for (int side = 0; side < 2 * count - 1; side++) {
        copy(PER_FACE * (side >> 1) + SLOT * (side & 1), SIZE * (2 * first + side));
      }
      System.arraycopy(
          block.slots, PER_FACE * (count - 1) + SLOT, faceStates, SIZE * (2 * last + 1), SIZE);
      if (corrected) {
        block.clearFlux();
        VectorFluxes.addCorrection(block, count, EulerLaw.of(work));
        // Row after row, as the same block takes it up again.
        for (int v = 0; v < SIZE; v++) {
          System.arraycopy(
              block.transposed, FLUX + FACES * v, work.fluxes, SIZE * first + count * v, count);
        }
      }
    }
  }

  private void copy(int slot, int to) {
    for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
      EXACT.cast(load(block.slots, slot + lane)).intoArray(faceStates, to + lane);
    }
  }
}
