package ngqi.solver.internal.linear;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static ngqi.gas.internal.Euler.SIZE;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import ngqi.gas.State;

/**
 * The twin of {@code RoeJacobian} in single precision, with faces in a vector's lanes. It works on
 * a table {@code t} that has a row of {@link #FACES} numbers for each quantity.
 */
final class RoeJacobianLanes {
  // Eight lanes hold a block's column. One size serves all loops, because JDK 17 boxes if it sees
  // two.
  static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() >= 8
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;

  /** As in the face loop's {@code Lanes}: a cast to this keeps JDK 17 from boxing. */
  static final Class<? extends FloatVector> EXACT = FloatVector.zero(SPECIES).getClass();

  static final int FACES = 64;

  // Rows that the caller fills: two states, the unit normal and the area.
  static final int LEFT = 0;
  static final int RIGHT = 5 * FACES;
  static final int NORMAL = 10 * FACES;
  static final int AREA = 13 * FACES;

  private static final int SHARE = 14 * FACES;
  private static final int DENSITY = 15 * FACES;
  private static final int VELOCITY = 16 * FACES;
  private static final int ENTHALPY = 19 * FACES;
  private static final int ENTHALPY_JUMP = 20 * FACES;
  private static final int PER_C = 21 * FACES;
  private static final int Q = 22 * FACES;
  private static final int FLOW_BY_Q = 23 * FACES;
  private static final int PRESSURE_JUMP = 24 * FACES;
  private static final int NORMAL_JUMP = 25 * FACES;
  private static final int CARRIED = 26 * FACES;
  private static final int PUSHED = 27 * FACES;
  // Each of these is a value, its derivative by q and its derivative by c.
  private static final int EVEN = 28 * FACES;
  private static final int ODD = 31 * FACES;
  private static final int JUMP = 34 * FACES;
  private static final int VOLUMES = 39 * FACES;
  // The changes for the column in hand.
  private static final int D_VELOCITY = 41 * FACES;
  private static final int D_ENTHALPY = 44 * FACES;
  private static final int D_C = 45 * FACES;
  private static final int D_Q = 46 * FACES;
  private static final int D_CARRIED = 47 * FACES;
  private static final int D_PUSHED = 48 * FACES;

  /** Fifty rows of results: the blocks of the left cell and, negated, of the right, times area. */
  static final int COLUMNS = 49 * FACES;

  static final int LENGTH = COLUMNS + 2 * SIZE * SIZE * FACES;

  private static final float GAMMA_LESS_1 = (float) (State.GAMMA - 1);
  private static final float HEAT = (float) (State.GAMMA / (State.GAMMA - 1));

  private RoeJacobianLanes() {}

  static void write(float[] t, int count, float fix) {
    for (int i = 0; i < count; i += SPECIES.length()) {
      average(t, i);
      waves(t, i, fix);
    }
    for (int column = 0; column < 2 * SIZE; column++) {
      for (int i = 0; i < count; i += SPECIES.length()) {
        changeAverage(t, i, column);
      }
      for (int i = 0; i < count; i += SPECIES.length()) {
        changeWaves(t, i, column);
      }
      for (int i = 0; i < count; i += SPECIES.length()) {
        changeDissipation(t, i, column);
      }
      for (int i = 0; i < count; i += SPECIES.length()) {
        finish(t, i, column);
      }
    }
  }

