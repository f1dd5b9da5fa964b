package ngqi.internal.method;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Loop;
import ngqi.math.internal.Workers;

/** Res' of Eq. (82): the net flux out of each cell, per volume. */
public final class Residual {
  /** The equations, the grid, and the choices that tell the paper's schemes apart. */
  public record Setup(
      Supplier<ConservationLaw> lawOfThread,
      Boundaries boundaries,
      Mesh mesh,
      Fit fit,
      Interpolator.Rule interpolation,
      boolean fluxCorrection) {}

  private static final int NONE = Integer.MAX_VALUE;

  public final Setup setup;
  public final Mesh mesh;
  public final ConservationLaw law;
  public final Workers workers;

  /** The input: the primitive variables. */
  public final Field w;

  /** For each face, the flux from its left cell to its right one. */
  public final double[] fluxes;

  /** For each face, the speed of its fastest wave times its area. */
  public final double[] speeds;

  /** The result, laid out like the values of w. */
  public final double[] outflow;

  public final Loop gradients;
  public final Loop faces;
  public final Loop cells;
  private final AtomicInteger firstUnphysical = new AtomicInteger(NONE);

  public Residual(Setup setup, Workers workers) {
    this.setup = setup;
    this.workers = workers;
    mesh = setup.mesh();
    law = setup.lawOfThread().get();
    w = new Field(mesh, law.size());
    fluxes = Loop.array(w.size * mesh.faceCount);
    speeds = new double[mesh.faceCount];
    outflow = Loop.array(w.size * mesh.cellCount);
    gradients = setup.fit().gradientLoop(w, workers);
    faces = new Loop(workers, mesh.faceCount, () -> new FaceFlux(this));
    cells = new Loop(workers, mesh.cellCount, () -> this::sumFluxes);
  }

  /** Finds {@link #outflow} from the values of {@link #w}. */
  public void evaluate(double time) {
    setup.boundaries().moveTo(time);
    gradients.run(); // Eq. (45) at each node, by Fit.gradients
    faces.run(); // Eq. (32) on each face, by FaceFlux.evaluate
    cells.run(); // Eq. (82) in each cell, by sumFluxes
  }

  /** Cells gather what faces stored, so no two threads add to one number. */
  private void sumFluxes(int from, int to) {
    int size = w.size;
    for (int cell = from; cell < to; cell++) {
      double perVolume = 1 / mesh.volumes[cell];
      for (int v = 0; v < size; v++) {
        double sum = 0;
        for (int i = 4 * cell; i < 4 * cell + 4; i++) {
          int side = mesh.cellSides[i];
          sum += Mesh.outward(side) * fluxes[size * (side / 2) + v];
        }
        outflow[size * cell + v] = sum * perVolume;
      }
    }
  }

  /** Σ_T speed |n_T| / 2 over a cell's faces: its volume over its time step at CFL 1. */
  public double waveRate(int cell) {
    double sum = 0;
    for (int i = 4 * cell; i < 4 * cell + 4; i++) {
      sum += speeds[mesh.cellSides[i] / 2];
    }
    return sum / 2;
  }

  /** Sets w from the conserved variables, in a range of cells. */
  public void load(double[] u, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      if (!law.toPrimitive(u, w.values, w.size * cell)) {
        firstUnphysical.accumulateAndGet(cell, Math::min);
      }
    }
  }

  /** Throws if a cell that was loaded since the last call has no physical state. */
  public void requirePhysical() {
    int cell = firstUnphysical.getAndSet(NONE);
    if (cell != NONE) {
      throw new UnphysicalCell(cell);
    }
  }
}
