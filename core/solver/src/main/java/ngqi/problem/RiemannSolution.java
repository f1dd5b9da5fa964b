package ngqi.problem;

import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.math.Vec3;
import ngqi.problem.internal.OfGas;

/**
 * The exact flow after two states meet at a plane x = constant: two waves, and a contact between.
 */
final class RiemannSolution implements Flow, OfGas {
  private final Gas gas;
  private final double mu;
  private final double power;
  private final State left;
  private final State right;
  private final double origin;
  private final double middlePressure;
  private final double contactSpeed;

  RiemannSolution(State left, State right, double origin, Gas gas) {
    this.gas = gas;
    mu = (gas.gamma() - 1) / (gas.gamma() + 1);
    power = (gas.gamma() - 1) / (2 * gas.gamma());
    this.left = left;
    this.right = right;
    this.origin = origin;
    if (mismatch(0) >= 0) {
      throw new IllegalArgumentException(
          "left and right part so fast that a true vacuum opens, which the solver cannot hold");
    }
    double low = 0;
    double high = Math.max(left.pressure(), right.pressure());
    while (mismatch(high) < 0) {
      high *= 2;
    }
    for (int halving = 0; halving < 200; halving++) {
      double middle = (low + high) / 2;
      low = mismatch(middle) < 0 ? middle : low;
      high = mismatch(middle) < 0 ? high : middle;
    }
    middlePressure = high;
    contactSpeed = left.u() - slowing(left, middlePressure);
  }

  @Override
  public RiemannSolution in(Gas other) {
    return other.equals(gas) ? this : new RiemannSolution(left, right, origin, other);
  }

  /** How much faster the gas right of the contact would move than that left of it. */
  private double mismatch(double pressure) {
    return right.u() - left.u() + slowing(left, pressure) + slowing(right, pressure);
  }

  /**
   * The speed toward the contact that a state loses in the wave which brings it to this pressure.
   */
  private double slowing(State state, double pressure) {
    if (pressure > state.pressure()) {
      return (pressure - state.pressure())
          * Math.sqrt((1 - mu) / (state.density() * (pressure + mu * state.pressure())));
    }
    return 2
        * gas.soundSpeed(state)
        / (gas.gamma() - 1)
        * (Math.pow(pressure / state.pressure(), power) - 1);
  }

  @Override
  public State at(Vec3 point, double time) {
    if (time <= 0) {
      return point.x() < origin ? left : right;
    }
    double ray = (point.x() - origin) / time;
    return ray < contactSpeed ? onRay(left, -1, ray) : onRay(right, 1, ray);
  }

  /** {@code side} is −1 left of the contact and +1 right of it. */
  private State onRay(State outer, int side, double ray) {
    double ratio = middlePressure / outer.pressure();
    double sound = gas.soundSpeed(outer);
    // The ray's speed away from the contact, as the undisturbed gas sees it.
    double outward = side * (ray - outer.u());
    if (ratio > 1) {
      double shock = sound * Math.sqrt((ratio + mu) / (1 + mu));
      return outward > shock
          ? outer
          : new State(
              outer.density() * (ratio + mu) / (mu * ratio + 1),
              contactSpeed,
              outer.v(),
              outer.w(),
              middlePressure);
    }
    // Through a fan the speed of sound falls linearly with the ray, from its head to its tail.
    double fraction = Math.max(Math.pow(ratio, power), Math.min(1, 1 - mu + mu * outward / sound));
    return new State(
        outer.density() * Math.pow(fraction, 2 / (gas.gamma() - 1)),
        outer.u() + side * 2 * sound * (fraction - 1) / (gas.gamma() - 1),
        outer.v(),
        outer.w(),
        outer.pressure() * Math.pow(fraction, 1 / power));
  }

  @Override
  public String toString() {
    return "the Riemann problem at x = " + origin + "\nleft: " + left + "\nright: " + right;
  }
}
