package ngqi.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static ngqi.internal.simd.FaceBlock.AREA;
import static ngqi.internal.simd.FaceBlock.AVERAGE;
import static ngqi.internal.simd.FaceBlock.DISSIPATION;
import static ngqi.internal.simd.FaceBlock.FACES;
import static ngqi.internal.simd.FaceBlock.FLUX;
import static ngqi.internal.simd.FaceBlock.LEFT;
import static ngqi.internal.simd.FaceBlock.RIGHT;
import static ngqi.internal.simd.FaceBlock.SPEED;
import static ngqi.internal.simd.FaceBlock.WAVES;
import static ngqi.internal.simd.Lanes.EXACT;
import static ngqi.internal.simd.Lanes.SPECIES;
import static ngqi.internal.simd.VectorRoeAverage.LEFT_ENTHALPY;
import static ngqi.internal.simd.VectorRoeAverage.RIGHT_ENTHALPY;
import static ngqi.internal.simd.VectorRoeAverage.RIGHT_WEIGHT;
import static ngqi.internal.simd.VectorRoeAverage.SOUND;

import jdk.incubator.vector.DoubleVector;
import ngqi.internal.fluxes.Hll;
import ngqi.internal.fluxes.Hllc;
import ngqi.internal.fluxes.Rusanov;

/**
 * The SIMD form of {@link Hll}, {@link Hllc} and {@link Rusanov}, on a transposed block as in
 * {@link VectorFluxes}. Each of these fluxes is m_L (1, v_L, H_L) + m_R (1, v_R, H_R) + (0, P n,
 * W), so it first finds those four numbers, and {@link #blend} does the rest. Speeds are times the
 * area.
 */
final class VectorWaves {
  private static final int MASS_LEFT = WAVES;
  private static final int MASS_RIGHT = WAVES + FACES;
  private static final int PRESSURE = WAVES + 2 * FACES;
  private static final int WORK = WAVES + 3 * FACES;
  private static final int FLOW_LEFT = WAVES + 4 * FACES;
  private static final int FLOW_RIGHT = WAVES + 5 * FACES;
  private static final int SOUND_LEFT = WAVES + 6 * FACES;
  private static final int SOUND_RIGHT = WAVES + 7 * FACES;
  private static final int AREA_SQUARED = WAVES + 8 * FACES;

  private VectorWaves() {}

  /** What all three start from. It also writes the fastest wave's speed, by Roe's average. */
  static void findSpeeds(double[] t, int i, double gamma) {
    var ax = fromArray(SPECIES, t, AREA + i);
    var ay = fromArray(SPECIES, t, AREA + FACES + i);
    var az = fromArray(SPECIES, t, AREA + 2 * FACES + i);
    var squared = ax.fma(ax, ay.fma(ay, az.mul(az)));
    var qL =
        fromArray(SPECIES, t, LEFT + FACES + i)
            .fma(
                ax,
                fromArray(SPECIES, t, LEFT + 2 * FACES + i)
                    .fma(ay, fromArray(SPECIES, t, LEFT + 3 * FACES + i).mul(az)));
    var qR =
        fromArray(SPECIES, t, RIGHT + FACES + i)
            .fma(
                ax,
                fromArray(SPECIES, t, RIGHT + 2 * FACES + i)
                    .fma(ay, fromArray(SPECIES, t, RIGHT + 3 * FACES + i).mul(az)));
    var q = qR.sub(qL).fma(fromArray(SPECIES, t, AVERAGE + RIGHT_WEIGHT * FACES + i), qL);
    var c = fromArray(SPECIES, t, AVERAGE + SOUND * FACES + i).mul(squared.sqrt());
    var scale = squared.mul(gamma);
    EXACT.cast(qL).intoArray(t, FLOW_LEFT + i);
    EXACT.cast(qR).intoArray(t, FLOW_RIGHT + i);
    EXACT
        .cast(
            fromArray(SPECIES, t, LEFT + 4 * FACES + i)
                .div(fromArray(SPECIES, t, LEFT + i))
                .mul(scale)
                .sqrt())
        .intoArray(t, SOUND_LEFT + i);
    EXACT
        .cast(
            fromArray(SPECIES, t, RIGHT + 4 * FACES + i)
                .div(fromArray(SPECIES, t, RIGHT + i))
                .mul(scale)
                .sqrt())
        .intoArray(t, SOUND_RIGHT + i);
    EXACT.cast(squared).intoArray(t, AREA_SQUARED + i);
    EXACT.cast(q.abs().add(c)).intoArray(t, SPEED + i);
  }

