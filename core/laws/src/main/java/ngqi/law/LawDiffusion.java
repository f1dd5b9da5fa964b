package ngqi.law;

import java.util.List;
import java.util.function.Supplier;
import ngqi.internal.formula.Graph;
import ngqi.internal.method.Workspace;
import ngqi.internal.viscous.DiffusiveFlux;

/** The flux −ν ∇u · n of each variable that diffuses. For one thread. */
final class LawDiffusion extends DiffusiveFlux {
  private final LawBoundaries boundaries;
  private final List<String> variables;
  private final double[] inputs;
  private final Supplier<double[]> diffusivities;

  LawDiffusion(Workspace work, LawTapes tapes, LawBoundaries boundaries) {
    super(work, face -> false);
    this.boundaries = boundaries;
    variables = tapes.terms.variables;
    inputs = tapes.terms.newInputs();
    diffusivities = tapes.diffusion.evaluator(inputs);
  }

  @Override
  protected void findBoundaryValues(int face) {
    boundaries.ghostState(face, left, right);
  }

  @Override
  protected double findFlux(int face) {
    int size = variables.size();
    mesh.faceCentroid(face, inputs);
    inputs[Graph.TIME] = boundaries.time();
    System.arraycopy(values, 0, inputs, Terms.STATE, size);
    double[] nu = diffusivities.get();
    double most = 0;
    for (int v = 0; v < size; v++) {
      flux[v] = 0;
      if (face < mesh.interiorFaceCount || boundaries.sets(face, v)) {
        for (int axis = 0; axis < 3; axis++) {
          flux[v] -= nu[v] * values[size * (axis + 1) + v] * area[axis];
        }
        most = Math.max(most, nu[v]);
      }
    }
    return most;
  }
}
