package ngqi.internal.simd;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.simd.FloatLanes.BATCH;
import static ngqi.internal.simd.FloatLanes.EXACT;
import static ngqi.internal.simd.FloatLanes.SPECIES;

import jdk.incubator.vector.FloatVector;

/**
 * The SIMD form of {@code RoeJacobian} in single precision, with faces in a vector's lanes. It
 * works on a table {@code t} that has a row of {@link FloatLanes#BATCH} numbers for each quantity.
 */
final class RoeJacobianLanes {
  // Rows that the caller fills: two states, their average, the unit normal and the area.
  static final int LEFT = 0;
  static final int RIGHT = 5 * BATCH;
  static final int AVERAGE = 10 * BATCH;
  static final int NORMAL = AVERAGE + VectorRoeAverage.ROWS * BATCH;
  static final int AREA = NORMAL + 3 * BATCH;

  private static final int RIGHT_WEIGHT = AVERAGE + VectorRoeAverage.RIGHT_WEIGHT * BATCH;
  private static final int VELOCITY = AVERAGE + VectorRoeAverage.VELOCITY * BATCH;
  private static final int ENTHALPY = AVERAGE + VectorRoeAverage.ENTHALPY * BATCH;
  private static final int SOUND = AVERAGE + VectorRoeAverage.SOUND * BATCH;
  private static final int DENSITY = AREA + BATCH;
  private static final int ENTHALPY_JUMP = DENSITY + BATCH;
  private static final int PER_C = ENTHALPY_JUMP + BATCH;
  private static final int Q = PER_C + BATCH;
  private static final int FLOW_BY_Q = Q + BATCH;
  private static final int PRESSURE_JUMP = FLOW_BY_Q + BATCH;
  private static final int NORMAL_JUMP = PRESSURE_JUMP + BATCH;
  private static final int MASS_TERM = NORMAL_JUMP + BATCH;
  private static final int PRESSURE_TERM = MASS_TERM + BATCH;
  private static final int JUMP = PRESSURE_TERM + BATCH;
  private static final int VOLUMES = JUMP + 5 * BATCH;
  // Each of these is a value, its derivative by q and its derivative by c.
  private static final int EVEN = VOLUMES + 2 * BATCH;
  private static final int ODD = EVEN + 3 * BATCH;
  // The changes for the current column.
  private static final int D_VELOCITY = ODD + 3 * BATCH;
  private static final int D_ENTHALPY = D_VELOCITY + 3 * BATCH;
  private static final int D_C = D_ENTHALPY + BATCH;
  private static final int D_Q = D_C + BATCH;
  private static final int D_MASS_TERM = D_Q + BATCH;
  private static final int D_PRESSURE_TERM = D_MASS_TERM + BATCH;

  /** Fifty rows of results: the blocks of the left cell and, negated, of the right, times area. */
  static final int COLUMNS = D_PRESSURE_TERM + BATCH;

  static final int LENGTH = COLUMNS + 2 * SIZE * SIZE * BATCH;

  private RoeJacobianLanes() {}

  /** {@code heat} is γ / (γ − 1). */
  static void write(float[] t, int count, float fix, float heat) {
    for (int i = 0; i < count; i += SPECIES.length()) {
      jumps(t, i);
      waves(t, i, fix);
    }
    for (int column = 0; column < 2 * SIZE; column++) {
      for (int i = 0; i < count; i += SPECIES.length()) {
        changeAverage(t, i, column, heat, 0.5f / (heat - 1));
      }
      for (int i = 0; i < count; i += SPECIES.length()) {
        changeWaves(t, i, column);
      }
      for (int i = 0; i < count; i += SPECIES.length()) {
        changeDissipation(t, i, column);
      }
      for (int i = 0; i < count; i += SPECIES.length()) {
        finish(t, i, column, heat);
      }
    }
  }

