package ngqi.problem.internal;

import java.util.Locale;
import ngqi.gas.Gas;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.euler.Euler;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.viscous.ViscousBoundaries;
import ngqi.math.Vec3;
import org.jspecify.annotations.Nullable;

/** Gas from a reservoir, expanded without loss to the speed that it has inside. */
public final class Inlet extends GhostRule implements OfGas {
  public final double totalPressure;

  private final double totalDensity;
  private final @Nullable Vec3 direction;
  private final Gas gas;

  /** With no unit {@code direction}, the gas enters along each face's normal. */
  public Inlet(double totalPressure, double totalDensity, @Nullable Vec3 direction, Gas gas) {
    super("inlet", ViscousBoundaries.Kind.GIVEN);
    this.totalPressure = totalPressure;
    this.totalDensity = totalDensity;
    this.direction = direction;
    this.gas = gas;
  }

  @Override
  public Inlet in(Gas other) {
    return new Inlet(totalPressure, totalDensity, direction, other);
  }

  @Override
  public String setting() {
    return String.format(
            Locale.ROOT, "total pressure %.6g and total density %.6g", totalPressure, totalDensity)
        + (direction == null ? "" : ", along " + direction);
  }

  @Override
  public Vec3[] normals(Grid grid, int[] faces) {
    Mesh mesh = GridView.meshOf(grid);
    if (direction != null) {
      new PlaneFlow(mesh.slabAxis).requireDirection("The inlet", direction);
    }
    for (int face : faces) {
      if (direction != null && direction.dot(grid.face(face).normal()) > -1e-3) {
        throw new IllegalArgumentException(
            "The inlet's direction "
                + direction
                + " does not point into the grid at "
                + MidPlane.of(mesh).point(mesh.faceCentroid(face)));
      }
    }
    return super.normals(grid, faces);
  }

  @Override
  public void apply(double[] inside, double[] normal, double[] ghost) {
    for (int axis = 0; axis < 3; axis++) {
      ghost[1 + axis] = direction == null ? -normal[axis] : direction.get(axis);
    }
    double gamma = gas.gamma();
    double squaredSound = gamma * totalPressure / totalDensity;
    // A reservoir can send gas through an opening no faster than sound.
    double sonic = Math.sqrt(2 * squaredSound / (gamma + 1));
    double wanted = Euler.normalVelocity(inside, normal) / Euler.normalVelocity(ghost, normal);
    double speed = Math.max(0, Math.min(sonic, wanted));
    double cooling = 1 - (gamma - 1) / 2 * speed * speed / squaredSound;
    double thinning = Math.pow(cooling, 1 / (gamma - 1));
    ghost[0] = totalDensity * thinning;
    for (int k = 1; k <= 3; k++) {
      ghost[k] *= speed;
    }
    ghost[4] = totalPressure * thinning * cooling;
  }
}
