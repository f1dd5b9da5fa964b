package ngqi.paper.internal.run;

import java.util.function.Supplier;
import ngqi.paper.internal.run.Block.Shape;
import ngqi.problem.BoundaryCondition;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;

/** The problems that have an exact solution, each with its kind of grid. */
public enum Verification {
  STEADY_CUBE(Problems::steadyCube, Shape.CUBE),
  WALL_FACE_NORMALS(() -> curvedWall(BoundaryConditions.slip()), Shape.RING),
  WALL_NODAL_NORMALS(Problems::curvedWall, Shape.RING),
  WALL_DIRICHLET(
      () -> curvedWall(BoundaryConditions.dirichlet(Problems.curvedWall().initial())), Shape.RING),
  UNSTEADY_CUBE(Problems::unsteadyCube, Shape.CUBE),
  SHORT_VORTEX(Problems::vortex, Shape.CENTERED_CUBE);

  @SuppressWarnings("ImmutableEnumChecker") // Every supplier here is stateless.
  private final Supplier<Problem> problem;

  final Shape shape;

  Verification(Supplier<Problem> problem, Shape shape) {
    this.problem = problem;
    this.shape = shape;
  }

  private static Problem curvedWall(BoundaryCondition wall) {
    return Problems.curvedWall().withBoundary("wall", wall);
  }

  public Problem problem() {
    return problem.get();
  }
}