  private static void jumps(float[] t, int i) {
    FloatVector one = broadcast(SPECIES, 1);
    FloatVector rhoL = fromArray(SPECIES, t, LEFT + i);
    FloatVector rhoR = fromArray(SPECIES, t, RIGHT + i);
    FloatVector pL = fromArray(SPECIES, t, LEFT + 4 * BATCH + i);
    FloatVector pR = fromArray(SPECIES, t, RIGHT + 4 * BATCH + i);
    FloatVector volumeL = one.div(rhoL);
    FloatVector volumeR = one.div(rhoR);
    FloatVector ratio = fromArray(SPECIES, t, AVERAGE + VectorRoeAverage.RATIO * BATCH + i);
    FloatVector uL = fromArray(SPECIES, t, LEFT + BATCH + i);
    FloatVector vL = fromArray(SPECIES, t, LEFT + 2 * BATCH + i);
    FloatVector wL = fromArray(SPECIES, t, LEFT + 3 * BATCH + i);
    FloatVector uR = fromArray(SPECIES, t, RIGHT + BATCH + i);
    FloatVector vR = fromArray(SPECIES, t, RIGHT + 2 * BATCH + i);
    FloatVector wR = fromArray(SPECIES, t, RIGHT + 3 * BATCH + i);
    FloatVector nx = fromArray(SPECIES, t, NORMAL + i);
    FloatVector ny = fromArray(SPECIES, t, NORMAL + BATCH + i);
    FloatVector nz = fromArray(SPECIES, t, NORMAL + 2 * BATCH + i);
    FloatVector hL = fromArray(SPECIES, t, AVERAGE + VectorRoeAverage.LEFT_ENTHALPY * BATCH + i);
    FloatVector hR = fromArray(SPECIES, t, AVERAGE + VectorRoeAverage.RIGHT_ENTHALPY * BATCH + i);
    FloatVector u = fromArray(SPECIES, t, VELOCITY + i);
    FloatVector v = fromArray(SPECIES, t, VELOCITY + BATCH + i);
    FloatVector w = fromArray(SPECIES, t, VELOCITY + 2 * BATCH + i);
    FloatVector q = u.fma(nx, v.fma(ny, w.mul(nz)));
    FloatVector normalJump = uR.sub(uL).fma(nx, vR.sub(vL).fma(ny, wR.sub(wL).mul(nz)));
    EXACT.cast(rhoR.mul(uR).sub(rhoL.mul(uL))).intoArray(t, JUMP + BATCH + i);
    EXACT.cast(rhoR.mul(vR).sub(rhoL.mul(vL))).intoArray(t, JUMP + 2 * BATCH + i);
    EXACT.cast(rhoR.mul(wR).sub(rhoL.mul(wL))).intoArray(t, JUMP + 3 * BATCH + i);
    FloatVector perC = one.div(fromArray(SPECIES, t, SOUND + i));
    EXACT.cast(volumeL).intoArray(t, VOLUMES + i);
    EXACT.cast(volumeR).intoArray(t, VOLUMES + BATCH + i);
    EXACT.cast(ratio.mul(rhoL)).intoArray(t, DENSITY + i);
    EXACT.cast(hR.sub(hL)).intoArray(t, ENTHALPY_JUMP + i);
    EXACT.cast(perC).intoArray(t, PER_C + i);
    EXACT.cast(q).intoArray(t, Q + i);
    EXACT.cast(pR.sub(pL).mul(perC)).intoArray(t, PRESSURE_JUMP + i);
    EXACT.cast(normalJump).intoArray(t, NORMAL_JUMP + i);
    EXACT.cast(rhoR.sub(rhoL)).intoArray(t, JUMP + i);
    EXACT.cast(rhoR.mul(hR).sub(pR).sub(rhoL.mul(hL).sub(pL))).intoArray(t, JUMP + 4 * BATCH + i);
  }

