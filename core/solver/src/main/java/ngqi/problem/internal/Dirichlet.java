package ngqi.problem.internal;

import ngqi.gas.Gas;
import ngqi.internal.viscous.ViscousBoundaries;
import ngqi.problem.Flow;

/** A given ghost state. */
public final class Dirichlet extends GhostRule implements OfGas {
  /** The name of one whose state must be supersonic. */
  public static final String SUPERSONIC = "supersonic inflow";

  private final Flow flow;

  public Dirichlet(String name, Flow flow) {
    super(name, ViscousBoundaries.Kind.GIVEN);
    this.flow = flow;
  }

  @Override
  public Dirichlet in(Gas gas) {
    return new Dirichlet(toString(), OfGas.in(gas, flow));
  }

  @Override
  public Flow data() {
    return flow;
  }

  @Override
  public void apply(double[] inside, double[] normal, double[] ghost) {
    // The data are in place already.
  }
}
