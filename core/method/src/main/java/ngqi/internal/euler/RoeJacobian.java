package ngqi.internal.euler;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;

/**
 * The exact derivatives of {@link Roe}'s flux, the change of the dissipation matrix included: its
 * lines differentiated in turn, for a unit change {@code dw} of one variable on one side.
 */
final class RoeJacobian {
  private final double[] dw = new double[SIZE];
  private final double[] du = new double[SIZE];
  private final double[] sum = new double[SIZE];

  /** The flux must hold the waves of these two states. */
  void write(Roe roe, double[] left, double[] right, double[] n, double[] columns) {
    Euler euler = roe.euler;
    RoeAverage mean = roe.mean;
    double rightWeight = mean.rightWeight;
    double q = mean.q;
    double c = mean.c;
    double perC = 1 / c;
    double fix = roe.entropyFix;
    double slowByQ = HartenFix.byLambda(q - c, fix * c);
    double fastByQ = HartenFix.byLambda(q + c, fix * c);
    double slowByC = fix * HartenFix.byDelta(q - c, fix * c) - slowByQ;
    double fastByC = fix * HartenFix.byDelta(q + c, fix * c) + fastByQ;
    double enthalpyJump = euler.enthalpy(right) - euler.enthalpy(left);
    double normalJump = Euler.normalVelocity(right, n) - Euler.normalVelocity(left, n);
    for (int column = 0; column < 2 * SIZE; column++) {
      double[] side = column < SIZE ? left : right;
      double sign = column < SIZE ? -1 : 1;
      double weight = column < SIZE ? 1 - rightWeight : rightWeight;
      Arrays.fill(dw, 0);
      dw[column % SIZE] = 1;
      double volume = 1 / side[0];
      double dRightWeight = 0.5 * sign * rightWeight * (1 - rightWeight) * dw[0] * volume;
      double dDensity = 0.5 * mean.density * dw[0] * volume;
      double dU = weight * dw[1] + dRightWeight * (right[1] - left[1]);
      double dV = weight * dw[2] + dRightWeight * (right[2] - left[2]);
      double dW = weight * dw[3] + dRightWeight * (right[3] - left[3]);
      double dSideEnthalpy =
          euler.enthalpyPerPressure * volume * (dw[4] - side[4] * volume * dw[0])
              + side[1] * dw[1]
              + side[2] * dw[2]
              + side[3] * dw[3];
      double dEnthalpy = weight * dSideEnthalpy + dRightWeight * enthalpyJump;
      double dC =
          0.5 * (euler.gamma - 1) * perC * (dEnthalpy - mean.u * dU - mean.v * dV - mean.w * dW);
      double dQ = dU * n[0] + dV * n[1] + dW * n[2];
      double dSlow = slowByQ * dQ + slowByC * dC;
      double dFast = fastByQ * dQ + fastByC * dC;
      double dFlow = Math.signum(q) * dQ;
      double dEven = 0.5 * (dFast + dSlow) - dFlow;
      double dOdd = 0.5 * (dFast - dSlow);
      double dPressureJump = (sign * dw[4] - roe.pressureJump * dC) * perC;
      double dSpeedJump = dDensity * normalJump + sign * mean.density * Euler.normalVelocity(dw, n);
      double dMassTerm =
          (dEven * roe.pressureJump
                  + roe.even * dPressureJump
                  + dOdd * roe.speedJump
                  + roe.odd * dSpeedJump
                  - roe.massTerm * dC)
              * perC;
      double dPressureTerm =
          dOdd * roe.pressureJump
              + roe.odd * dPressureJump
              + dEven * roe.speedJump
              + roe.even * dSpeedJump;
      sum[0] = dMassTerm;
      sum[1] = dMassTerm * mean.u + roe.massTerm * dU + dPressureTerm * n[0];
      sum[2] = dMassTerm * mean.v + roe.massTerm * dV + dPressureTerm * n[1];
      sum[3] = dMassTerm * mean.w + roe.massTerm * dW + dPressureTerm * n[2];
      sum[4] =
          dMassTerm * mean.enthalpy
              + roe.massTerm * dEnthalpy
              + dPressureTerm * q
              + roe.pressureTerm * dQ;
      euler.addJump(left, right, dFlow, sum);
      euler.addFluxChange(side, dw, n, -1, sum);
      euler.conservedChange(side, 0, dw, du);
      for (int row = 0; row < SIZE; row++) {
        columns[SIZE * column + row] = -0.5 * (sum[row] + sign * Math.abs(q) * du[row]);
      }
    }
  }
}
