package ngqi.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.shocks.NeighborBounds.GREATEST;
import static ngqi.internal.shocks.NeighborBounds.JUMP;
import static ngqi.internal.shocks.NeighborBounds.LEAST;
import static ngqi.internal.shocks.NeighborBounds.PER_NODE;
import static ngqi.internal.simd.Lanes.EXACT;
import static ngqi.internal.simd.Lanes.MOST;
import static ngqi.internal.simd.Lanes.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;
import ngqi.internal.shocks.GasLimiterFactors;
import ngqi.internal.shocks.LimiterFactors;
import ngqi.internal.shocks.LimiterFunction;
import ngqi.internal.shocks.LimiterState;

/**
 * The SIMD form of {@link LimiterFactors}, with variables in the lanes. It takes a block of cells
 * through short passes, so that no load waits for the store just before it.
 */
final class VectorLimiter implements Loop.Body {
  // The slots of a cell.
  private static final int RISE = 0;
  private static final int FALL = MOST;
  private static final int FACTOR = 2 * MOST;
  private static final int PER_CELL = 3 * MOST;

  private static final double[] IS_VELOCITY = {0, 1, 1, 1, 0, 0, 0, 0};
  private static final double[] IS_POSITIVE = {1, 0, 0, 0, 1, 0, 0, 0};

  private static final double ROUGH = LimiterFactors.SMOOTH_RATIO * LimiterFactors.SMOOTH_RATIO / 4;

  /** Added to an increment, so that uniform flow is no special case. Its 5th power is normal. */
  private static final double TINY = 1e-50;

  private final GasLimiterFactors limiter;
  private final LimiterState limiterState;
  private final Euler euler;
  private final Mesh mesh;
  private final double[] values;
  private final double[] faceStates;
  private final double[] around;
  private final double[] slots = new double[PER_CELL * Lanes.ROW];
  private final double[] floors = new double[Lanes.ROW];

  // The function's s, and x to the power of the order less 3, as quadratics.
  private final double s0;
  private final double s1;
  private final double s2;
  private final double power0;
  private final double power1;
  private final double power2;

  VectorLimiter(Workspace work, GasLimiterFactors limiter) {
    this.limiter = limiter;
    limiterState = limiter.limiterState;
    euler = EulerLaw.of(work);
    mesh = work.mesh;
    values = work.w.values;
    faceStates = limiter.bounds.faceStates;
    around = limiter.bounds.aroundNodes;
    Arrays.fill(slots, 1);
    power0 = limiter.function.order == 3 ? 1 : 0;
    power1 = limiter.function.order == 4 ? 1 : 0;
    power2 = limiter.function.order == 5 ? 1 : 0;
    s0 = 4 * power0 + 8 * power1 + 16 * power2;
    s1 = -4 * power1 - 16 * power2;
    s2 = 2 * power1 + 8 * power2;
  }

  @Override
  public void run(int from, int to) {
    for (int first = from; first < to; first += Lanes.ROW) {
      int count = Math.min(Lanes.ROW, to - first);
      if (!limiterState.isAllFirstOrder()) {
        fillSlots(first, count);
      }
      for (int i = 0; i < count; i++) {
        limiterState.askFactor(first + i, leastFactor(first + i, PER_CELL * i));
      }
    }
  }

