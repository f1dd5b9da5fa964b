package ngqi.internal.method;

import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Loop;

/** Res' of Eq. (82): the net flux out of each cell, per volume. */
public final class Residual {
  public final Workspace work;
  public final Parts parts;
  public final Kernels kernels;
  public final Runnable gradients;
  public final Loop faces;
  public final Loop cells;

  public Residual(Workspace work, Parts parts, Kernels kernels) {
    this.work = work;
    this.parts = parts;
    this.kernels = kernels;
    gradients = parts.gradients().bind(work.w, work.workers, kernels);
    faces = new Loop(work.workers, work.mesh.faceCount, this::findingFluxes);
    cells = new Loop(work.workers, work.mesh.cellCount, this::summingFluxes);
  }

  /** Finds the workspace's outflow from its values of w. */
  public void evaluate(double time) {
    work.moveTo(time);
    if (parts.limiter().needsGradients()) {
      gradients.run(); // Eq. (45) at each node, by Fit.gradients
    }
    parts.limiter().prepare();
    faces.run(); // Eq. (32) on each face, by FaceFlux.evaluate; then the face terms
    cells.run(); // Eq. (82) in each cell, by sumFluxes; then the cell terms
  }

  private Loop.Body findingFluxes() {
    return kernels.faces(new FaceFlux(work, parts.limiter()), parts.newFaceTerms());
  }

  private Loop.Body summingFluxes() {
    return Loop.inTurn(kernels.fluxSums(this::sumFluxes), parts.newCellTerms());
  }

  /** Cells gather what faces stored, so no two threads add to one number. */
  private void sumFluxes(int from, int to) {
    int size = work.w.size;
    for (int cell = from; cell < to; cell++) {
      double perVolume = 1 / work.volumes[cell];
      for (int v = 0; v < size; v++) {
        double sum = 0;
        for (int i = 4 * cell; i < 4 * cell + 4; i++) {
          int side = work.mesh.cellSides[i];
          sum += Mesh.outward(side) * work.fluxes[size * (side / 2) + v];
        }
        work.outflow[size * cell + v] = sum * perVolume;
      }
    }
  }
}