  /** With m = max(|λ|, δ), Harten's speed is (λ²/m + m)/2, and its slope λ/m. */
  private static void waves(float[] t, int i, float fix) {
    FloatVector perC = fromArray(SPECIES, t, PER_C + i);
    FloatVector q = fromArray(SPECIES, t, Q + i);
    FloatVector half = broadcast(SPECIES, 0.5f);
    FloatVector c = fromArray(SPECIES, t, SOUND + i);
    FloatVector delta = c.mul(fix).add(Float.MIN_NORMAL);
    FloatVector slowSize = q.sub(c).abs().max(delta);
    FloatVector fastSize = q.add(c).abs().max(delta);
    FloatVector slowByQ = q.sub(c).div(slowSize);
    FloatVector fastByQ = q.add(c).div(fastSize);
    FloatVector flowByQ = q.div(q.abs().add(Float.MIN_NORMAL));
    FloatVector slow = q.sub(c).fma(slowByQ, slowSize).mul(half);
    FloatVector fast = q.add(c).fma(fastByQ, fastSize).mul(half);
    FloatVector slowByC = half.sub(slowByQ.mul(slowByQ).mul(half)).mul(fix).sub(slowByQ);
    FloatVector fastByC = half.sub(fastByQ.mul(fastByQ).mul(half)).mul(fix).add(fastByQ);
    FloatVector even = fast.add(slow).mul(half).sub(q.abs());
    FloatVector odd = fast.sub(slow).mul(half);
    FloatVector pressureJump = fromArray(SPECIES, t, PRESSURE_JUMP + i);
    FloatVector speedJump =
        fromArray(SPECIES, t, NORMAL_JUMP + i).mul(fromArray(SPECIES, t, DENSITY + i));
    EXACT.cast(flowByQ).intoArray(t, FLOW_BY_Q + i);
    EXACT.cast(even).intoArray(t, EVEN + i);
    EXACT.cast(fastByQ.add(slowByQ).mul(half).sub(flowByQ)).intoArray(t, EVEN + BATCH + i);
    EXACT.cast(fastByC.add(slowByC).mul(half)).intoArray(t, EVEN + 2 * BATCH + i);
    EXACT.cast(odd).intoArray(t, ODD + i);
    EXACT.cast(fastByQ.sub(slowByQ).mul(half)).intoArray(t, ODD + BATCH + i);
    EXACT.cast(fastByC.sub(slowByC).mul(half)).intoArray(t, ODD + 2 * BATCH + i);
    EXACT.cast(even.fma(pressureJump, odd.mul(speedJump)).mul(perC)).intoArray(t, MASS_TERM + i);
    EXACT.cast(odd.fma(pressureJump, even.mul(speedJump))).intoArray(t, PRESSURE_TERM + i);
  }

  private static void changeAverage(
      float[] t, int i, int column, float heat, float halfGammaLess1) {
    int side = column / SIZE;
    int k = column % SIZE;
    float sign = 2 * side - 1;
    float isDensity = k == 0 ? 1 : 0;
    float isVelocity = k > 0 && k < 4 ? 1 : 0;
    float isPressure = k == 4 ? 1 : 0;
    int own = RIGHT * side + i;
    FloatVector rightWeight = fromArray(SPECIES, t, RIGHT_WEIGHT + i);
    FloatVector weight = rightWeight.mul(sign).add(1 - side);
    FloatVector volume = fromArray(SPECIES, t, VOLUMES + BATCH * side + i);
    FloatVector halfRelative = volume.mul(0.5f * isDensity);
    FloatVector dRightWeight =
        rightWeight.sub(rightWeight.mul(rightWeight)).mul(halfRelative).mul(sign);
    FloatVector nx = fromArray(SPECIES, t, NORMAL + i);
    FloatVector ny = fromArray(SPECIES, t, NORMAL + BATCH + i);
    FloatVector nz = fromArray(SPECIES, t, NORMAL + 2 * BATCH + i);
    FloatVector u = fromArray(SPECIES, t, VELOCITY + i);
    FloatVector v = fromArray(SPECIES, t, VELOCITY + BATCH + i);
    FloatVector w = fromArray(SPECIES, t, VELOCITY + 2 * BATCH + i);
    FloatVector dU =
        fromArray(SPECIES, t, RIGHT + BATCH + i)
            .sub(fromArray(SPECIES, t, BATCH + i))
            .fma(dRightWeight, weight.mul(k == 1 ? 1 : 0));
    FloatVector dV =
        fromArray(SPECIES, t, RIGHT + 2 * BATCH + i)
            .sub(fromArray(SPECIES, t, 2 * BATCH + i))
            .fma(dRightWeight, weight.mul(k == 2 ? 1 : 0));
    FloatVector dW =
        fromArray(SPECIES, t, RIGHT + 3 * BATCH + i)
            .sub(fromArray(SPECIES, t, 3 * BATCH + i))
            .fma(dRightWeight, weight.mul(k == 3 ? 1 : 0));
    FloatVector dHeat =
        fromArray(SPECIES, t, own + 4 * BATCH)
            .mul(volume)
            .mul(-isDensity)
            .add(isPressure)
            .mul(volume)
            .mul(heat);
    FloatVector dSideH = fromArray(SPECIES, t, own + k * BATCH).mul(isVelocity).add(dHeat);
    FloatVector dH = fromArray(SPECIES, t, ENTHALPY_JUMP + i).fma(dRightWeight, weight.mul(dSideH));
    FloatVector perC = fromArray(SPECIES, t, PER_C + i);
    FloatVector dC = dH.sub(u.fma(dU, v.fma(dV, w.mul(dW)))).mul(perC).mul(halfGammaLess1);
    FloatVector dQ = dU.fma(nx, dV.fma(ny, dW.mul(nz)));
    EXACT.cast(dU).intoArray(t, D_VELOCITY + i);
    EXACT.cast(dV).intoArray(t, D_VELOCITY + BATCH + i);
    EXACT.cast(dW).intoArray(t, D_VELOCITY + 2 * BATCH + i);
    EXACT.cast(dH).intoArray(t, D_ENTHALPY + i);
    EXACT.cast(dC).intoArray(t, D_C + i);
    EXACT.cast(dQ).intoArray(t, D_Q + i);
  }

