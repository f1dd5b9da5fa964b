package ngqi.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static ngqi.internal.simd.FaceBlock.AREA;
import static ngqi.internal.simd.FaceBlock.AVERAGE;
import static ngqi.internal.simd.FaceBlock.CORRECTION;
import static ngqi.internal.simd.FaceBlock.DISSIPATION;
import static ngqi.internal.simd.FaceBlock.FACES;
import static ngqi.internal.simd.FaceBlock.FLUX;
import static ngqi.internal.simd.FaceBlock.LEFT;
import static ngqi.internal.simd.FaceBlock.RIGHT;
import static ngqi.internal.simd.FaceBlock.ROWS;
import static ngqi.internal.simd.FaceBlock.SPEED;
import static ngqi.internal.simd.Lanes.EXACT;
import static ngqi.internal.simd.Lanes.SPECIES;
import static ngqi.internal.simd.VectorRoeAverage.ENTHALPY;
import static ngqi.internal.simd.VectorRoeAverage.LEFT_ENTHALPY;
import static ngqi.internal.simd.VectorRoeAverage.RATIO;
import static ngqi.internal.simd.VectorRoeAverage.RIGHT_ENTHALPY;
import static ngqi.internal.simd.VectorRoeAverage.RIGHT_WEIGHT;
import static ngqi.internal.simd.VectorRoeAverage.SOUND;
import static ngqi.internal.simd.VectorRoeAverage.VELOCITY;

import jdk.incubator.vector.DoubleVector;
import ngqi.internal.euler.Euler;

/**
 * The SIMD form of {@link ngqi.internal.euler.Roe} and of the flux correction, with faces in the
 * lanes. Each takes a transposed block {@code t}, and the place {@code i} of a vector of faces in
 * it.
 */
final class VectorFluxes {
  private VectorFluxes() {}

