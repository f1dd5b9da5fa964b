package ngqi.paper.internal.run;

import ngqi.math.Vec3;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;

/** What all long runs of the paper's vortex have in common. */
public final class Vortex {
  public static final double END_TIME = 52;
  public static final double SPEED = 0.1;
  public static final double PAPER_STEP = 1.3e-3;
  public static final double CFL = 1.8;

  /** The share of Roe's dissipation that stands in for the low-dissipation flux the paper cites. */
  public static final double DISSIPATION = 0.3;

  private Vortex() {}

  public static Problem problem(boolean slipSides, double endTime) {
    Problem problem = Problems.vortex().withEndTime(endTime);
    return slipSides ? problem.withBoundary("sides", BoundaryConditions.slip()) : problem;
  }

  public static Vec3 center(double time) {
    return new Vec3(SPEED * time, 0, 0);
  }
}
