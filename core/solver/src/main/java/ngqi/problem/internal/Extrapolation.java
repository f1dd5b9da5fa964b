package ngqi.problem.internal;

import ngqi.internal.euler.Euler;
import ngqi.internal.viscous.ViscousBoundaries;

/** The inside state as the ghost state, which is right where every wave leaves. */
public final class Extrapolation extends GhostRule {
  public Extrapolation() {
    super("supersonic outflow", ViscousBoundaries.Kind.OPEN);
  }

  @Override
  public void apply(double[] inside, double[] normal, double[] ghost) {
    System.arraycopy(inside, 0, ghost, 0, Euler.SIZE);
  }
}
