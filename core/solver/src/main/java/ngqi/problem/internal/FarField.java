package ngqi.problem.internal;

import java.util.Optional;
import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.internal.euler.Euler;
import ngqi.internal.viscous.ViscousBoundaries;

/**
 * The outgoing Riemann invariant from inside and the incoming one from the free stream. Entropy and
 * tangential velocity come from upstream.
 */
public final class FarField extends GhostRule implements OfGas {
  private static final double BLEND_MACH = 0.01;

  private final double[] far;
  private final Euler euler;

  public FarField(State freeStream, Gas gas) {
    super("far field", ViscousBoundaries.Kind.OPEN);
    far = freeStream.primitive();
    euler = new Euler(gas.gamma());
  }

  @Override
  public FarField in(Gas gas) {
    return new FarField(States.at(far, 0), gas);
  }

  @Override
  public Optional<State> stream() {
    return Optional.of(States.at(far, 0));
  }

  @Override
  public String setting() {
    return States.at(far, 0).toString();
  }

  @Override
  public void apply(double[] inside, double[] normal, double[] ghost) {
    double insideSpeed = Euler.normalVelocity(inside, normal);
    double insideSound = euler.soundSpeed(inside, 0);
    double farSpeed = Euler.normalVelocity(far, normal);
    double farSound = euler.soundSpeed(far, 0);
    if (farSpeed <= -farSound || insideSpeed >= insideSound) {
      System.arraycopy(farSpeed <= -farSound ? far : inside, 0, ghost, 0, Euler.SIZE);
      return;
    }
    double outgoing = insideSpeed + 2 * insideSound / (euler.gamma - 1);
    double incoming = farSpeed - 2 * farSound / (euler.gamma - 1);
    double speed = 0.5 * (outgoing + incoming);
    double sound = 0.25 * (euler.gamma - 1) * (outgoing - incoming);
    // A switch at zero speed would put a jump in the residual, on which Newton's method stalls.
    double leaving = 0.5 + 0.5 * Math.tanh(speed / (BLEND_MACH * farSound));
    double density =
        leaving * isentropicDensity(inside, sound) + (1 - leaving) * isentropicDensity(far, sound);
    double shift = speed - leaving * insideSpeed - (1 - leaving) * farSpeed;
    ghost[0] = density;
    for (int k = 1; k <= 3; k++) {
      ghost[k] = leaving * inside[k] + (1 - leaving) * far[k] + shift * normal[k - 1];
    }
    ghost[4] = density * sound * sound / euler.gamma;
    // So would one where the outflow turns supersonic.
    double supersonic = 1 - (1 - insideSpeed / insideSound) / (2 * BLEND_MACH);
    for (int v = 0; v < Euler.SIZE && supersonic > 0; v++) {
      ghost[v] += supersonic * (inside[v] - ghost[v]);
    }
  }

  /** The density at this speed of sound and the state's entropy. */
  private double isentropicDensity(double[] state, double sound) {
    double ratio = sound / euler.soundSpeed(state, 0);
    return state[0] * Math.pow(ratio, 2 * euler.energyPerPressure);
  }
}
