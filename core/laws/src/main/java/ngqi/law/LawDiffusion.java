package ngqi.law;

import java.util.function.Supplier;
import ngqi.internal.method.Workspace;
import ngqi.internal.shocks.LimiterState;
import ngqi.internal.viscous.DiffusiveFlux;
import org.jspecify.annotations.Nullable;

/** The flux −ν ∇u · n of each variable that diffuses. For one thread. */
final class LawDiffusion extends DiffusiveFlux {
  private final LawBoundaries boundaries;
  private final int size;
  private final Inputs inputs;
  private final Supplier<double[]> diffusivities;

  /** ∇u · n, times the area. */
  private final double[] derivative;

  LawDiffusion(
      Workspace work, @Nullable LimiterState limiter, LawTapes tapes, LawBoundaries boundaries) {
    super(work, limiter == null ? face -> false : limiter::needsSafeFlux);
    this.boundaries = boundaries;
    size = tapes.terms.size;
    inputs = new Inputs(tapes.terms, mesh);
    diffusivities = tapes.diffusion.evaluator(inputs.values);
    derivative = new double[size];
  }

  @Override
  protected void findBoundaryValues(int face) {
    boundaries.ghostState(face, left, right);
  }

  @Override
  protected double findFlux(int face) {
    inputs.moveToFace(face, boundaries.time());
    inputs.setState(Terms.STATE, values, 0);
    double[] nu = diffusivities.get();
    double most = 0;
    for (int v = 0; v < size; v++) {
      derivative[v] = 0;
      for (int axis = 0; axis < 3; axis++) {
        derivative[v] += values[size * (axis + 1) + v] * area[axis];
      }
      most = Math.max(most, nu[v]);
    }
    if (face >= mesh.interiorFaceCount) {
      most = applyCondition(face, nu);
    }
    for (int v = 0; v < size; v++) {
      flux[v] = -nu[v] * derivative[v];
    }
    return most;
  }

  /** Changes the derivatives, and returns the largest diffusivity that acts through the face. */
  private double applyCondition(int face, double[] nu) {
    FaceCondition condition = boundaries.at(face, boundaries.time(), left, 0).linearize();
    double length = Math.sqrt(area[0] * area[0] + area[1] * area[1] + area[2] * area[2]);
    double perJump = damping(mesh, face) * length * length;
    for (int v = 0; v < size; v++) {
      derivative[v] -= perJump * (right[v] - left[v]);
    }
    condition.keepConstrained(derivative, nu);
    double most = 0;
    for (int v = 0; v < size; v++) {
      if (!condition.copies(v)) {
        derivative[v] += perJump * (right[v] - left[v]);
        most = Math.max(most, nu[v]);
      } else if (condition.given(v) == Condition.Given.GRADIENT) {
        derivative[v] = condition.value(v) * length;
        most = Math.max(most, nu[v] * Math.abs(condition.slope(v, v)) * length / perJump);
      } else {
        derivative[v] = 0;
      }
    }
    return most;
  }
}
