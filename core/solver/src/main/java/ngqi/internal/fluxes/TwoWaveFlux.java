package ngqi.internal.fluxes;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.FluxKernel;

/** A flux of the kind of Harten, Lax and van Leer, with one wave to each side. */
public abstract class TwoWaveFlux extends FluxKernel {
  private final double[] dw = new double[SIZE];
  private final double[] du = new double[SIZE];
  private final double[] column = new double[SIZE];
  // The flux is leftWeight f_L + (1 − leftWeight) f_R − damping Δu.
  double leftWeight;
  double damping;

  TwoWaveFlux(Euler euler) {
    super(euler);
  }

  /** Sets {@link #leftWeight} and {@link #damping}. */
  abstract void findWaves(double[] left, double[] right, double[] n);

  @Override
  public final void evaluate(double[] left, double[] right, double[] n, double[] flux) {
    findWaves(left, right, n);
    Arrays.fill(flux, 0, SIZE, 0);
    euler.addFlux(left, n, leftWeight, flux);
    euler.addFlux(right, n, 1 - leftWeight, flux);
    euler.addJump(left, right, -damping, flux);
  }

  /** Exact derivatives grow without bound near a vacuum, and steer a cell into it. These do not. */
  public final void differentiateAtFixedSpeeds(
      double[] left, double[] right, double[] n, double[] columns) {
    findWaves(left, right, n);
    for (int k = 0; k < 2 * SIZE; k++) {
      double[] side = k < SIZE ? left : right;
      Arrays.fill(dw, 0);
      Arrays.fill(column, 0);
      dw[k % SIZE] = 1;
      euler.addFluxChange(side, dw, n, k < SIZE ? leftWeight : 1 - leftWeight, column);
      euler.conservedChange(side, 0, dw, du);
      for (int row = 0; row < SIZE; row++) {
        columns[SIZE * k + row] = column[row] + (k < SIZE ? damping : -damping) * du[row];
      }
    }
  }
}
