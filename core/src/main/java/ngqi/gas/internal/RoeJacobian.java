package ngqi.gas.internal;

import static ngqi.gas.State.GAMMA;
import static ngqi.gas.internal.Euler.ENTHALPY_PER_PRESSURE;
import static ngqi.gas.internal.Euler.SIZE;
import static ngqi.gas.internal.Roe.mix;

import java.util.Arrays;

/**
 * The exact derivatives of {@link Roe}'s flux, the change of the dissipation matrix included: its
 * lines differentiated in turn, for a unit change {@code dw} of one variable on one side.
 */
final class RoeJacobian {
  private RoeJacobian() {}

  static void write(
      double[] left,
      double[] right,
      double[] n,
      double fix,
      double[] columns,
      FluxKernel.Scratch scratch) {
    double ratio = Math.sqrt(right[0] / left[0]);
    double share = ratio / (1 + ratio);
    double density = ratio * left[0];
    double u = mix(left[1], right[1], share);
    double v = mix(left[2], right[2], share);
    double w = mix(left[3], right[3], share);
    double enthalpyJump = Euler.enthalpy(right) - Euler.enthalpy(left);
    double enthalpy = Euler.enthalpy(left) + share * enthalpyJump;
    double c = Math.sqrt((GAMMA - 1) * (enthalpy - 0.5 * (u * u + v * v + w * w)));
    double perC = 1 / c;
    double q = u * n[0] + v * n[1] + w * n[2];
    double slow = HartenFix.speed(q - c, fix * c);
    double fast = HartenFix.speed(q + c, fix * c);
    double even = 0.5 * (fast + slow) - Math.abs(q);
    double odd = 0.5 * (fast - slow);
    double slowByQ = HartenFix.byLambda(q - c, fix * c);
    double fastByQ = HartenFix.byLambda(q + c, fix * c);
    double slowByC = fix * HartenFix.byDelta(q - c, fix * c) - slowByQ;
    double fastByC = fix * HartenFix.byDelta(q + c, fix * c) + fastByQ;
    double pressureJump = (right[4] - left[4]) * perC;
    double normalJump = Euler.normalVelocity(right, n) - Euler.normalVelocity(left, n);
    double speedJump = density * normalJump;
    double carried = (even * pressureJump + odd * speedJump) * perC;
    double pushed = odd * pressureJump + even * speedJump;
    double[] dw = scratch.first;
    double[] du = scratch.second;
    double[] sum = scratch.third;

    for (int column = 0; column < 2 * SIZE; column++) {
      double[] side = column < SIZE ? left : right;
      double sign = column < SIZE ? -1 : 1;
      double weight = column < SIZE ? 1 - share : share;
      Arrays.fill(dw, 0);
      dw[column % SIZE] = 1;
      double volume = 1 / side[0];
      double dShare = 0.5 * sign * share * (1 - share) * dw[0] * volume;
      double dDensity = 0.5 * density * dw[0] * volume;
      double dU = weight * dw[1] + dShare * (right[1] - left[1]);
      double dV = weight * dw[2] + dShare * (right[2] - left[2]);
      double dW = weight * dw[3] + dShare * (right[3] - left[3]);
      double dSideEnthalpy =
          ENTHALPY_PER_PRESSURE * volume * (dw[4] - side[4] * volume * dw[0])
              + side[1] * dw[1]
              + side[2] * dw[2]
              + side[3] * dw[3];
      double dEnthalpy = weight * dSideEnthalpy + dShare * enthalpyJump;
      double dC = 0.5 * (GAMMA - 1) * perC * (dEnthalpy - u * dU - v * dV - w * dW);
      double dQ = dU * n[0] + dV * n[1] + dW * n[2];

      double dSlow = slowByQ * dQ + slowByC * dC;
      double dFast = fastByQ * dQ + fastByC * dC;
      double dFlow = Math.signum(q) * dQ;
      double dEven = 0.5 * (dFast + dSlow) - dFlow;
      double dOdd = 0.5 * (dFast - dSlow);
      double dPressureJump = (sign * dw[4] - pressureJump * dC) * perC;
      double dSpeedJump = dDensity * normalJump + sign * density * Euler.normalVelocity(dw, n);
      double dCarried =
          (dEven * pressureJump
                  + even * dPressureJump
                  + dOdd * speedJump
                  + odd * dSpeedJump
                  - carried * dC)
              * perC;
      double dPushed =
          dOdd * pressureJump + odd * dPressureJump + dEven * speedJump + even * dSpeedJump;

      sum[0] = dCarried;
      sum[1] = dCarried * u + carried * dU + dPushed * n[0];
      sum[2] = dCarried * v + carried * dV + dPushed * n[1];
      sum[3] = dCarried * w + carried * dW + dPushed * n[2];
      sum[4] = dCarried * enthalpy + carried * dEnthalpy + dPushed * q + pushed * dQ;
      Roe.addJump(left, right, dFlow, sum);
      Euler.addFluxChange(side, dw, n, -1, sum);
      Euler.conservedChange(side, 0, dw, du);
      for (int row = 0; row < SIZE; row++) {
        columns[SIZE * column + row] = -0.5 * (sum[row] + sign * Math.abs(q) * du[row]);
      }
    }
  }
}
