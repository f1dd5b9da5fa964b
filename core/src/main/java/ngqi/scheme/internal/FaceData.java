package ngqi.scheme.internal;

import ngqi.gas.Fluxes;
import ngqi.gas.internal.Euler;
import ngqi.gas.internal.FluxKernel;
import ngqi.grid.internal.Mesh;
import ngqi.scheme.Limiter;
import ngqi.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/** What the face loop reads and writes. */
public final class FaceData {
  private static final FluxKernel SAFE_FLUX = FluxKernel.of(Fluxes.RUSANOV);

  public final Mesh mesh;
  public final Scheme scheme;
  public final FluxKernel flux;

  /** Null unless the scheme has a limiter or a fall-back. */
  public final @Nullable Restraint restraint;

  public final Ghosts ghosts;

  /** The primitive variables. */
  public final Field state;

  /** Five for each face: the flux integrated over it, from left to right. */
  public final double[] fluxes;

  /** For each face, (|q| + c) × area at the Roe average. */
  public final double[] speeds;

  public FaceData(Mesh mesh, Scheme scheme, Fit fit, Ghosts ghosts) {
    this.mesh = mesh;
    this.scheme = scheme;
    this.ghosts = ghosts;
    flux = FluxKernel.of(scheme.flux());
    state = new Field(mesh, Euler.SIZE);
    fluxes = new double[Euler.SIZE * mesh.faceCount + Field.PADDED];
    speeds = new double[mesh.faceCount];
    restraint =
        scheme.fallBack() || scheme.limiter() != Limiter.NONE
            ? new Restraint(
                mesh,
                state.values,
                scheme.fallBack() ? DoubtfulFits.levels(mesh, fit) : new byte[mesh.cellCount])
            : null;
  }

  /** Σ (|q| + c) × area / 2 over a cell's faces: its volume over its time step at CFL 1. */
  public double waveRate(int cell) {
    double sum = 0;
    for (int i = 4 * cell; i < 4 * cell + 4; i++) {
      sum += speeds[mesh.cellSides[i] >> 1];
    }
    return sum / 2;
  }

  /** The scheme's flux, or Rusanov's at a cell that was about to lose positivity. */
  public FluxKernel fluxAt(int face) {
    return restraint != null && restraint.needsSafeFlux(face) ? SAFE_FLUX : flux;
  }
}