  static void findHll(double[] t, int i) {
    var qL = fromArray(SPECIES, t, FLOW_LEFT + i);
    var qR = fromArray(SPECIES, t, FLOW_RIGHT + i);
    var pR = fromArray(SPECIES, t, RIGHT + 4 * FACES + i);
    var q = qR.sub(qL).fma(fromArray(SPECIES, t, AVERAGE + RIGHT_WEIGHT * FACES + i), qL);
    var c = fromArray(SPECIES, t, SPEED + i).sub(q.abs());
    var slowest = qL.sub(fromArray(SPECIES, t, SOUND_LEFT + i)).min(q.sub(c)).min(0);
    var fastest = qR.add(fromArray(SPECIES, t, SOUND_RIGHT + i)).max(q.add(c)).max(0);
    var leftShare = fastest.div(fastest.sub(slowest));
    var damping = slowest.mul(leftShare).neg();
    var jump = pR.sub(fromArray(SPECIES, t, LEFT + 4 * FACES + i));
    EXACT
        .cast(qL.fma(leftShare, damping).mul(fromArray(SPECIES, t, LEFT + i)))
        .intoArray(t, MASS_LEFT + i);
    EXACT
        .cast(qR.sub(qR.fma(leftShare, damping)).mul(fromArray(SPECIES, t, RIGHT + i)))
        .intoArray(t, MASS_RIGHT + i);
    EXACT.cast(pR.sub(jump.mul(leftShare))).intoArray(t, PRESSURE + i);
    EXACT.cast(damping.mul(jump)).intoArray(t, WORK + i);
  }

  static void findRusanov(double[] t, int i) {
    var half = broadcast(SPECIES, 0.5);
    var qL = fromArray(SPECIES, t, FLOW_LEFT + i);
    var qR = fromArray(SPECIES, t, FLOW_RIGHT + i);
    var pL = fromArray(SPECIES, t, LEFT + 4 * FACES + i);
    var pR = fromArray(SPECIES, t, RIGHT + 4 * FACES + i);
    var damping =
        qL.abs()
            .add(fromArray(SPECIES, t, SOUND_LEFT + i))
            .max(qR.abs().add(fromArray(SPECIES, t, SOUND_RIGHT + i)))
            .mul(half);
    EXACT
        .cast(qL.fma(half, damping).mul(fromArray(SPECIES, t, LEFT + i)))
        .intoArray(t, MASS_LEFT + i);
    EXACT
        .cast(qR.mul(half).sub(damping).mul(fromArray(SPECIES, t, RIGHT + i)))
        .intoArray(t, MASS_RIGHT + i);
    EXACT.cast(pL.add(pR).mul(half)).intoArray(t, PRESSURE + i);
    EXACT.cast(pR.sub(pL).mul(damping)).intoArray(t, WORK + i);
  }

  static void findHllc(double[] t, int i) {
    var qL = fromArray(SPECIES, t, FLOW_LEFT + i);
    var qR = fromArray(SPECIES, t, FLOW_RIGHT + i);
    var cL = fromArray(SPECIES, t, SOUND_LEFT + i);
    var cR = fromArray(SPECIES, t, SOUND_RIGHT + i);
    var rhoL = fromArray(SPECIES, t, LEFT + i);
    var rhoR = fromArray(SPECIES, t, RIGHT + i);
    var pL = fromArray(SPECIES, t, LEFT + 4 * FACES + i);
    var pR = fromArray(SPECIES, t, RIGHT + 4 * FACES + i);
    var squared = fromArray(SPECIES, t, AREA_SQUARED + i);
    var slowest = qL.sub(cL).min(qR.sub(cR));
    var fastest = qL.add(cL).max(qR.add(cR));
    var massL = slowest.sub(qL).mul(rhoL);
    var massR = fastest.sub(qR).mul(rhoR);
    var contact = pR.sub(pL).fma(squared, massL.mul(qL).sub(massR.mul(qR))).div(massL.sub(massR));
    var zero = broadcast(SPECIES, 0);
    var fromRight = contact.lt(zero);
    var q = qL.blend(qR, fromRight);
    var wave = slowest.min(zero).blend(fastest.max(zero), fromRight);
    var squeeze = contact.sub(q).mul(wave).div(wave.sub(contact));
    var push = squeeze.mul(massL.blend(massR, fromRight)).div(squared);
    var flow = q.add(squeeze);
    EXACT.cast(flow.mul(rhoL).blend(zero, fromRight)).intoArray(t, MASS_LEFT + i);
    EXACT.cast(zero.blend(flow.mul(rhoR), fromRight)).intoArray(t, MASS_RIGHT + i);
    EXACT.cast(pL.blend(pR, fromRight).add(push)).intoArray(t, PRESSURE + i);
    EXACT.cast(push.mul(contact)).intoArray(t, WORK + i);
  }

