package ngqi.math.internal;

/** Evaluates a function of position and time at many points. */
@FunctionalInterface
public interface Sampler {
  /**
   * Points are x, y, z in turn. A function of n components writes point i to {@code out[n * i]} on.
   */
  void sample(double[] points, int from, int to, double time, double[] out);
}
