package ngqi.internal.euler;

import java.util.function.IntFunction;
import ngqi.math.Vec3;

/**
 * The paper's boundary conditions. That of Eq. (69), the free stream, is the given state itself.
 */
public final class GhostStates {
  private GhostStates() {}

  /** Eq. (70): density and velocity from inside, and a given pressure. */
  public static void backPressure(double[] inside, double pressure, double[] ghost) {
    System.arraycopy(inside, 0, ghost, 0, 4);
    ghost[4] = pressure;
  }

  /** Eqs. (71, 72): the inside state with its velocity mirrored in the wall, v − 2 (v · N) N. */
  public static void slip(double[] inside, double[] normal, double[] ghost) {
    double speed = Euler.normalVelocity(inside, normal);
    ghost[0] = inside[0];
    for (int k = 1; k <= 3; k++) {
      ghost[k] = inside[k] - 2 * speed * normal[k - 1];
    }
    ghost[4] = inside[4];
  }

  /** Eqs. (73, 74): N for a face of a curved wall, from the true unit normal at each corner. */
  public static Vec3 wallNormal(IntFunction<Vec3> atCorner) {
    return Vec3.ZERO.plus(atCorner.apply(0)).plus(atCorner.apply(1)).plus(atCorner.apply(2)).unit();
  }
}
