package ngqi.gas.internal;

import static ngqi.gas.internal.Euler.SIZE;

import ngqi.gas.NumericalFlux;
import ngqi.gas.State;
import ngqi.math.Vec3;
import ngqi.math.internal.Require;

/** A numerical flux on arrays, which allocates nothing. A new flux needs only {@link #evaluate}. */
public abstract class FluxKernel implements NumericalFlux {
  private static final double STEP = 1e-6;

  /** The flux itself if it is built in, else a wrapper around the user's lambda. */
  public static FluxKernel of(NumericalFlux flux) {
    if (flux instanceof FluxKernel kernel) {
      return kernel;
    }
    return new FluxKernel() {
      @Override
      public void evaluate(double[] left, double[] right, double[] n, double[] out) {
        double[] result =
            flux.flux(Euler.state(left, 0), Euler.state(right, 0), Euler.vector(n, 0));
        if (Require.given("the numerical flux's result", result).length != SIZE) {
          throw new IllegalArgumentException(
              "The numerical flux must return 5 numbers, not " + result.length);
        }
        System.arraycopy(result, 0, out, 0, SIZE);
      }

      @Override
      public String toString() {
        return "own flux";
      }
    };
  }

  public abstract void evaluate(double[] left, double[] right, double[] n, double[] flux);

  /**
   * Writes ten columns of five: the derivatives by the left primitive variables, then by the right.
   * Central differences serve a flux that has no exact form.
   */
  public void differentiate(
      double[] left, double[] right, double[] n, double[] columns, Scratch scratch) {
    for (int column = 0; column < 2 * SIZE; column++) {
      double[] side = column < SIZE ? left : right;
      int k = column % SIZE;
      double value = side[k];
      double step = STEP * Euler.scale(side, 0, k);
      side[k] = value + step;
      evaluate(left, right, n, scratch.first);
      side[k] = value - step;
      evaluate(left, right, n, scratch.second);
      side[k] = value;
      for (int row = 0; row < SIZE; row++) {
        columns[SIZE * column + row] = (scratch.first[row] - scratch.second[row]) / (2 * step);
      }
    }
  }

  @Override
  public final double[] flux(State left, State right, Vec3 normal) {
    double[] flux = new double[SIZE];
    evaluate(left.primitive(), right.primitive(), Euler.array(normal), flux);
    return flux;
  }

  /** One thread's workspace for {@link #differentiate}. */
  public static final class Scratch {
    final double[] first = new double[SIZE];
    final double[] second = new double[SIZE];
    final double[] third = new double[SIZE];
  }
}
