package ngqi.scheme.internal;

import ngqi.gas.internal.Euler;
import ngqi.gas.internal.FluxKernel;
import ngqi.grid.internal.Mesh;
import ngqi.scheme.Scheme;

/** What the face loop reads and writes. */
public final class FaceData {
  public final Mesh mesh;
  public final Scheme scheme;
  public final FluxKernel flux;
  public final Ghosts ghosts;

  /** The primitive variables. */
  public final Field state;

  /** Five for each face: the flux integrated over it, from left to right. */
  public final double[] fluxes;

  /** For each face, (|q| + c) × area at the Roe average. */
  public final double[] speeds;

  public FaceData(Mesh mesh, Scheme scheme, Ghosts ghosts) {
    this.mesh = mesh;
    this.scheme = scheme;
    this.ghosts = ghosts;
    flux = FluxKernel.of(scheme.flux());
    state = new Field(mesh, Euler.SIZE);
    fluxes = new double[Euler.SIZE * mesh.faceCount + Field.PADDED];
    speeds = new double[mesh.faceCount];
  }
}
