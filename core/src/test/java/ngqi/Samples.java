package ngqi;

import java.util.Random;
import ngqi.gas.State;
import ngqi.math.Formula;
import ngqi.math.Vec3;

/** Seeded random inputs for property tests. */
public final class Samples {
  private final Random random;

  public Samples(long seed) {
    random = new Random(seed * 7919);
  }

  public double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  public Vec3 vector() {
    return new Vec3(between(-1, 1), between(-1, 1), between(-1, 1));
  }

  /** From still to about Mach 3. */
  public State state() {
    return State.of(between(0.5, 2), vector().times(between(0, 2)), between(0.5, 2));
  }

  public Formula polynomial(int degree) {
    String[] terms = {"1", "x", "y", "z", "x*x", "y*y", "z*z", "x*y", "y*z", "z*x"};
    StringBuilder text = new StringBuilder("0");
    for (int i = 0; i < (degree == 1 ? 4 : 10); i++) {
      text.append(" + (").append(between(-1, 1)).append(") * ").append(terms[i]);
    }
    return Formula.of(text.toString());
  }

  /** Turns a vector about a unit axis. */
  public static Vec3 rotate(Vec3 v, Vec3 axis, double angle) {
    Vec3 along = axis.times(axis.dot(v));
    return along
        .plus(v.minus(along).times(Math.cos(angle)))
        .plus(axis.cross(v).times(Math.sin(angle)));
  }
}
