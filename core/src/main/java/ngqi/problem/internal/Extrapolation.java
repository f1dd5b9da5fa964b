package ngqi.problem.internal;

import ngqi.gas.internal.Euler;

/** The inside state outside too, which is right where every wave leaves. */
public final class Extrapolation extends GhostRule {
  public Extrapolation() {
    super("supersonic outflow");
  }

  @Override
  public void apply(double[] inside, double[] normal, double[] outside) {
    System.arraycopy(inside, 0, outside, 0, Euler.SIZE);
  }
}