  private static void average(float[] t, int i) {
    FloatVector one = EXACT.cast(broadcast(SPECIES, 1));
    FloatVector rhoL = EXACT.cast(fromArray(SPECIES, t, LEFT + i));
    FloatVector rhoR = EXACT.cast(fromArray(SPECIES, t, RIGHT + i));
    FloatVector pL = EXACT.cast(fromArray(SPECIES, t, LEFT + 4 * FACES + i));
    FloatVector pR = EXACT.cast(fromArray(SPECIES, t, RIGHT + 4 * FACES + i));
    FloatVector volumeL = one.div(rhoL);
    FloatVector volumeR = one.div(rhoR);
    FloatVector ratio = rhoR.mul(volumeL).sqrt();
    FloatVector share = ratio.div(ratio.add(one));
    FloatVector uL = EXACT.cast(fromArray(SPECIES, t, LEFT + FACES + i));
    FloatVector vL = EXACT.cast(fromArray(SPECIES, t, LEFT + 2 * FACES + i));
    FloatVector wL = EXACT.cast(fromArray(SPECIES, t, LEFT + 3 * FACES + i));
    FloatVector uR = EXACT.cast(fromArray(SPECIES, t, RIGHT + FACES + i));
    FloatVector vR = EXACT.cast(fromArray(SPECIES, t, RIGHT + 2 * FACES + i));
    FloatVector wR = EXACT.cast(fromArray(SPECIES, t, RIGHT + 3 * FACES + i));
    FloatVector nx = EXACT.cast(fromArray(SPECIES, t, NORMAL + i));
    FloatVector ny = EXACT.cast(fromArray(SPECIES, t, NORMAL + FACES + i));
    FloatVector nz = EXACT.cast(fromArray(SPECIES, t, NORMAL + 2 * FACES + i));
    FloatVector hL = uL.fma(uL, vL.fma(vL, wL.mul(wL))).mul(0.5f).add(pL.mul(volumeL).mul(HEAT));
    FloatVector hR = uR.fma(uR, vR.fma(vR, wR.mul(wR))).mul(0.5f).add(pR.mul(volumeR).mul(HEAT));
    FloatVector u = uR.sub(uL).fma(share, uL);
    FloatVector v = vR.sub(vL).fma(share, vL);
    FloatVector w = wR.sub(wL).fma(share, wL);
    FloatVector squared = u.fma(u, v.fma(v, w.mul(w)));
    FloatVector q = u.fma(nx, v.fma(ny, w.mul(nz)));
    FloatVector normalJump = uR.sub(uL).fma(nx, vR.sub(vL).fma(ny, wR.sub(wL).mul(nz)));
    u.intoArray(t, VELOCITY + i);
    v.intoArray(t, VELOCITY + FACES + i);
    w.intoArray(t, VELOCITY + 2 * FACES + i);
    rhoR.mul(uR).sub(rhoL.mul(uL)).intoArray(t, JUMP + FACES + i);
    rhoR.mul(vR).sub(rhoL.mul(vL)).intoArray(t, JUMP + 2 * FACES + i);
    rhoR.mul(wR).sub(rhoL.mul(wL)).intoArray(t, JUMP + 3 * FACES + i);
    FloatVector h = hR.sub(hL).fma(share, hL);
    FloatVector perC = one.div(h.sub(squared.mul(0.5f)).mul(GAMMA_LESS_1).sqrt());
    volumeL.intoArray(t, VOLUMES + i);
    volumeR.intoArray(t, VOLUMES + FACES + i);
    share.intoArray(t, SHARE + i);
    ratio.mul(rhoL).intoArray(t, DENSITY + i);
    h.intoArray(t, ENTHALPY + i);
    hR.sub(hL).intoArray(t, ENTHALPY_JUMP + i);
    perC.intoArray(t, PER_C + i);
    q.intoArray(t, Q + i);
    pR.sub(pL).mul(perC).intoArray(t, PRESSURE_JUMP + i);
    normalJump.intoArray(t, NORMAL_JUMP + i);
    rhoR.sub(rhoL).intoArray(t, JUMP + i);
    rhoR.mul(hR).sub(pR).sub(rhoL.mul(hL).sub(pL)).intoArray(t, JUMP + 4 * FACES + i);
  }

  /** With m = max(|λ|, δ), Harten's speed is (λ²/m + m)/2, and its slope λ/m. */
  private static void waves(float[] t, int i, float fix) {
    FloatVector perC = EXACT.cast(fromArray(SPECIES, t, PER_C + i));
    FloatVector q = EXACT.cast(fromArray(SPECIES, t, Q + i));
    FloatVector half = EXACT.cast(broadcast(SPECIES, 0.5f));
    FloatVector c = EXACT.cast(broadcast(SPECIES, 1)).div(perC);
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
    FloatVector pressureJump = EXACT.cast(fromArray(SPECIES, t, PRESSURE_JUMP + i));
    FloatVector speedJump =
        EXACT.cast(fromArray(SPECIES, t, NORMAL_JUMP + i)).mul(fromArray(SPECIES, t, DENSITY + i));
    flowByQ.intoArray(t, FLOW_BY_Q + i);
    even.intoArray(t, EVEN + i);
    fastByQ.add(slowByQ).mul(half).sub(flowByQ).intoArray(t, EVEN + FACES + i);
    fastByC.add(slowByC).mul(half).intoArray(t, EVEN + 2 * FACES + i);
    odd.intoArray(t, ODD + i);
    fastByQ.sub(slowByQ).mul(half).intoArray(t, ODD + FACES + i);
    fastByC.sub(slowByC).mul(half).intoArray(t, ODD + 2 * FACES + i);
    even.fma(pressureJump, odd.mul(speedJump)).mul(perC).intoArray(t, CARRIED + i);
    odd.fma(pressureJump, even.mul(speedJump)).intoArray(t, PUSHED + i);
  }

