package ngqi.internal.euler;

/** Roe's average of two states, each weighted by the root of its density. For one thread. */
public final class RoeAverage {
  /** The right state's weight. */
  double rightWeight;

  double density;
  double u;
  double v;
  double w;
  double enthalpy;

  /** The speed of sound. */
  public double c;

  /** The velocity along the normal. */
  public double q;

  private final Euler euler;

  public RoeAverage(Euler euler) {
    this.euler = euler;
  }

  public void find(double[] left, double[] right, double[] n) {
    double ratio = Math.sqrt(right[0] / left[0]);
    rightWeight = ratio / (1 + ratio);
    density = ratio * left[0];
    u = mix(left[1], right[1]);
    v = mix(left[2], right[2]);
    w = mix(left[3], right[3]);
    enthalpy = mix(euler.enthalpy(left), euler.enthalpy(right));
    c = Math.sqrt((euler.gamma - 1) * (enthalpy - 0.5 * (u * u + v * v + w * w)));
    q = u * n[0] + v * n[1] + w * n[2];
  }

  /** |q| + c, which sets the time step. */
  public double fastestWave() {
    return Math.abs(q) + c;
  }

  private double mix(double left, double right) {
    return left + rightWeight * (right - left);
  }
}
