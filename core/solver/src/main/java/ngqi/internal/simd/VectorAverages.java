package ngqi.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.simd.Lanes.EXACT;
import static ngqi.internal.simd.Lanes.MOST;
import static ngqi.internal.simd.Lanes.SPECIES;
import static ngqi.internal.simd.Lanes.all;

import jdk.incubator.vector.DoubleVector;
import ngqi.internal.conservation.CellAverages;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.method.Quadrature;
import ngqi.internal.method.Stages;
import ngqi.internal.method.Workspace;

/**
 * The SIMD form of {@link CellAverages#loader}. It finds the rises to a cell's corners with
 * variables in the lanes, and then transposes a block of cells, as the face loop does.
 */
final class VectorAverages implements Stages.Loader {
  private static final int ROW = Lanes.ROW;
  private static final int GROUP = SIZE * ROW;
  private static final int PER_CELL = 4 * MOST;

  // The table's rows, after the four corners' rises.
  private static final int PRIMITIVE = 4 * GROUP;
  private static final int CONSERVED = 5 * GROUP;
  private static final int DELTA = 6 * GROUP;
  private static final int FACTOR = 7 * GROUP;
  private static final int LOWEST = FACTOR + ROW;

  private final CellAverages averages;
  private final Stages.Loader plain;
  private final Euler euler;
  private final int[] nodes;
  private final double[] xyz;
  private final double[] centers;
  private final double[] g;
  private final double[] values;
  private final double[] rises = new double[PER_CELL * ROW];
  private final double[] table = new double[LOWEST + ROW];

  VectorAverages(Workspace work, CellAverages averages) {
    this.averages = averages;
    plain = averages.loader();
    euler = EulerLaw.of(work);
    nodes = work.mesh.cellNodes;
    xyz = work.mesh.xyz;
    centers = work.origins;
    g = work.w.gradients;
    values = work.w.values;
  }

  @Override
  public void load(double[] u, int from, int to) {
    for (int first = from; first < to; first += ROW) {
      int count = Math.min(ROW, to - first);
      for (int i = 0; i < count; i++) {
        findRises(first + i, PER_CELL * i);
        table[FACTOR + i] = averages.limiter.factor(first + i);
      }
      for (int corner = 0; corner < 4; corner++) {
        Lanes.toRows(rises, MOST * corner, PER_CELL, table, GROUP * corner, count);
      }
      Lanes.toRows(values, SIZE * first, SIZE, table, PRIMITIVE, count);
      Lanes.toRows(u, SIZE * first, SIZE, table, CONSERVED, count);
      for (int i = 0; i < count; i += Lanes.COUNT) {
        findDelta(table, i, euler.energyPerPressure);
        shift(table, i, euler.gamma - 1);
      }
      if (arePhysical(count)) {
        Lanes.fromRows(table, CONSERVED, averages.stagePoints(), SIZE * first, count);
        Lanes.fromRows(table, PRIMITIVE, values, SIZE * first, count);
      } else {
        plain.load(u, first, first + count);
      }
    }
  }

  private boolean arePhysical(int count) {
    for (int i = 0; i < count; i++) {
      if (!(table[LOWEST + i] > 0)) {
        return false;
      }
    }
    return true;
  }

