package ngqi.problem;

import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.math.Vec3;
import ngqi.problem.internal.FormulaFlow;
import ngqi.problem.internal.UniformFlow;

/**
 * A state at every point and time. A lambda makes one; it is called from several threads at once.
 */
@FunctionalInterface
public interface Flow {
  State at(Vec3 point, double time);

  /** The same state everywhere. */
  static Flow uniform(State state) {
    return new UniformFlow(States.requirePhysical("state", state));
  }

  /**
   * A flow from lines that define rho, u, v, w and p, in the syntax of {@link ngqi.math.Formula}.
   */
  static Flow of(String formulas) {
    return new FormulaFlow(formulas, Gas.AIR);
  }
}