  private static void changeWaves(float[] t, int i, int column) {
    int side = column / SIZE;
    int k = column % SIZE;
    float sign = 2 * side - 1;
    float isVelocity = k > 0 && k < 4 ? 1 : 0;
    float isPressure = k == 4 ? 1 : 0;
    FloatVector halfRelative =
        fromArray(SPECIES, t, VOLUMES + BATCH * side + i).mul(k == 0 ? 0.5f : 0);
    FloatVector perC = fromArray(SPECIES, t, PER_C + i);
    FloatVector dC = fromArray(SPECIES, t, D_C + i);
    FloatVector dQ = fromArray(SPECIES, t, D_Q + i);
    FloatVector even = fromArray(SPECIES, t, EVEN + i);
    FloatVector odd = fromArray(SPECIES, t, ODD + i);
    FloatVector dEven =
        fromArray(SPECIES, t, EVEN + BATCH + i)
            .fma(dQ, fromArray(SPECIES, t, EVEN + 2 * BATCH + i).mul(dC));
    FloatVector dOdd =
        fromArray(SPECIES, t, ODD + BATCH + i)
            .fma(dQ, fromArray(SPECIES, t, ODD + 2 * BATCH + i).mul(dC));
    FloatVector density = fromArray(SPECIES, t, DENSITY + i);
    FloatVector pressureJump = fromArray(SPECIES, t, PRESSURE_JUMP + i);
    FloatVector speedJump = fromArray(SPECIES, t, NORMAL_JUMP + i).mul(density);
    FloatVector dPressureJump =
        broadcast(SPECIES, sign * isPressure).sub(pressureJump.mul(dC)).mul(perC);
    FloatVector dSpeedJump =
        fromArray(SPECIES, t, NORMAL + (k - 1) * BATCH + i)
            .mul(sign * isVelocity)
            .fma(density, speedJump.mul(halfRelative));
    FloatVector massTerm = fromArray(SPECIES, t, MASS_TERM + i);
    FloatVector dMassTerm =
        dEven
            .fma(pressureJump, even.fma(dPressureJump, dOdd.fma(speedJump, odd.mul(dSpeedJump))))
            .sub(massTerm.mul(dC))
            .mul(perC);
    FloatVector dPressureTerm =
        dOdd.fma(pressureJump, odd.fma(dPressureJump, dEven.fma(speedJump, even.mul(dSpeedJump))));
    EXACT.cast(dMassTerm).intoArray(t, D_MASS_TERM + i);
    EXACT.cast(dPressureTerm).intoArray(t, D_PRESSURE_TERM + i);
  }

