package ngqi.law;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.formula.Graph;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Boundaries;

/** A problem's conditions bound to a grid's boundary faces. It also keeps the time for the law. */
final class LawBoundaries implements Boundaries {
  private record Patch(boolean givesFlux, ThreadLocal<FaceCondition> ofThread) {}

  final boolean usesTime;

  private final Mesh mesh;
  private final Patch[] patchOf;
  private double time;

  LawBoundaries(LawProblem problem, Grid grid) {
    mesh = GridView.meshOf(grid);
    patchOf = new Patch[mesh.faceCount - mesh.interiorFaceCount];
    Terms terms = problem.law().tapes.terms;
    Map<String, Condition> conditions = problem.conditions(grid);
    usesTime = conditions.values().stream().anyMatch(each -> each.linearized.uses(Graph.TIME));
    conditions.forEach(
        (name, condition) -> {
          Patch patch =
              new Patch(
                  condition.given.contains(Condition.Given.FLUX),
                  perThread(name, condition, terms, mesh));
          for (int face : grid.boundaryFaces(name)) {
            patchOf[face - mesh.interiorFaceCount] = patch;
          }
        });
  }

  private static ThreadLocal<FaceCondition> perThread(
      String name, Condition condition, Terms terms, Mesh mesh) {
    return ThreadLocal.withInitial(() -> new FaceCondition(name, condition, terms, mesh));
  }

  @Override
  public void moveTo(double newTime) {
    time = newTime;
  }

  double time() {
    return time;
  }

  @Override
  public void ghostState(int face, double[] inside, double[] ghost) {
    System.arraycopy(at(face, time, inside, 0).ghostState(), 0, ghost, 0, ghost.length);
  }

  /** This thread's, until its next call. The state inside starts at {@code w[at]}. */
  FaceCondition at(int face, double when, double[] w, int at) {
    return patchOf[face - mesh.interiorFaceCount].ofThread().get().at(face, when, w, at);
  }

  boolean touches(int cell) {
    return IntStream.range(4 * cell, 4 * cell + 4)
        .anyMatch(i -> mesh.cellSides[i] / 2 >= mesh.interiorFaceCount);
  }

  /** Adds up what the conditions give on a cell's boundary faces, when the cells' states are w. */
  void sumData(int cell, double when, double[] w, double[] sum) {
    Arrays.fill(sum, 0);
    for (int i = 4 * cell; i < 4 * cell + 4; i++) {
      int face = mesh.cellSides[i] / 2;
      if (face >= mesh.interiorFaceCount) {
        FaceCondition condition = at(face, when, w, sum.length * cell).linearize();
        for (int v = 0; v < sum.length; v++) {
          sum[v] += condition.copies(v) ? condition.value(v) : condition.jump(v);
        }
      }
    }
  }

  /** Whether a face is on a boundary whose condition has a "flux" line. */
  boolean mayGiveFlux(int face) {
    return face >= mesh.interiorFaceCount && patchOf[face - mesh.interiorFaceCount].givesFlux();
  }
}
