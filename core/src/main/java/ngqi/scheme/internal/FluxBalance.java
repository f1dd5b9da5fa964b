package ngqi.scheme.internal;

import static ngqi.gas.internal.Euler.SIZE;

import java.util.Arrays;
import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The net flux out of each cell, per volume: the paper's Res'. Faces store their fluxes and cells
 * then gather them, so no two threads add to one number and the order of every sum is fixed.
 */
public final class FluxBalance {
  /** Five for each cell. */
  public final double[] outflow;

  private final FaceData data;
  private final Mesh mesh;
  private final Workers workers;
  private final Workers.Chunk gradients;
  private final Workers.Chunk faces;
  private final Workers.Chunk reach;
  private final @Nullable LimiterPass limiter;
  private final Workers.Chunk cells = this::gather;

  public FluxBalance(FaceData data, Fit fit, Workers workers, Kernels kernels) {
    this.data = data;
    this.workers = workers;
    mesh = data.mesh;
    outflow = new double[SIZE * mesh.cellCount + Field.PADDED];
    gradients = (worker, from, to) -> kernels.gradients(fit, data.state, from, to);
    FaceLoop[] loops = new FaceLoop[workers.count()];
    Arrays.setAll(loops, worker -> kernels.faces(data));
    faces = (worker, from, to) -> loops[worker].run(from, to);
    Restraint restraint = data.restraint;
    reach =
        restraint == null
            ? (worker, from, to) -> {}
            : (worker, from, to) -> loops[worker].reach(from, to, restraint);
    limiter = restraint == null ? null : new LimiterPass(data, restraint, workers);
  }

  /** Fills {@link #outflow} from the primitive values in the face data. */
  public void evaluate() {
    workers.run(mesh.nodeCount, Kernels.NODE_CHUNK, gradients);
    if (limiter != null && data.restraint != null && !data.restraint.isFrozen()) {
      workers.run(mesh.faceCount, Kernels.FACE_CHUNK, reach);
      limiter.run();
    }
    workers.run(mesh.faceCount, Kernels.FACE_CHUNK, faces);
    workers.run(mesh.cellCount, Kernels.CELL_CHUNK, cells);
  }

  private void gather(int worker, int from, int to) {
    double[] fluxes = data.fluxes;
    for (int cell = from; cell < to; cell++) {
      double mass = 0;
      double x = 0;
      double y = 0;
      double z = 0;
      double energy = 0;
      for (int i = 4 * cell; i < 4 * cell + 4; i++) {
        int at = SIZE * (mesh.cellSides[i] >> 1);
        double sign = 1 - 2 * (mesh.cellSides[i] & 1);
        mass += sign * fluxes[at];
        x += sign * fluxes[at + 1];
        y += sign * fluxes[at + 2];
        z += sign * fluxes[at + 3];
        energy += sign * fluxes[at + 4];
      }
      double perVolume = 1 / mesh.volumes[cell];
      outflow[SIZE * cell] = mass * perVolume;
      outflow[SIZE * cell + 1] = x * perVolume;
      outflow[SIZE * cell + 2] = y * perVolume;
      outflow[SIZE * cell + 3] = z * perVolume;
      outflow[SIZE * cell + 4] = energy * perVolume;
    }
  }
}