  /**
   * Writes Roe's flux and the wave speed, both times the area. {@code fix} is Harten's δ over c.
   */
  static void roe(double[] t, int i, double fix) {
    DoubleVector one = broadcast(SPECIES, 1);
    DoubleVector half = broadcast(SPECIES, 0.5);
    DoubleVector ax = fromArray(SPECIES, t, AREA + i);
    DoubleVector ay = fromArray(SPECIES, t, AREA + FACES + i);
    DoubleVector az = fromArray(SPECIES, t, AREA + 2 * FACES + i);
    DoubleVector area = ax.fma(ax, ay.fma(ay, az.mul(az))).sqrt();
    DoubleVector perArea = one.div(area);
    DoubleVector nx = ax.mul(perArea);
    DoubleVector ny = ay.mul(perArea);
    DoubleVector nz = az.mul(perArea);
    DoubleVector rhoL = fromArray(SPECIES, t, LEFT + i);
    DoubleVector uL = fromArray(SPECIES, t, LEFT + FACES + i);
    DoubleVector vL = fromArray(SPECIES, t, LEFT + 2 * FACES + i);
    DoubleVector wL = fromArray(SPECIES, t, LEFT + 3 * FACES + i);
    DoubleVector pL = fromArray(SPECIES, t, LEFT + 4 * FACES + i);
    DoubleVector rhoR = fromArray(SPECIES, t, RIGHT + i);
    DoubleVector uR = fromArray(SPECIES, t, RIGHT + FACES + i);
    DoubleVector vR = fromArray(SPECIES, t, RIGHT + 2 * FACES + i);
    DoubleVector wR = fromArray(SPECIES, t, RIGHT + 3 * FACES + i);
    DoubleVector pR = fromArray(SPECIES, t, RIGHT + 4 * FACES + i);
    DoubleVector qL = uL.fma(nx, vL.fma(ny, wL.mul(nz)));
    DoubleVector qR = uR.fma(nx, vR.fma(ny, wR.mul(nz)));
    DoubleVector hL = fromArray(SPECIES, t, AVERAGE + LEFT_ENTHALPY * FACES + i);
    DoubleVector hR = fromArray(SPECIES, t, AVERAGE + RIGHT_ENTHALPY * FACES + i);
    DoubleVector ratio = fromArray(SPECIES, t, AVERAGE + RATIO * FACES + i);
    DoubleVector rightWeight = fromArray(SPECIES, t, AVERAGE + RIGHT_WEIGHT * FACES + i);
    DoubleVector u = fromArray(SPECIES, t, AVERAGE + VELOCITY * FACES + i);
    DoubleVector v = fromArray(SPECIES, t, AVERAGE + (VELOCITY + 1) * FACES + i);
    DoubleVector w = fromArray(SPECIES, t, AVERAGE + (VELOCITY + 2) * FACES + i);
    DoubleVector h = fromArray(SPECIES, t, AVERAGE + ENTHALPY * FACES + i);
    DoubleVector c = fromArray(SPECIES, t, AVERAGE + SOUND * FACES + i);
    DoubleVector q = qR.sub(qL).fma(rightWeight, qL);
    DoubleVector perC = one.div(c);
    DoubleVector flow = q.abs();
    EXACT.cast(flow.add(c).mul(area)).intoArray(t, SPEED + i);
    // Harten's fix adds max(δ − |λ|, 0)² / 2δ, and g + |g| is 2 max(g, 0).
    DoubleVector slow = q.sub(c).abs();
    DoubleVector fast = q.add(c).abs();
    DoubleVector slowGap = c.mul(fix).sub(slow);
    DoubleVector fastGap = c.mul(fix).sub(fast);
    DoubleVector lift = perC.mul(fix > 0 ? 0.25 / fix : 0);
    slow = slowGap.add(slowGap.abs()).mul(slowGap).fma(lift, slow);
    fast = fastGap.add(fastGap.abs()).mul(fastGap).fma(lift, fast);
    // All below is scaled by half the area, and the dissipation by its factor too.
    DoubleVector weight = area.mul(half);
    DoubleVector damping = fromArray(SPECIES, t, DISSIPATION + i).mul(weight);
    DoubleVector even = fast.add(slow).mul(half).sub(flow).mul(damping);
    DoubleVector odd = fast.sub(slow).mul(half).mul(damping);
    DoubleVector upwind = flow.mul(damping);
    DoubleVector pressureJump = pR.sub(pL).mul(perC);
    DoubleVector speedJump = qR.sub(qL).mul(ratio).mul(rhoL);
    DoubleVector massTerm = even.fma(pressureJump, odd.mul(speedJump)).mul(perC);
    DoubleVector pressureTerm = odd.fma(pressureJump, even.mul(speedJump));
    DoubleVector massL = qL.fma(weight, upwind).mul(rhoL);
    DoubleVector massR = qR.mul(weight).sub(upwind).mul(rhoR);
    DoubleVector force = pL.add(pR).mul(weight).sub(pressureTerm);
    EXACT.cast(massL.add(massR).sub(massTerm)).intoArray(t, FLUX + i);
    EXACT
        .cast(massL.fma(uL, massR.fma(uR, force.mul(nx))).sub(massTerm.mul(u)))
        .intoArray(t, FLUX + FACES + i);
    EXACT
        .cast(massL.fma(vL, massR.fma(vR, force.mul(ny))).sub(massTerm.mul(v)))
        .intoArray(t, FLUX + 2 * FACES + i);
    EXACT
        .cast(massL.fma(wL, massR.fma(wR, force.mul(nz))).sub(massTerm.mul(w)))
        .intoArray(t, FLUX + 3 * FACES + i);
    EXACT
        .cast(
            massL
                .fma(hL, massR.fma(hR, upwind.mul(pR.sub(pL))))
                .sub(massTerm.fma(h, pressureTerm.mul(q))))
        .intoArray(t, FLUX + 4 * FACES + i);
  }

  /** Scales the average's density by the Mach number. {@link #roe} uses it for the jump alone. */
  static void scaleForLowMach(double[] t, int i) {
    DoubleVector squares = broadcast(SPECIES, 0);
    for (int row = FACES; row < 4 * FACES; row += FACES) {
      DoubleVector left = fromArray(SPECIES, t, LEFT + row + i);
      DoubleVector right = fromArray(SPECIES, t, RIGHT + row + i);
      squares = left.fma(left, right.fma(right, squares));
    }
    DoubleVector mach =
        squares.mul(0.5).sqrt().div(fromArray(SPECIES, t, AVERAGE + SOUND * FACES + i));
    int ratio = AVERAGE + RATIO * FACES + i;
    EXACT.cast(mach.min(1).mul(fromArray(SPECIES, t, ratio))).intoArray(t, ratio);
  }