  private static void changeAverage(float[] t, int i, int column) {
    int side = column / SIZE;
    int k = column % SIZE;
    float sign = 2 * side - 1;
    float isDensity = k == 0 ? 1 : 0;
    float isVelocity = k > 0 && k < 4 ? 1 : 0;
    float isPressure = k == 4 ? 1 : 0;
    int own = RIGHT * side + i;
    FloatVector share = EXACT.cast(fromArray(SPECIES, t, SHARE + i));
    FloatVector weight = share.mul(sign).add(1 - side);
    FloatVector volume = EXACT.cast(fromArray(SPECIES, t, VOLUMES + FACES * side + i));
    FloatVector halfRelative = volume.mul(0.5f * isDensity);
    FloatVector dShare = share.sub(share.mul(share)).mul(halfRelative).mul(sign);
    FloatVector nx = EXACT.cast(fromArray(SPECIES, t, NORMAL + i));
    FloatVector ny = EXACT.cast(fromArray(SPECIES, t, NORMAL + FACES + i));
    FloatVector nz = EXACT.cast(fromArray(SPECIES, t, NORMAL + 2 * FACES + i));
    FloatVector u = EXACT.cast(fromArray(SPECIES, t, VELOCITY + i));
    FloatVector v = EXACT.cast(fromArray(SPECIES, t, VELOCITY + FACES + i));
    FloatVector w = EXACT.cast(fromArray(SPECIES, t, VELOCITY + 2 * FACES + i));
    FloatVector dU =
        EXACT
            .cast(fromArray(SPECIES, t, RIGHT + FACES + i))
            .sub(fromArray(SPECIES, t, FACES + i))
            .fma(dShare, weight.mul(k == 1 ? 1 : 0));
    FloatVector dV =
        EXACT
            .cast(fromArray(SPECIES, t, RIGHT + 2 * FACES + i))
            .sub(fromArray(SPECIES, t, 2 * FACES + i))
            .fma(dShare, weight.mul(k == 2 ? 1 : 0));
    FloatVector dW =
        EXACT
            .cast(fromArray(SPECIES, t, RIGHT + 3 * FACES + i))
            .sub(fromArray(SPECIES, t, 3 * FACES + i))
            .fma(dShare, weight.mul(k == 3 ? 1 : 0));
    FloatVector dHeat =
        EXACT
            .cast(fromArray(SPECIES, t, own + 4 * FACES))
            .mul(volume)
            .mul(-isDensity)
            .add(isPressure)
            .mul(volume)
            .mul(HEAT);
    FloatVector dSideH =
        EXACT.cast(fromArray(SPECIES, t, own + k * FACES)).mul(isVelocity).add(dHeat);
    FloatVector dH =
        EXACT.cast(fromArray(SPECIES, t, ENTHALPY_JUMP + i)).fma(dShare, weight.mul(dSideH));
    FloatVector perC = EXACT.cast(fromArray(SPECIES, t, PER_C + i));
    FloatVector dC = dH.sub(u.fma(dU, v.fma(dV, w.mul(dW)))).mul(perC).mul(0.5f * GAMMA_LESS_1);
    FloatVector dQ = dU.fma(nx, dV.fma(ny, dW.mul(nz)));
    dU.intoArray(t, D_VELOCITY + i);
    dV.intoArray(t, D_VELOCITY + FACES + i);
    dW.intoArray(t, D_VELOCITY + 2 * FACES + i);
    dH.intoArray(t, D_ENTHALPY + i);
    dC.intoArray(t, D_C + i);
    dQ.intoArray(t, D_Q + i);
  }

