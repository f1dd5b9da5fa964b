package ngqi.scheme.internal.vector;

import static ngqi.gas.internal.Euler.SIZE;
import static ngqi.scheme.internal.vector.FaceBlock.CORNERS;
import static ngqi.scheme.internal.vector.FaceBlock.CORRECTION;
import static ngqi.scheme.internal.vector.FaceBlock.DISSIPATION;
import static ngqi.scheme.internal.vector.FaceBlock.FACES;
import static ngqi.scheme.internal.vector.FaceBlock.FLUX;
import static ngqi.scheme.internal.vector.FaceBlock.PER_FACE;
import static ngqi.scheme.internal.vector.FaceBlock.ROWS;
import static ngqi.scheme.internal.vector.FaceBlock.SLOT;
import static ngqi.scheme.internal.vector.FaceBlock.SPEED;

import java.util.Arrays;
import ngqi.gas.internal.Roe;
import ngqi.scheme.internal.FaceData;
import ngqi.scheme.internal.FaceFlux;
import ngqi.scheme.internal.FaceLoop;
import ngqi.scheme.internal.Quadrature;
import ngqi.scheme.internal.Restraint;

/**
 * The twin of {@link ngqi.scheme.internal.FaceFlux} for Roe's flux, a {@link FaceBlock} at a time.
 */
final class VectorFaces implements FaceLoop {
  private final FaceData data;
  private final double entropyFix;
  private final double[] slots = new double[PER_FACE * FACES];
  private final double[] turned = new double[FaceBlock.TURNED_LENGTH];
  private final VectorStates states;
  private final FaceFlux plain;
  private final double[] inside = new double[SIZE];
  private final double[] outside = new double[SIZE];
  private final double[] scratch = new double[3];

  VectorFaces(FaceData data, Roe roe) {
    this.data = data;
    entropyFix = roe.entropyFix();
    states = new VectorStates(data, slots);
    plain = new FaceFlux(data);
    Arrays.fill(turned, CORRECTION, CORRECTION + FACES, Quadrature.FACE_WEIGHT);
  }

  @Override
  public void reach(int from, int to, Restraint restraint) {
    for (int first = from; first < to; first += FACES) {
      int count = Math.min(FACES, to - first);
      interpolate(first, count, false);
      for (int side = 0; side < 2 * count; side++) {
        restraint.setUnlimited(2 * first + side, slots, PER_FACE * (side / 2) + SLOT * (side % 2));
      }
    }
  }

  @Override
  public void run(int from, int to) {
    boolean corrected = data.scheme.fluxCorrection();
    for (int first = from; first < to; first += FACES) {
      int count = Math.min(FACES, to - first);
      interpolate(first, count, corrected);
      if (data.restraint != null) {
        restrain(data.restraint, first, count);
      }
      int interior = Math.max(0, Math.min(count, data.mesh.interiorFaceCount - first));
      Arrays.fill(turned, DISSIPATION, DISSIPATION + interior, data.scheme.dissipation());
      for (int i = interior; i < count; i++) {
        applyCondition(first + i, i);
      }
      for (int slot = 0; slot < (corrected ? 8 : 2); slot++) {
        turn(slots, SLOT * slot, turned, ROWS * slot);
      }
      for (int i = 0; i < count; i += Lanes.COUNT) {
        VectorFluxes.roe(turned, i, entropyFix);
      }
      for (int corner = 0; corner < 3 && corrected; corner++) {
        for (int i = 0; i < count; i += Lanes.COUNT) {
          VectorFluxes.addCorrection(turned, i, CORNERS + 2 * ROWS * corner);
        }
      }
      store(first, count);
    }
    for (int face = from; face < to && data.restraint != null; face++) {
      if (data.restraint.needsSafeFlux(face)) {
        plain.run(face, face + 1);
      }
    }
  }

  private void interpolate(int first, int count, boolean corners) {
    states.measure(first, count, turned);
    for (int i = 0; i < count; i++) {
      for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
        states.interpolate(first + i, i, lane, corners);
      }
    }
  }

  private void restrain(Restraint restraint, int first, int count) {
    for (int i = 0; i < count; i++) {
      restraint.limit(2 * (first + i), slots, PER_FACE * i);
      restraint.limit(2 * (first + i) + 1, slots, PER_FACE * i + SLOT);
      turned[CORRECTION + i] = Quadrature.FACE_WEIGHT * restraint.faceFactor(first + i);
    }
  }

  private void applyCondition(int face, int i) {
    System.arraycopy(slots, PER_FACE * i, inside, 0, SIZE);
    data.ghosts.outside(face, inside, outside, scratch);
    System.arraycopy(outside, 0, slots, PER_FACE * i + SLOT, SIZE);
    turned[DISSIPATION + i] = 1;
  }

  private static void turn(double[] slots, int slot, double[] turned, int row) {
    for (int i = 0; i < FACES; i++) {
      turned[row + i] = slots[PER_FACE * i + slot];
      turned[row + FACES + i] = slots[PER_FACE * i + slot + 1];
      turned[row + 2 * FACES + i] = slots[PER_FACE * i + slot + 2];
      turned[row + 3 * FACES + i] = slots[PER_FACE * i + slot + 3];
      turned[row + 4 * FACES + i] = slots[PER_FACE * i + slot + 4];
    }
  }

  private void store(int first, int count) {
    double[] fluxes = data.fluxes;
    int at = SIZE * first;
    for (int i = 0; i < count; i++) {
      fluxes[at + SIZE * i] = turned[FLUX + i];
      fluxes[at + SIZE * i + 1] = turned[FLUX + FACES + i];
      fluxes[at + SIZE * i + 2] = turned[FLUX + 2 * FACES + i];
      fluxes[at + SIZE * i + 3] = turned[FLUX + 3 * FACES + i];
      fluxes[at + SIZE * i + 4] = turned[FLUX + 4 * FACES + i];
    }
    System.arraycopy(turned, SPEED, data.speeds, first, count);
  }
}
