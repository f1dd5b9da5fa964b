package ngqi.scheme.internal;

import ngqi.grid.internal.Mesh;
import ngqi.scheme.internal.vector.VectorSupport;

/** The hot loops. This class runs their plain forms; a subclass swaps in the tuned twins. */
public class Kernels {
  public static final int NODE_CHUNK = 2 * Fit.BLOCK;
  public static final int CELL_CHUNK = 512;
  public static final int FACE_CHUNK = 512;

  /**
   * The length of a thread's scratch array, with room that keeps it off other threads' cache lines.
   */
  public static final int SCRATCH = 32;

  public static final Kernels PLAIN = new Kernels();

  protected Kernels() {}

  /** The tuned loops where this JVM can run them, else the plain ones. */
  public static Kernels best() {
    return VectorSupport.kernels();
  }

  public void gradients(Fit fit, Field field, int from, int to) {
    fit.gradients(field, from, to);
  }

  /** z_j ← b_j − (C z)_j for a range of cells, from the gradients that z holds. */
  public void subtractCorrections(
      Mesh mesh, Field z, double[] b, double[] scratch, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      Quadrature.cellCorrection(mesh, z, cell, scratch);
      for (int v = 0; v < z.width; v++) {
        z.values[z.width * cell + v] = b[z.width * cell + v] - scratch[v];
      }
    }
  }

  /** A face loop for one thread. */
  public FaceLoop faces(FaceData data) {
    return new FaceFlux(data);
  }
}