  private static void changeWaves(float[] t, int i, int column) {
    int side = column / SIZE;
    int k = column % SIZE;
    float sign = 2 * side - 1;
    float isVelocity = k > 0 && k < 4 ? 1 : 0;
    float isPressure = k == 4 ? 1 : 0;
    FloatVector halfRelative =
        EXACT.cast(fromArray(SPECIES, t, VOLUMES + FACES * side + i)).mul(k == 0 ? 0.5f : 0);
    FloatVector perC = EXACT.cast(fromArray(SPECIES, t, PER_C + i));
    FloatVector dC = EXACT.cast(fromArray(SPECIES, t, D_C + i));
    FloatVector dQ = EXACT.cast(fromArray(SPECIES, t, D_Q + i));
    FloatVector even = EXACT.cast(fromArray(SPECIES, t, EVEN + i));
    FloatVector odd = EXACT.cast(fromArray(SPECIES, t, ODD + i));
    FloatVector dEven =
        EXACT
            .cast(fromArray(SPECIES, t, EVEN + FACES + i))
            .fma(dQ, EXACT.cast(fromArray(SPECIES, t, EVEN + 2 * FACES + i)).mul(dC));
    FloatVector dOdd =
        EXACT
            .cast(fromArray(SPECIES, t, ODD + FACES + i))
            .fma(dQ, EXACT.cast(fromArray(SPECIES, t, ODD + 2 * FACES + i)).mul(dC));
    FloatVector density = EXACT.cast(fromArray(SPECIES, t, DENSITY + i));
    FloatVector pressureJump = EXACT.cast(fromArray(SPECIES, t, PRESSURE_JUMP + i));
    FloatVector speedJump = EXACT.cast(fromArray(SPECIES, t, NORMAL_JUMP + i)).mul(density);
    FloatVector dPressureJump =
        EXACT.cast(broadcast(SPECIES, sign * isPressure)).sub(pressureJump.mul(dC)).mul(perC);
    FloatVector dSpeedJump =
        EXACT
            .cast(fromArray(SPECIES, t, NORMAL + (k - 1) * FACES + i))
            .mul(sign * isVelocity)
            .fma(density, speedJump.mul(halfRelative));
    FloatVector carried = EXACT.cast(fromArray(SPECIES, t, CARRIED + i));
    FloatVector dCarried =
        dEven
            .fma(pressureJump, even.fma(dPressureJump, dOdd.fma(speedJump, odd.mul(dSpeedJump))))
            .sub(carried.mul(dC))
            .mul(perC);
    FloatVector dPushed =
        dOdd.fma(pressureJump, odd.fma(dPressureJump, dEven.fma(speedJump, even.mul(dSpeedJump))));
    dCarried.intoArray(t, D_CARRIED + i);
    dPushed.intoArray(t, D_PUSHED + i);
  }

  /** The change of the dissipation, but for its term |q| ∂u/∂w. */
  private static void changeDissipation(float[] t, int i, int column) {
    FloatVector dQ = EXACT.cast(fromArray(SPECIES, t, D_Q + i));
    FloatVector dFlow = EXACT.cast(fromArray(SPECIES, t, FLOW_BY_Q + i)).mul(dQ);
    FloatVector carried = EXACT.cast(fromArray(SPECIES, t, CARRIED + i));
    FloatVector dCarried = EXACT.cast(fromArray(SPECIES, t, D_CARRIED + i));
    FloatVector dPushed = EXACT.cast(fromArray(SPECIES, t, D_PUSHED + i));
    FloatVector dH = EXACT.cast(fromArray(SPECIES, t, D_ENTHALPY + i));
    FloatVector dWork =
        EXACT
            .cast(fromArray(SPECIES, t, Q + i))
            .fma(dPushed, EXACT.cast(fromArray(SPECIES, t, PUSHED + i)).mul(dQ));
    int out = COLUMNS + SIZE * FACES * column + i;
    EXACT.cast(fromArray(SPECIES, t, JUMP + i)).fma(dFlow, dCarried).intoArray(t, out);
    for (int row = 0; row < 3 * FACES; row += FACES) {
      FloatVector sum = EXACT.cast(fromArray(SPECIES, t, NORMAL + row + i)).mul(dPushed);
      sum = EXACT.cast(fromArray(SPECIES, t, D_VELOCITY + row + i)).fma(carried, sum);
      sum = EXACT.cast(fromArray(SPECIES, t, VELOCITY + row + i)).fma(dCarried, sum);
      EXACT
          .cast(fromArray(SPECIES, t, JUMP + FACES + row + i))
          .fma(dFlow, sum)
          .intoArray(t, out + FACES + row);
    }
    EXACT
        .cast(fromArray(SPECIES, t, JUMP + 4 * FACES + i))
        .fma(
            dFlow,
            EXACT.cast(fromArray(SPECIES, t, ENTHALPY + i)).fma(dCarried, carried.fma(dH, dWork)))
        .intoArray(t, out + 4 * FACES);
  }

