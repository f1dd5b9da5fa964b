package ngqi.problem.internal;

import static ngqi.gas.State.GAMMA;

import ngqi.gas.State;
import ngqi.gas.internal.Euler;

/**
 * The outgoing Riemann invariant from inside and the incoming one from the free stream. Entropy and
 * tangential velocity come from upstream.
 */
public final class FarField extends GhostRule {
  private final double[] far;

  public FarField(State freeStream) {
    super("far field");
    far = freeStream.primitive();
  }

  @Override
  public void apply(double[] inside, double[] normal, double[] outside) {
    double insideSpeed = Euler.normalVelocity(inside, normal);
    double insideSound = Euler.soundSpeed(inside, 0);
    double farSpeed = Euler.normalVelocity(far, normal);
    double farSound = Euler.soundSpeed(far, 0);
    if (farSpeed <= -farSound || insideSpeed >= insideSound) {
      System.arraycopy(farSpeed <= -farSound ? far : inside, 0, outside, 0, Euler.SIZE);
      return;
    }
    double outgoing = insideSpeed + 2 * insideSound / (GAMMA - 1);
    double incoming = farSpeed - 2 * farSound / (GAMMA - 1);
    double speed = 0.5 * (outgoing + incoming);
    double sound = 0.25 * (GAMMA - 1) * (outgoing - incoming);
    double[] upstream = speed > 0 ? inside : far;
    double density = upstream[0] * Math.pow(sound / Euler.soundSpeed(upstream, 0), 2 / (GAMMA - 1));
    double shift = speed - Euler.normalVelocity(upstream, normal);
    outside[0] = density;
    for (int k = 1; k <= 3; k++) {
      outside[k] = upstream[k] + shift * normal[k - 1];
    }
    outside[4] = density * sound * sound / GAMMA;
  }
}