  private void findRises(int cell, int at) {
    for (int i = 0; i < 4; i++) {
      int node = 3 * nodes[4 * cell + i];
      var x = all(xyz[node] - centers[3 * cell]);
      var y = all(xyz[node + 1] - centers[3 * cell + 1]);
      var z = all(xyz[node + 2] - centers[3 * cell + 2]);
      for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
        int first = SIZE * node + lane;
        EXACT
            .cast(
                Lanes.load(g, first)
                    .fma(
                        x,
                        Lanes.load(g, first + SIZE).fma(y, Lanes.load(g, first + 2 * SIZE).mul(z))))
            .intoArray(rises, at + MOST * i + lane);
      }
    }
  }

  /** The sum of (∂u/∂w) δw over the corners. */
  private static void findDelta(double[] t, int i, double energyPerPressure) {
    DoubleVector mass = all(0);
    DoubleVector x = mass;
    DoubleVector y = mass;
    DoubleVector z = mass;
    DoubleVector energy = mass;
    for (int at = i; at < 4 * GROUP; at += GROUP) {
      var dRho = fromArray(SPECIES, t, at);
      var dU = fromArray(SPECIES, t, at + ROW);
      var dV = fromArray(SPECIES, t, at + 2 * ROW);
      var dW = fromArray(SPECIES, t, at + 3 * ROW);
      var rho = fromArray(SPECIES, t, PRIMITIVE + i).add(dRho);
      var u = fromArray(SPECIES, t, PRIMITIVE + ROW + i).add(dU);
      var v = fromArray(SPECIES, t, PRIMITIVE + 2 * ROW + i).add(dV);
      var w = fromArray(SPECIES, t, PRIMITIVE + 3 * ROW + i).add(dW);
      mass = dRho.add(mass);
      x = u.fma(dRho, rho.fma(dU, x));
      y = v.fma(dRho, rho.fma(dV, y));
      z = w.fma(dRho, rho.fma(dW, z));
      energy = fromArray(SPECIES, t, at + 4 * ROW).fma(all(energyPerPressure), energy);
      energy = u.fma(u, v.fma(v, w.mul(w))).fma(dRho.mul(0.5), energy);
      energy = u.fma(dU, v.fma(dV, w.mul(dW))).fma(rho, energy);
    }
    EXACT.cast(mass).intoArray(t, DELTA + i);
    EXACT.cast(x).intoArray(t, DELTA + ROW + i);
    EXACT.cast(y).intoArray(t, DELTA + 2 * ROW + i);
    EXACT.cast(z).intoArray(t, DELTA + 3 * ROW + i);
    EXACT.cast(energy).intoArray(t, DELTA + 4 * ROW + i);
  }

  /**
   * Replaces the averages by point values, and finds their primitive variables. The lowest density
   * or pressure of either is NaN if anything is not finite.
   */
  private static void shift(double[] t, int i, double gammaLess1) {
    var factor = fromArray(SPECIES, t, FACTOR + i).mul(-Quadrature.CELL_WEIGHT);
    var meanRho = fromArray(SPECIES, t, CONSERVED + i);
    var meanX = fromArray(SPECIES, t, CONSERVED + ROW + i);
    var meanY = fromArray(SPECIES, t, CONSERVED + 2 * ROW + i);
    var meanZ = fromArray(SPECIES, t, CONSERVED + 3 * ROW + i);
    var meanEnergy = fromArray(SPECIES, t, CONSERVED + 4 * ROW + i);
    var rho = fromArray(SPECIES, t, DELTA + i).fma(factor, meanRho);
    var x = fromArray(SPECIES, t, DELTA + ROW + i).fma(factor, meanX);
    var y = fromArray(SPECIES, t, DELTA + 2 * ROW + i).fma(factor, meanY);
    var z = fromArray(SPECIES, t, DELTA + 3 * ROW + i).fma(factor, meanZ);
    var energy = fromArray(SPECIES, t, DELTA + 4 * ROW + i).fma(factor, meanEnergy);
    // No fused operations: a restart finds these from the point values, and must get the same bits.
    var volume = all(1).div(rho);
    var u = x.mul(volume);
    var v = y.mul(volume);
    var w = z.mul(volume);
    var kinetic = u.mul(u).add(v.mul(v)).add(w.mul(w)).mul(0.5);
    var p = energy.sub(rho.mul(kinetic)).mul(gammaLess1);
    var meanHeat =
        meanEnergy.sub(meanX.fma(meanX, meanY.fma(meanY, meanZ.mul(meanZ))).mul(0.5).div(meanRho));
    var sum = rho.add(p).add(meanHeat);
    EXACT.cast(rho.min(p).min(meanRho.min(meanHeat)).add(sum.sub(sum))).intoArray(t, LOWEST + i);
    EXACT.cast(rho).intoArray(t, CONSERVED + i);
    EXACT.cast(x).intoArray(t, CONSERVED + ROW + i);
    EXACT.cast(y).intoArray(t, CONSERVED + 2 * ROW + i);
    EXACT.cast(z).intoArray(t, CONSERVED + 3 * ROW + i);
    EXACT.cast(energy).intoArray(t, CONSERVED + 4 * ROW + i);
    EXACT.cast(rho).intoArray(t, PRIMITIVE + i);
    EXACT.cast(u).intoArray(t, PRIMITIVE + ROW + i);
    EXACT.cast(v).intoArray(t, PRIMITIVE + 2 * ROW + i);
    EXACT.cast(w).intoArray(t, PRIMITIVE + 3 * ROW + i);
    EXACT.cast(p).intoArray(t, PRIMITIVE + 4 * ROW + i);
  }
}