  /** Adds the flux correction of the corners' slots to a block's transposed flux. */
  static void addCorrection(FaceBlock block, int count, Euler euler) {
    block.transpose(FaceBlock.CORNER_SLOTS, 8);
    for (int corner = 0; corner < 3; corner++) {
      for (int i = 0; i < count; i += Lanes.COUNT) {
        addCorrection(
            block.transposed,
            i,
            FaceBlock.CORNERS + 2 * FaceBlock.ROWS * corner,
            euler.enthalpyPerPressure);
      }
    }
  }

  /** Adds one corner's (∂f/∂w) δw, whose state starts at row {@code at} and whose δw follows it. */
  static void addCorrection(double[] t, int i, int at, double heat) {
    DoubleVector weight = fromArray(SPECIES, t, CORRECTION + i);
    DoubleVector ax = fromArray(SPECIES, t, AREA + i).mul(weight);
    DoubleVector ay = fromArray(SPECIES, t, AREA + FACES + i).mul(weight);
    DoubleVector az = fromArray(SPECIES, t, AREA + 2 * FACES + i).mul(weight);
    DoubleVector dRho = fromArray(SPECIES, t, at + ROWS + i);
    DoubleVector dU = fromArray(SPECIES, t, at + ROWS + FACES + i);
    DoubleVector dV = fromArray(SPECIES, t, at + ROWS + 2 * FACES + i);
    DoubleVector dW = fromArray(SPECIES, t, at + ROWS + 3 * FACES + i);
    DoubleVector dP = fromArray(SPECIES, t, at + ROWS + 4 * FACES + i);
    DoubleVector half = broadcast(SPECIES, 0.5);
    DoubleVector scale = broadcast(SPECIES, 1.0 / 16);
    DoubleVector rho = fromArray(SPECIES, t, at + i).fma(scale, dRho.mul(half));
    DoubleVector u = fromArray(SPECIES, t, at + FACES + i).fma(scale, dU.mul(half));
    DoubleVector v = fromArray(SPECIES, t, at + 2 * FACES + i).fma(scale, dV.mul(half));
    DoubleVector w = fromArray(SPECIES, t, at + 3 * FACES + i).fma(scale, dW.mul(half));
    DoubleVector p = fromArray(SPECIES, t, at + 4 * FACES + i).fma(scale, dP.mul(half));
    DoubleVector q = u.fma(ax, v.fma(ay, w.mul(az)));
    DoubleVector dQ = dU.fma(ax, dV.fma(ay, dW.mul(az)));
    DoubleVector mass = rho.mul(q);
    DoubleVector dMass = dRho.fma(q, rho.mul(dQ));
    DoubleVector kinetic = u.fma(u, v.fma(v, w.mul(w))).mul(half);
    DoubleVector dKinetic = u.fma(dU, v.fma(dV, w.mul(dW)));
    DoubleVector dWork = dP.fma(q, p.mul(dQ)).mul(heat);
    int f = FLUX + i;
    EXACT.cast(dMass.add(fromArray(SPECIES, t, f))).intoArray(t, f);
    EXACT
        .cast(dMass.fma(u, mass.fma(dU, dP.fma(ax, fromArray(SPECIES, t, f + FACES)))))
        .intoArray(t, f + FACES);
    EXACT
        .cast(dMass.fma(v, mass.fma(dV, dP.fma(ay, fromArray(SPECIES, t, f + 2 * FACES)))))
        .intoArray(t, f + 2 * FACES);
    EXACT
        .cast(dMass.fma(w, mass.fma(dW, dP.fma(az, fromArray(SPECIES, t, f + 3 * FACES)))))
        .intoArray(t, f + 3 * FACES);
    EXACT
        .cast(
            dMass.fma(kinetic, mass.fma(dKinetic, dWork.add(fromArray(SPECIES, t, f + 4 * FACES)))))
        .intoArray(t, f + 4 * FACES);
  }
}
