package ngqi.internal.method;

import java.util.concurrent.atomic.AtomicInteger;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Loop;
import ngqi.internal.parallel.Workers;

/** The arrays that the steps of a residual read and write. Each run has its own. */
public final class Workspace {
  private static final int NONE = Integer.MAX_VALUE;

  public final Spatial spatial;
  public final Mesh mesh;
  public final double[] volumes;
  public final double[] origins;
  public final ConservationLaw law;
  public final Workers workers;

  /** The input: the primitive variables. */
  public final Field w;

  /** For each face, the flux from its left cell to its right one. */
  public final double[] fluxes;

  /** For each face, the speed of its fastest wave times its area. */
  public final double[] speeds;

  /** The result: the net flux out of each cell, per volume. It is laid out like the values of w. */
  public final double[] outflow;

  private final AtomicInteger firstUnphysical = new AtomicInteger(NONE);
  private double time;

  public Workspace(Spatial spatial, Workers workers) {
    this.spatial = spatial;
    this.workers = workers;
    mesh = spatial.mesh();
    volumes = spatial.controlVolumes().volumes();
    origins = spatial.controlVolumes().origins();
    law = spatial.lawOfThread().get();
    w = new Field(mesh, law.size());
    fluxes = Loop.array(w.size * mesh.faceCount);
    speeds = new double[mesh.faceCount];
    outflow = Loop.array(w.size * mesh.cellCount);
  }

  void moveTo(double newTime) {
    time = newTime;
    spatial.boundaries().moveTo(newTime);
  }

  /** The time of the current evaluation. */
  public double time() {
    return time;
  }

  /** Σ_T speed |n_T| / 2 over a cell's faces: its volume over its time step at CFL 1. */
  public double waveRate(int cell) {
    double sum = 0;
    for (int i = 4 * cell; i < 4 * cell + 4; i++) {
      sum += speeds[mesh.cellSides[i] / 2];
    }
    return sum / 2;
  }

  /** Sets w from the conserved variables. */
  public void load(double[] u) {
    load(u, 0, mesh.cellCount);
  }

  /** The same in a range of cells. */
  public void load(double[] u, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      if (!law.toPrimitive(u, w.values, w.size * cell)) {
        firstUnphysical.accumulateAndGet(cell, Math::min);
      }
    }
  }

  /** Throws if a cell that was loaded since the last call has no physical state. */
  void requirePhysical() {
    int cell = firstUnphysical.getAndSet(NONE);
    if (cell != NONE) {
      throw new UnphysicalCell(cell);
    }
  }
}
