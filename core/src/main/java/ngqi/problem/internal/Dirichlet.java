package ngqi.problem.internal;

import ngqi.problem.Flow;

/** A given state outside. */
public final class Dirichlet extends GhostRule {
  private final Flow flow;

  public Dirichlet(String name, Flow flow) {
    super(name);
    this.flow = flow;
  }

  @Override
  public Flow data() {
    return flow;
  }

  @Override
  public void apply(double[] inside, double[] normal, double[] outside) {
    // The data are in place already.
  }
}
