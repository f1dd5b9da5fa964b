package ngqi.law;

import java.util.Arrays;
import java.util.function.Supplier;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.checks.Require;
import ngqi.internal.formula.Graph;
import ngqi.internal.formula.Tape;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Boundaries;

/** A problem's conditions bound to a grid's boundary faces. It also keeps the time for the law. */
final class LawBoundaries implements Boundaries {
  private final Mesh mesh;
  private final Terms terms;
  private final Patch[] patchOf;
  private double time;

  LawBoundaries(LawProblem problem, Grid grid, Terms terms) {
    this.terms = terms;
    mesh = GridView.meshOf(grid);
    patchOf = new Patch[mesh.faceCount - mesh.interiorFaceCount];
    problem
        .conditions(grid)
        .forEach(
            (name, outside) -> {
              Patch patch = new Patch(name, outside.read(terms));
              for (int face : grid.boundaryFaces(name)) {
                patchOf[face - mesh.interiorFaceCount] = patch;
              }
            });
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
    Patch patch = patchOf[face - mesh.interiorFaceCount];
    Workspace work = patch.workspace.get();
    mesh.normal(face, work.inputs);
    System.arraycopy(work.inputs, 0, work.inputs, Terms.NORMAL, 3);
    mesh.faceCentroid(face, work.inputs);
    work.inputs[Graph.TIME] = time;
    System.arraycopy(inside, 0, work.inputs, Terms.STATE, terms.size);
    System.arraycopy(work.evaluator.get(), 0, ghost, 0, terms.size);
    for (int v = 0; v < terms.size; v++) {
      // A value that depends on the inside may be the run's fault, and not the condition's.
      if (!Double.isFinite(ghost[v]) && patch.isData[v]) {
        Require.finite(
            "%s outside \"%s\" at %s, t = %s,"
                .formatted(terms.variables.get(v), patch.name, mesh.faceCentroid(face), time),
            ghost[v]);
      }
    }
  }

  /** Whether the condition on a face says anything of a variable. */
  boolean sets(int face, int v) {
    return patchOf[face - mesh.interiorFaceCount].sets[v];
  }

  /** Whether any condition uses x, y, z or t. */
  boolean uses(int axis) {
    return Arrays.stream(patchOf).distinct().anyMatch(patch -> patch.tape.uses(axis));
  }

  private final class Patch {
    final String name;
    final Tape tape;
    final boolean[] sets = new boolean[terms.size];
    final boolean[] isData = new boolean[terms.size];
    final ThreadLocal<Workspace> workspace;

    Patch(String name, int[] outside) {
      this.name = name;
      tape = new Tape(terms.graph, outside);
      for (int v = 0; v < outside.length; v++) {
        sets[v] = outside[v] != terms.variable(v);
        isData[v] = !terms.usesState(outside[v]);
      }
      workspace = ThreadLocal.withInitial(() -> new Workspace(tape, terms.newInputs()));
    }
  }

  private static final class Workspace {
    final double[] inputs;
    final Supplier<double[]> evaluator;

    Workspace(Tape tape, double[] inputs) {
      this.inputs = inputs;
      evaluator = tape.evaluator(inputs);
    }
  }
}