  /** The change of the dissipation, but for its term |q| ∂u/∂w. */
  private static void changeDissipation(float[] t, int i, int column) {
    FloatVector dQ = fromArray(SPECIES, t, D_Q + i);
    FloatVector dFlow = fromArray(SPECIES, t, FLOW_BY_Q + i).mul(dQ);
    FloatVector massTerm = fromArray(SPECIES, t, MASS_TERM + i);
    FloatVector dMassTerm = fromArray(SPECIES, t, D_MASS_TERM + i);
    FloatVector dPressureTerm = fromArray(SPECIES, t, D_PRESSURE_TERM + i);
    FloatVector dH = fromArray(SPECIES, t, D_ENTHALPY + i);
    FloatVector dWork =
        fromArray(SPECIES, t, Q + i)
            .fma(dPressureTerm, fromArray(SPECIES, t, PRESSURE_TERM + i).mul(dQ));
    int out = COLUMNS + SIZE * BATCH * column + i;
    EXACT.cast(fromArray(SPECIES, t, JUMP + i).fma(dFlow, dMassTerm)).intoArray(t, out);
    for (int row = 0; row < 3 * BATCH; row += BATCH) {
      FloatVector sum = fromArray(SPECIES, t, NORMAL + row + i).mul(dPressureTerm);
      sum = fromArray(SPECIES, t, D_VELOCITY + row + i).fma(massTerm, sum);
      sum = fromArray(SPECIES, t, VELOCITY + row + i).fma(dMassTerm, sum);
      EXACT
          .cast(fromArray(SPECIES, t, JUMP + BATCH + row + i).fma(dFlow, sum))
          .intoArray(t, out + BATCH + row);
    }
    EXACT
        .cast(
            fromArray(SPECIES, t, JUMP + 4 * BATCH + i)
                .fma(
                    dFlow,
                    fromArray(SPECIES, t, ENTHALPY + i).fma(dMassTerm, massTerm.fma(dH, dWork))))
        .intoArray(t, out + 4 * BATCH);
  }

  /** Adds the side's own terms, ∂f/∂w ± |q| ∂u/∂w, and scales the column. */
  private static void finish(float[] t, int i, int column, float heat) {
    int side = column / SIZE;
    int k = column % SIZE;
    float isVelocity = k > 0 && k < 4 ? 1 : 0;
    float isPressure = k == 4 ? 1 : 0;
    int own = RIGHT * side + i;
    FloatVector rho = fromArray(SPECIES, t, own);
    FloatVector u = fromArray(SPECIES, t, own + BATCH);
    FloatVector v = fromArray(SPECIES, t, own + 2 * BATCH);
    FloatVector w = fromArray(SPECIES, t, own + 3 * BATCH);
    FloatVector nx = fromArray(SPECIES, t, NORMAL + i);
    FloatVector ny = fromArray(SPECIES, t, NORMAL + BATCH + i);
    FloatVector nz = fromArray(SPECIES, t, NORMAL + 2 * BATCH + i);
    FloatVector q = u.fma(nx, v.fma(ny, w.mul(nz)));
    FloatVector speed = fromArray(SPECIES, t, Q + i).abs().mul(1 - 2 * side).add(q);
    FloatVector dQ = fromArray(SPECIES, t, NORMAL + (k - 1) * BATCH + i).mul(isVelocity);
    FloatVector mass = rho.mul(speed);
    FloatVector dMass = rho.fma(dQ, speed.mul(k == 0 ? 1 : 0));
    FloatVector kinetic = u.fma(u, v.fma(v, w.mul(w))).mul(0.5f);
    FloatVector dKinetic = fromArray(SPECIES, t, own + k * BATCH).mul(isVelocity);
    FloatVector dWork =
        fromArray(SPECIES, t, own + 4 * BATCH)
            .mul(heat)
            .fma(dQ, speed.mul(heat - 1).add(q).mul(isPressure));
    FloatVector scale = fromArray(SPECIES, t, AREA + i).mul(0.5f - side);
    int out = COLUMNS + SIZE * BATCH * column + i;
    EXACT.cast(dMass.sub(fromArray(SPECIES, t, out)).mul(scale)).intoArray(t, out);
    EXACT
        .cast(
            dMass
                .fma(u, mass.mul(k == 1 ? 1 : 0).add(nx.mul(isPressure)))
                .sub(fromArray(SPECIES, t, out + BATCH))
                .mul(scale))
        .intoArray(t, out + BATCH);
    EXACT
        .cast(
            dMass
                .fma(v, mass.mul(k == 2 ? 1 : 0).add(ny.mul(isPressure)))
                .sub(fromArray(SPECIES, t, out + 2 * BATCH))
                .mul(scale))
        .intoArray(t, out + 2 * BATCH);
    EXACT
        .cast(
            dMass
                .fma(w, mass.mul(k == 3 ? 1 : 0).add(nz.mul(isPressure)))
                .sub(fromArray(SPECIES, t, out + 3 * BATCH))
                .mul(scale))
        .intoArray(t, out + 3 * BATCH);
    EXACT
        .cast(
            dMass
                .fma(kinetic, mass.fma(dKinetic, dWork))
                .sub(fromArray(SPECIES, t, out + 4 * BATCH))
                .mul(scale))
        .intoArray(t, out + 4 * BATCH);
  }
}