  /** Adds the side's own terms, ∂f/∂w ± |q| ∂u/∂w, and scales the column. */
  private static void finish(float[] t, int i, int column) {
    int side = column / SIZE;
    int k = column % SIZE;
    float isVelocity = k > 0 && k < 4 ? 1 : 0;
    float isPressure = k == 4 ? 1 : 0;
    int own = RIGHT * side + i;
    FloatVector rho = EXACT.cast(fromArray(SPECIES, t, own));
    FloatVector u = EXACT.cast(fromArray(SPECIES, t, own + FACES));
    FloatVector v = EXACT.cast(fromArray(SPECIES, t, own + 2 * FACES));
    FloatVector w = EXACT.cast(fromArray(SPECIES, t, own + 3 * FACES));
    FloatVector nx = EXACT.cast(fromArray(SPECIES, t, NORMAL + i));
    FloatVector ny = EXACT.cast(fromArray(SPECIES, t, NORMAL + FACES + i));
    FloatVector nz = EXACT.cast(fromArray(SPECIES, t, NORMAL + 2 * FACES + i));
    FloatVector q = u.fma(nx, v.fma(ny, w.mul(nz)));
    FloatVector speed = EXACT.cast(fromArray(SPECIES, t, Q + i)).abs().mul(1 - 2 * side).add(q);
    FloatVector dQ =
        EXACT.cast(fromArray(SPECIES, t, NORMAL + (k - 1) * FACES + i)).mul(isVelocity);
    FloatVector mass = rho.mul(speed);
    FloatVector dMass = rho.fma(dQ, speed.mul(k == 0 ? 1 : 0));
    FloatVector kinetic = u.fma(u, v.fma(v, w.mul(w))).mul(0.5f);
    FloatVector dKinetic = EXACT.cast(fromArray(SPECIES, t, own + k * FACES)).mul(isVelocity);
    FloatVector dWork =
        EXACT
            .cast(fromArray(SPECIES, t, own + 4 * FACES))
            .mul(HEAT)
            .fma(dQ, speed.mul(HEAT - 1).add(q).mul(isPressure));
    FloatVector scale = EXACT.cast(fromArray(SPECIES, t, AREA + i)).mul(0.5f - side);
    int out = COLUMNS + SIZE * FACES * column + i;
    dMass.sub(fromArray(SPECIES, t, out)).mul(scale).intoArray(t, out);
    dMass
        .fma(u, mass.mul(k == 1 ? 1 : 0).add(nx.mul(isPressure)))
        .sub(fromArray(SPECIES, t, out + FACES))
        .mul(scale)
        .intoArray(t, out + FACES);
    dMass
        .fma(v, mass.mul(k == 2 ? 1 : 0).add(ny.mul(isPressure)))
        .sub(fromArray(SPECIES, t, out + 2 * FACES))
        .mul(scale)
        .intoArray(t, out + 2 * FACES);
    dMass
        .fma(w, mass.mul(k == 3 ? 1 : 0).add(nz.mul(isPressure)))
        .sub(fromArray(SPECIES, t, out + 3 * FACES))
        .mul(scale)
        .intoArray(t, out + 3 * FACES);
    dMass
        .fma(kinetic, mass.fma(dKinetic, dWork))
        .sub(fromArray(SPECIES, t, out + 4 * FACES))
        .mul(scale)
        .intoArray(t, out + 4 * FACES);
  }
}
