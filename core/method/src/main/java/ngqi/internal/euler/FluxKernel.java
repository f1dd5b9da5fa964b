package ngqi.internal.euler;

import static ngqi.internal.euler.Euler.SIZE;

/** A numerical flux on arrays, for one thread. A new flux needs only {@link #evaluate}. */
public abstract class FluxKernel {
  private static final double STEP = 1e-6;

  protected final Euler euler;
  private final double[] above = new double[SIZE];
  private final double[] below = new double[SIZE];

  protected FluxKernel(Euler euler) {
    this.euler = euler;
  }

  public abstract void evaluate(double[] left, double[] right, double[] n, double[] flux);

  /**
   * Writes ten columns of five: the derivatives by the left primitive variables, then by the right.
   * Central differences serve a flux that has no exact form.
   */
  public void differentiate(double[] left, double[] right, double[] n, double[] columns) {
    for (int column = 0; column < 2 * SIZE; column++) {
      double[] side = column < SIZE ? left : right;
      int k = column % SIZE;
      double value = side[k];
      double step = STEP * euler.scale(side, k);
      side[k] = value + step;
      evaluate(left, right, n, above);
      side[k] = value - step;
      evaluate(left, right, n, below);
      side[k] = value;
      for (int row = 0; row < SIZE; row++) {
        columns[SIZE * column + row] = (above[row] - below[row]) / (2 * step);
      }
    }
  }
}
