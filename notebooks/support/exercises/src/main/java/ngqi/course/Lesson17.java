package ngqi.course;

import java.util.List;
import ngqi.gas.State;
import ngqi.math.Vec3;

/** The Euler equations and Roe's flux. */
final class Lesson17 implements Lesson {
  @Override
  public List<Trial> trials() {
    return List.of(Lesson17::primitive, Lesson17::shockSpeed);
  }

  private static String primitive(Answer answer, Inputs inputs) {
    State state = inputs.state(1.3, 0.4, -0.7, 0.9, 2.1);
    double[] conserved = state.conserved();
    double squared = state.velocity().dot(state.velocity());
    new Comparison(answer.result(double[].class, (Object) conserved), state)
        .mistake(withEnergy(state, conserved[4]), "The kinetic energy must be taken out first.")
        .mistake(
            withEnergy(state, conserved[4] - squared / 2),
            "The kinetic energy is per volume: ½ ρ |v|².")
        .require("Divide the momenta by ρ. Then p = (γ − 1) (ρE − ½ ρ |v|²).");
    return "It undoes the conserved variables.";
  }

  private static State withEnergy(State state, double internal) {
    return State.of(state.density(), state.velocity(), (State.GAMMA - 1) * internal);
  }

  /** A shock of about Mach 10, in gas that drifts along x, and then also across. */
  private static String shockSpeed(Answer answer, Inputs inputs) {
    double mach = inputs.near(10);
    double drift = inputs.near(0.5);
    double compression = 6 * mach * mach / (mach * mach + 5);
    for (double across : inputs.array(0, 2)) {
      State ahead = new State(1.4, drift, across, 0, 1);
      State behind =
          new State(
              1.4 * compression,
              drift + mach * (1 - 1 / compression),
              across,
              0,
              (7 * mach * mach - 1) / 6);
      new Comparison(answer.number(behind, ahead), drift + mach)
          .mistake(fastest(behind, ahead, 0.5), "That is the plain mean. Weight each side by √ρ.")
          .mistake(
              fastest(behind, ahead, compression / (compression + 1)), "The weights are √ρ, not ρ.")
          .require("Average v and H, and take c from those: c² = (γ − 1) (H − ½ |v|²).");
    }
    return "It is the exact speed of a Mach 10 shock.";
  }

  private static double fastest(State left, State right, double leftShare) {
    Vec3 v = left.velocity().times(leftShare).plus(right.velocity().times(1 - leftShare));
    double enthalpy = leftShare * enthalpy(left) + (1 - leftShare) * enthalpy(right);
    return v.x() + Math.sqrt((State.GAMMA - 1) * (enthalpy - v.dot(v) / 2));
  }

  private static double enthalpy(State state) {
    return (state.conserved()[4] + state.pressure()) / state.density();
  }
}
