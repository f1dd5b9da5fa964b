package ngqi.internal.simd;

import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.simd.FaceBlock.AREA;
import static ngqi.internal.simd.FaceBlock.CORNER_SLOTS;
import static ngqi.internal.simd.FaceBlock.CORRECTION;
import static ngqi.internal.simd.FaceBlock.FACES;
import static ngqi.internal.simd.FaceBlock.FLUX;
import static ngqi.internal.simd.FaceBlock.HLL_WEIGHT;
import static ngqi.internal.simd.FaceBlock.LEFT;
import static ngqi.internal.simd.FaceBlock.RIGHT;
import static ngqi.internal.simd.FaceBlock.ROWS;
import static ngqi.internal.simd.Lanes.EXACT;
import static ngqi.internal.simd.Lanes.load;

import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.method.Quadrature;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;
import ngqi.internal.shocks.LimiterPass;
import ngqi.internal.shocks.LimiterState;
import ngqi.internal.shocks.SafeEulerLaw;

/** The SIMD form of what {@link LimiterPass} and {@link SafeEulerLaw} add to a block of faces. */
final class VectorLimitedFaces {
  // After five rows of one side's cell values: φ on both sides, and the shrinkage.
  private static final int FACTORS = ROWS;
  private static final int SHRINKAGE = FACTORS + 2 * FACES;

  private final double[] rows = new double[SHRINKAGE + FACES];
  private final Workspace work;
  private final Euler euler;
  private final LimiterState limiterState;
  private final double[] faceStates;
  private final double[] values;
  private final int[] cells;
  private final FaceBlock block;
  private final double[] transposed;
  private final VectorStates states;

  VectorLimitedFaces(Workspace work, LimiterPass limiter, FaceBlock block, VectorStates states) {
    this.work = work;
    euler = EulerLaw.of(work);
    limiterState = limiter.state;
    faceStates = limiter.bounds.faceStates;
    values = work.w.values;
    cells = work.mesh.faceCells;
    this.block = block;
    transposed = block.transposed;
    this.states = states;
  }

  /** Writes the limited w_L and w_R, and the area vectors, to the transposed block. */
  void findStates(int first, int count) {
    if (limiterState.isHeld() && !limiterState.isAllFirstOrder()) {
      states.interpolate(first, count, work.spatial.fluxCorrection());
      block.transpose(0, CORNER_SLOTS);
    } else {
      // The limiter has just run, and left the states. At first order they count for nothing.
      Lanes.toRows(faceStates, 2 * SIZE * first, 2 * SIZE, transposed, LEFT, count);
      Lanes.toRows(faceStates, 2 * SIZE * first + SIZE, 2 * SIZE, transposed, RIGHT, count);
      for (int i = 0; i < count; i++) {
        work.mesh.areaVector(first + i, transposed, AREA + i, FACES);
      }
    }
    boolean limited = gatherFactors(first, count);
    for (int i = 0; i < count; i += Lanes.COUNT) {
      shrink(i);
    }
    for (int side = 0; side < 2 && limited; side++) {
      gatherCenters(first, count, side);
      for (int i = 0; i < count; i += Lanes.COUNT) {
        limit(side, i);
      }
    }
  }

  /** Blends the block's flux with HLL, and adds its fraction of the correction. */
  void finish(int first, int count) {
    double fractions = 0;
    for (int i = 0; i < count && limiterState.hasShocks(); i++) {
      transposed[HLL_WEIGHT + i] = limiterState.hllWeight(first + i);
      fractions += transposed[HLL_WEIGHT + i];
    }
    for (int i = 0; i < count && fractions > 0; i += Lanes.COUNT) {
      VectorWaves.findSpeeds(transposed, i, euler.gamma);
      VectorWaves.findHll(transposed, i);
      VectorWaves.blend(transposed, i, HLL_WEIGHT);
    }
    if (!work.spatial.fluxCorrection() || limiterState.isAllFirstOrder()) {
      return;
    }
    if (limiterState.isHeld()) {
      VectorFluxes.addCorrection(block, count, euler);
      return;
    }
    for (int i = 0; i < count; i += Lanes.COUNT) {
      addStoredCorrection(first, count, i);
    }
  }

  /** Rusanov's flux at cells that fell back is rare, and left to the plain loop. */
  void redoSafeFaces(Loop.Body plain, int from, int to) {
    for (int face = from; face < to && limiterState.hasSafeCells(); face++) {
      if (limiterState.needsSafeFlux(face)) {
        plain.run(face, face + 1);
      }
    }
  }

  /** The one that {@link VectorFaceStates} left, which has the quadrature's weight already. */
  private void addStoredCorrection(int first, int count, int i) {
    var factor = load(transposed, CORRECTION + i).mul(1 / Quadrature.FACE_WEIGHT);
    for (int v = 0; v < SIZE; v++) {
      int at = FLUX + FACES * v + i;
      var correction = load(work.fluxes, SIZE * first + count * v + i);
      EXACT.cast(correction.fma(factor, load(transposed, at))).intoArray(transposed, at);
    }
  }

  /** Says whether any is below 1. */
  private boolean gatherFactors(int first, int count) {
    double lack = 0;
    for (int i = 0; i < count; i++) {
      double left = limiterState.factor(cells[2 * (first + i)]);
      double right = limiterState.factor(cells[2 * (first + i) + 1]);
      rows[FACTORS + i] = left;
      rows[FACTORS + FACES + i] = right;
      rows[SHRINKAGE + i] = limiterState.shrinkage(first + i);
      lack += (1 - left) + (1 - right);
    }
    return lack > 0;
  }

  private void gatherCenters(int first, int count, int side) {
    for (int i = 0; i < count; i++) {
      int at = SIZE * cells[2 * (first + i) + side];
      for (int v = 0; v < SIZE; v++) {
        rows[FACES * v + i] = values[at + v];
      }
    }
  }

  /** It also sets the weight of the correction. */
  private void shrink(int i) {
    var fraction = load(rows, SHRINKAGE + i);
    for (int at = i; at < ROWS; at += FACES) {
      var left = load(transposed, LEFT + at);
      var right = load(transposed, RIGHT + at);
      var shift = right.sub(left).mul(fraction);
      EXACT.cast(left.add(shift)).intoArray(transposed, LEFT + at);
      EXACT.cast(right.sub(shift)).intoArray(transposed, RIGHT + at);
    }
    var factor = load(rows, FACTORS + i).min(load(rows, FACTORS + FACES + i));
    EXACT.cast(factor.mul(Quadrature.FACE_WEIGHT)).intoArray(transposed, CORRECTION + i);
  }

  private void limit(int side, int i) {
    var factor = load(rows, FACTORS + FACES * side + i);
    for (int at = i; at < ROWS; at += FACES) {
      var center = load(rows, at);
      var state = load(transposed, ROWS * side + at);
      EXACT.cast(state.sub(center).fma(factor, center)).intoArray(transposed, ROWS * side + at);
    }
  }
}
