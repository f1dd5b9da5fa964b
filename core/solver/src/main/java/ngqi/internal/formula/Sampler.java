package ngqi.internal.formula;

import java.util.function.BiFunction;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.math.Vec3;

/** Evaluates a function of position and time at many points. */
@FunctionalInterface
public interface Sampler {
  /**
   * Points are x, y, z in turn. A function of n components writes point i to {@code out[n * i]} on.
   */
  void sample(double[] points, int from, int to, double time, double[] out);

  /** For a user's function, which gives {@code width} numbers at a point and a time. */
  static Sampler of(int width, BiFunction<Vec3, Double, double[]> function) {
    return (points, from, to, time, out) -> {
      for (int i = from; i < to; i++) {
        System.arraycopy(function.apply(Vectors.at(points, 3 * i), time), 0, out, width * i, width);
      }
    };
  }

  /** Refuses sampled values, {@code width} a point, that are not finite. */
  static void requireFinite(
      String what, double[] points, int from, int to, double[] values, int width) {
    for (int i = width * from; i < width * to; i++) {
      if (!Double.isFinite(values[i])) {
        Require.finite(what + " at " + Vectors.at(points, 3 * (i / width)), values[i]);
      }
    }
  }
}