  private void fillSlots(int first, int count) {
    for (int i = 0; i < count; i++) {
      floors[i] =
          limiter.velocityThreshold(first + i) * euler.soundSpeed(values, SIZE * (first + i));
    }
    for (int i = 0; i < count; i++) {
      findIncrements(first + i, PER_CELL * i);
    }
    for (int i = 0; i < count && limiter.function.order > 0; i++) {
      for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
        findFactors(first + i, PER_CELL * i, lane, floors[i]);
      }
    }
  }

  private double leastFactor(int cell, int at) {
    double least = limiterState.ceiling(cell);
    for (int v = 0; v < SIZE; v++) {
      least = slots[at + FACTOR + v] < least ? slots[at + FACTOR + v] : least;
    }
    for (int v = 0; v < SIZE; v += 4) {
      double factor = limiter.positiveFactor(values[SIZE * cell + v], slots[at + FALL + v]);
      least = factor < least ? factor : least;
    }
    return least;
  }

  private void findIncrements(int cell, int at) {
    int a = mesh.cellSides[4 * cell];
    int b = mesh.cellSides[4 * cell + 1];
    int c = mesh.cellSides[4 * cell + 2];
    int d = mesh.cellSides[4 * cell + 3];
    double fractionA = limiterState.shrinkage(a >> 1);
    double fractionB = limiterState.shrinkage(b >> 1);
    double fractionC = limiterState.shrinkage(c >> 1);
    double fractionD = limiterState.shrinkage(d >> 1);
    for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
      var center = fromArray(SPECIES, values, SIZE * cell + lane);
      var atA = fromArray(SPECIES, faceStates, SIZE * a + lane);
      var atB = fromArray(SPECIES, faceStates, SIZE * b + lane);
      var atC = fromArray(SPECIES, faceStates, SIZE * c + lane);
      var atD = fromArray(SPECIES, faceStates, SIZE * d + lane);
      atA =
          fromArray(SPECIES, faceStates, SIZE * (a ^ 1) + lane)
              .sub(atA)
              .fma(broadcast(SPECIES, fractionA), atA);
      atB =
          fromArray(SPECIES, faceStates, SIZE * (b ^ 1) + lane)
              .sub(atB)
              .fma(broadcast(SPECIES, fractionB), atB);
      atC =
          fromArray(SPECIES, faceStates, SIZE * (c ^ 1) + lane)
              .sub(atC)
              .fma(broadcast(SPECIES, fractionC), atC);
      atD =
          fromArray(SPECIES, faceStates, SIZE * (d ^ 1) + lane)
              .sub(atD)
              .fma(broadcast(SPECIES, fractionD), atD);
      var rise = atA.max(atB).max(atC.max(atD)).sub(center);
      var fall = center.sub(atA.min(atB).min(atC.min(atD)));
      // x + |x| is 2 max(x, 0), and cheaper.
      EXACT.cast(rise.add(rise.abs()).mul(0.5)).intoArray(slots, at + RISE + lane);
      EXACT.cast(fall.add(fall.abs()).mul(0.5)).intoArray(slots, at + FALL + lane);
    }
  }

  /** {@link LimiterFunction} without its branches: it is 1 at a = 2, and rounds to 1 at ε = 10⁶. */
  private void findFactors(int cell, int at, int lane, double velocityFloor) {
    int i = PER_NODE * mesh.cellNodes[4 * cell] + lane;
    int j = PER_NODE * mesh.cellNodes[4 * cell + 1] + lane;
    int k = PER_NODE * mesh.cellNodes[4 * cell + 2] + lane;
    int l = PER_NODE * mesh.cellNodes[4 * cell + 3] + lane;
    var center = fromArray(SPECIES, values, SIZE * cell + lane);
    var low = fromArray(SPECIES, around, i + LEAST).min(fromArray(SPECIES, around, j + LEAST));
    low = fromArray(SPECIES, around, k + LEAST).min(fromArray(SPECIES, around, l + LEAST)).min(low);
    var high =
        fromArray(SPECIES, around, i + GREATEST).max(fromArray(SPECIES, around, j + GREATEST));
    high =
        fromArray(SPECIES, around, k + GREATEST)
            .max(fromArray(SPECIES, around, l + GREATEST))
            .max(high);
    var jumps = fromArray(SPECIES, around, i + JUMP).add(fromArray(SPECIES, around, j + JUMP));
    jumps =
        fromArray(SPECIES, around, k + JUMP).add(fromArray(SPECIES, around, l + JUMP)).add(jumps);
    var squared = high.sub(low).mul(high.sub(low));
    var rough =
        jumps.fma(
            broadcast(SPECIES, ROUGH),
            squared.fma(broadcast(SPECIES, 1e-10), broadcast(SPECIES, Double.MIN_NORMAL)));
    var smoothness = squared.div(rough);
    var floor =
        center
            .mul(fromArray(SPECIES, IS_POSITIVE, lane))
            .fma(
                broadcast(SPECIES, limiter.threshold),
                fromArray(SPECIES, IS_VELOCITY, lane).mul(velocityFloor));
    DoubleVector room = high.sub(center);
    DoubleVector least = broadcast(SPECIES, 1);
    for (int way = RISE; way <= FALL; way += MOST) {
      var perIncrement =
          broadcast(SPECIES, 1).div(fromArray(SPECIES, slots, at + way + lane).add(TINY));
      var a =
          room.fma(broadcast(SPECIES, LimiterFactors.ROOM), broadcast(SPECIES, 2 * TINY))
              .mul(perIncrement)
              .min(2);
      var epsilon = floor.fma(perIncrement, smoothness).min(1e6);
      var s = a.fma(broadcast(SPECIES, s2), broadcast(SPECIES, s1)).fma(a, broadcast(SPECIES, s0));
      var lower =
          a.mul(a)
              .mul(
                  a.fma(broadcast(SPECIES, power2), broadcast(SPECIES, power1))
                      .fma(a, broadcast(SPECIES, power0)));
      var threshold =
          epsilon
              .fma(broadcast(SPECIES, power2), broadcast(SPECIES, power1))
              .fma(epsilon, broadcast(SPECIES, power0));
      var common = lower.fma(a, epsilon.mul(epsilon).mul(epsilon).mul(threshold));
      least = a.fma(s, common).div(common.add(lower).add(s)).min(least);
      room = center.sub(low);
    }
    EXACT.cast(least).intoArray(slots, at + FACTOR + lane);
  }
}