  /** Moves the waves toward the mean of both sides' fluxes, by each face's dissipation factor. */
  static void soften(double[] t, int i) {
    var factor = fromArray(SPECIES, t, DISSIPATION + i);
    var rest = broadcast(SPECIES, 1).sub(factor).mul(0.5);
    var massL = fromArray(SPECIES, t, FLOW_LEFT + i).mul(fromArray(SPECIES, t, LEFT + i)).mul(rest);
    var massR =
        fromArray(SPECIES, t, FLOW_RIGHT + i).mul(fromArray(SPECIES, t, RIGHT + i)).mul(rest);
    var pressure =
        fromArray(SPECIES, t, LEFT + 4 * FACES + i)
            .add(fromArray(SPECIES, t, RIGHT + 4 * FACES + i))
            .mul(rest);
    EXACT.cast(fromArray(SPECIES, t, MASS_LEFT + i).fma(factor, massL)).intoArray(t, MASS_LEFT + i);
    EXACT
        .cast(fromArray(SPECIES, t, MASS_RIGHT + i).fma(factor, massR))
        .intoArray(t, MASS_RIGHT + i);
    EXACT
        .cast(fromArray(SPECIES, t, PRESSURE + i).fma(factor, pressure))
        .intoArray(t, PRESSURE + i);
    EXACT.cast(fromArray(SPECIES, t, WORK + i).mul(factor)).intoArray(t, WORK + i);
  }

  /** Moves the block's flux toward that of the waves, by each face's fraction in a row. */
  static void blend(double[] t, int i, int fractions) {
    DoubleVector massL = fromArray(SPECIES, t, MASS_LEFT + i);
    DoubleVector massR = fromArray(SPECIES, t, MASS_RIGHT + i);
    DoubleVector pressure = fromArray(SPECIES, t, PRESSURE + i);
    DoubleVector theta = fromArray(SPECIES, t, fractions + i);
    DoubleVector hL = fromArray(SPECIES, t, AVERAGE + LEFT_ENTHALPY * FACES + i);
    DoubleVector hR = fromArray(SPECIES, t, AVERAGE + RIGHT_ENTHALPY * FACES + i);
    DoubleVector work = fromArray(SPECIES, t, WORK + i);
    DoubleVector energy = massL.fma(hL, massR.fma(hR, work));
    DoubleVector oldMass = fromArray(SPECIES, t, FLUX + i);
    DoubleVector oldEnergy = fromArray(SPECIES, t, FLUX + 4 * FACES + i);
    EXACT.cast(massL.add(massR).sub(oldMass).fma(theta, oldMass)).intoArray(t, FLUX + i);
    EXACT.cast(energy.sub(oldEnergy).fma(theta, oldEnergy)).intoArray(t, FLUX + 4 * FACES + i);
    for (int row = 0; row < 3 * FACES; row += FACES) {
      DoubleVector sum = fromArray(SPECIES, t, AREA + row + i).mul(pressure);
      sum = fromArray(SPECIES, t, LEFT + FACES + row + i).fma(massL, sum);
      sum = fromArray(SPECIES, t, RIGHT + FACES + row + i).fma(massR, sum);
      DoubleVector old = fromArray(SPECIES, t, FLUX + FACES + row + i);
      EXACT.cast(sum.sub(old).fma(theta, old)).intoArray(t, FLUX + FACES + row + i);
    }
  }
}
